// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "growth/DepositGrowth.H"

#include "deposit/reports/reconstructTrial.H"
#include "growth/GrowthHook.H"
#include "growth/SpringMesh.H"
#include "growth/refresh/ShapeFields.H"
#include "growth/refresh/refresh.H"
#include "growth/wallDisplacement.H"

#include <addToRunTimeSelectionTable.H>
#include <pointIOField.H>
#include <surfaceFields.H>

namespace Foam::fireside
{

defineTypeNameAndDebug(DepositGrowth, 0);
addToRunTimeSelectionTable(motionSolver, DepositGrowth, dictionary);

namespace
{

//- Give the mesh new points as though it had always had them. Over a cycle the
//  walls move far too slowly for the gas to feel it.
void jump(fvMesh& mesh, const pointField& points)
{
    const ShapeFields fields(mesh);
    mesh.movePoints(points);
    const_cast<surfaceScalarField&>(mesh.phi()) *=
        dimensionedScalar(dimless, Zero);
    mesh.moving(false);

    // The deposit writes these, with all their digits.
    mesh.lookupObjectRef<pointIOField>("points").writeOpt() =
        IOobject::NO_WRITE;

    // These are built on demand, which not all ranks may make.
    (void)mesh.tetBasePtIs();
    (void)mesh.solutionD();

    requireSoundReconstruct(mesh);
    fields.follow();
    refreshResults(mesh);
    refreshBoundaries(mesh);
    refreshOptions(mesh);
    refreshTurbulence(mesh);
    refreshClouds(mesh);
    refreshFunctionObjects(mesh);
}

} // namespace

DepositGrowth::DepositGrowth(const polyMesh& mesh, const IOdictionary& dict)
    : motionSolver(mesh, dict, typeName),
      input_(coefficients(*this, typeName,
                          {"dynamicFvMesh", "dynamicFvMeshLibs", "motionSolver",
                           "motionSolverLibs"},
                          {"nWallLayers", "maxNonOrthogonality", "maxSkewness",
                           "minVolumeRatio"})),
      nWallLayers_(input_.count("nWallLayers", {0, 100}, 6)),
      limits_(input_)
{
    GrowthHook::attach(dynamic_cast<const fvMesh&>(mesh));
}

string DepositGrowth::grow(const WallSurface& surface, const Growth& growth)
{
    const auto atWalls = wallDisplacement(surface, growth);
    if (!atWalls)
    {
        return "the walls that are free to move cannot hold the deposit";
    }
    const pointField points(
        mesh().points() + SpringMesh(surface, nWallLayers_).solve(*atWalls));

    string objection = limits_.objection(mesh(), surface.madePoints(), points);
    if (objection.empty())
    {
        jump(const_cast<fvMesh&>(surface.mesh()), points);
    }
    return objection;
}

} // namespace Foam::fireside
