// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "growth/GrowthHook.H"

#include "common/output/FatalErrors.H"
#include "deposit/reports/reconstructTrial.H"
#include "growth/refresh/frozenGeometry.H"
#include "growth/refresh/refresh.H"

#include <addToRunTimeSelectionTable.H>

#include <algorithm>

namespace Foam::fireside
{

defineTypeNameAndDebug(GrowthHook, 0);
addToRunTimeSelectionTable(functionObject, GrowthHook, dictionary);

namespace
{

void checkSolver(const fvMesh& mesh)
{
    const FatalErrors fatal;
    requireSoundReconstruct(mesh);
    warnOfUnsoundReconstruct(mesh);
    warnOfFrozenGeometry(mesh);
}

} // namespace

void GrowthHook::attach(const fvMesh& mesh)
{
    const Time& time = mesh.time();
    if (postProcess || !time.functionObjects().status())
    {
        return;
    }

    // The list makes this file when it starts, and must not be reordered then.
    if (time.foundObject<IOdictionary>("functionObjectProperties"))
    {
        checkSolver(mesh);
        return;
    }

    dictionary hook;
    hook.add("type", typeName);
    hook.add("region", mesh.name());
    dictionary& functions =
        const_cast<dictionary&>(time.controlDict()).subDictOrAdd("functions");
    const dictionary others(functions);
    functions.clear();
    functions.add(word(typeName + ':' + mesh.name()), hook);
    functions.merge(others);
}

GrowthHook::GrowthHook(const word& name, const Time& time,
                       const dictionary& dict)
    : functionObject(name),
      mesh_(time.lookupObject<fvMesh>(dict.get<word>("region"))),
      firstPoints_(mesh_.points())
{
    checkSolver(mesh_);
}

bool GrowthHook::execute()
{
    if (firstPoints_)
    {
        const bool jumped = !std::equal(
            firstPoints_->begin(), firstPoints_->end(), mesh_.points().begin());
        firstPoints_.reset();
        if (returnReduce(jumped, orOp<bool>()))
        {
            refreshFunctionObjects(mesh_);
        }
    }
    return true;
}

} // namespace Foam::fireside
