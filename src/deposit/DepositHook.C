// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/DepositHook.H"

#include "common/output/FatalErrors.H"
#include "deposit/Deposit.H"
#include "deposit/reports/unusedDeposit.H"

#include <addToRunTimeSelectionTable.H>

namespace Foam::fireside
{

defineTypeNameAndDebug(DepositHook, 0);
addToRunTimeSelectionTable(functionObject, DepositHook, dictionary);

namespace
{

bool beforeFirstStep(const Time& time)
{
    return time.timeIndex() == time.startTimeIndex();
}

} // namespace

void DepositHook::attach(const fvMesh& mesh)
{
    noteDepositInUse();
    const Time& time = mesh.time();
    const word name = typeName + ':' + mesh.name();
    auto& controls = const_cast<dictionary&>(time.controlDict());
    const dictionary* functions = controls.findDict("functions");
    if (postProcess || !time.functionObjects().status()
        || (functions && functions->found(name, keyType::LITERAL)))
    {
        return;
    }

    dictionary hook;
    hook.add("type", typeName);
    hook.add("region", mesh.name());
    hook.add("errors", word("strict"));

    dictionary& all = controls.subDictOrAdd("functions");
    const dictionary usersOwn(all);
    all.clear();
    all.add(name, hook);
    all.merge(usersOwn);
    hook.add("closes", Switch(true));
    all.add(word(name + ":closing"), hook);

    if (!beforeFirstStep(time))
    {
        const_cast<functionObjectList&>(time.functionObjects()).read();
    }
}

DepositHook::DepositHook(const word& name, const Time& time,
                         const dictionary& dict)
    : functionObject(name),
      mesh_(time.lookupObject<fvMesh>(dict.get<word>("region"))),
      closes_(dict.getOrDefault("closes", false))
{
    if (!closes_ && beforeFirstStep(time))
    {
        const FatalErrors fatal;
        Deposit::New(mesh_).beforeRun();
    }
}

bool DepositHook::execute()
{
    Deposit& deposit = Deposit::New(mesh_);
    closes_ ? deposit.afterFunctions() : deposit.afterStep();
    return true;
}

bool DepositHook::end()
{
    if (closes_)
    {
        Deposit::New(mesh_).afterRun();
    }
    return true;
}

} // namespace Foam::fireside
