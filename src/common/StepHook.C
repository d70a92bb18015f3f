// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "common/StepHook.H"

#include <addToRunTimeSelectionTable.H>

namespace Foam::fireside
{

defineTypeNameAndDebug(StepHook, 0);
addToRunTimeSelectionTable(functionObject, StepHook, dictionary);

namespace
{

StepListener& findListener(const Time& time, const dictionary& dict)
{
    return dynamic_cast<StepListener&>(
        time.lookupObject<objectRegistry>(dict.get<word>("region"))
            .lookupObjectRef<regIOobject>(dict.get<word>("listener")));
}

bool beforeFirstStep(const Time& time)
{
    return time.timeIndex() == time.startTimeIndex();
}

} // namespace

void StepHook::attach(const regIOobject& listener)
{
    const Time& time = listener.time();
    const word name = listener.name() + ':' + listener.db().name();
    auto& controls = const_cast<dictionary&>(time.controlDict());
    const dictionary* functions = controls.findDict("functions");
    if (postProcess || (functions && functions->found(name, keyType::LITERAL)))
    {
        return;
    }
    if (!time.functionObjects().status())
    {
        FatalIOErrorInFunction(controls)
            << "Fireside keeps its clock with a function object." << nl
            << "Run without -noFunctionObjects." << exit(FatalIOError);
    }

    dictionary hook;
    hook.add("type", typeName);
    hook.add("region", listener.db().name());
    hook.add("listener", listener.name());
    hook.add("errors", word("strict"));
    controls.subDictOrAdd("functions").add(name, hook);

    if (!beforeFirstStep(time))
    {
        const_cast<functionObjectList&>(time.functionObjects()).read();
    }
}

StepHook::StepHook(const word& name, const Time& time, const dictionary& dict)
    : functionObject(name),
      listener_(findListener(time, dict))
{
    if (beforeFirstStep(time))
    {
        // The list would turn an error in here into a warning, and run on.
        const bool threw = FatalError.throwExceptions(false);
        const bool threwIO = FatalIOError.throwExceptions(false);
        listener_.beforeRun();
        FatalError.throwExceptions(threw);
        FatalIOError.throwExceptions(threwIO);
    }
}

bool StepHook::execute()
{
    listener_.afterStep();
    return true;
}

bool StepHook::end()
{
    listener_.afterRun();
    return true;
}

} // namespace Foam::fireside
