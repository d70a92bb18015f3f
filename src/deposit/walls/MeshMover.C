// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/walls/MeshMover.H"

#include "common/Input.H"

#include <motionSolver.H>

namespace Foam::fireside
{

MeshMover* MeshMover::find(const fvMesh& mesh)
{
    IOobject file("dynamicMeshDict", mesh.time().constant(), mesh,
                  IOobject::MUST_READ, IOobject::NO_WRITE, false);
    auto* solver = mesh.getObjectPtr<motionSolver>(file.name());

    if (!solver && file.typeHeaderOk<IOdictionary>(true))
    {
        const IOdictionary dict(file);
        if ((dict.getOrDefault<word>("dynamicFvMesh", "")
                 == "depositGrowthFvMesh"
             || dict.getOrDefault<word>("motionSolver", "") == "depositGrowth"
             || dict.found("depositGrowthCoeffs"))
            && Input(dict).choice("dynamicFvMesh",
                                  {"depositGrowthFvMesh",
                                   "dynamicMotionSolverFvMesh", "staticFvMesh"})
                   != "staticFvMesh")
        {
            Input(dict).choice("motionSolver", {"depositGrowth"});
            solver = motionSolver::New(mesh).ptr();
            solver->store();
        }
    }
    return dynamic_cast<MeshMover*>(solver);
}

} // namespace Foam::fireside
