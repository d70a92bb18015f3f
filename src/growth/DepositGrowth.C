// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "growth/DepositGrowth.H"

#include "growth/SpringMesh.H"
#include "physics/shell.H"

#include <addToRunTimeSelectionTable.H>
#include <pointIOField.H>
#include <surfaceFields.H>
#include <turbulenceModel.H>

#include <boost/math/tools/toms748_solve.hpp>

#include <algorithm>
#include <cstdint>
#include <optional>

namespace Foam::fireside
{

defineTypeNameAndDebug(DepositGrowth, 0);
addToRunTimeSelectionTable(motionSolver, DepositGrowth, dictionary);

namespace
{

//- García Pérez and Vakkilainen's eq. 5, for all points at once: each moves by
//  the mean growth of its faces, along their mean normal. Then all are scaled
//  so that the walls sweep the deposit's volume. None if no scale does that.
std::optional<vectorField> wallDisplacement(const WallSurface& surface,
                                            const scalarField& volume)
{
    const fvMesh& mesh = surface.mesh();
    const vectorField normals(surface.pointNormals());
    scalarField thickness(surface.curvatures());
    forAll(thickness, i)
    {
        // A face with corners that cannot move makes up for it at the others.
        const face& corners = mesh.faces()[surface.faces()[i]];
        const auto free = std::count_if(
            corners.begin(), corners.end(),
            [&](label pointi) { return normals[pointi] != vector::zero; });
        thickness[i] = physics::shellThickness(volume[i], thickness[i])
                       * corners.size() / max(label(free), label(1));
    }
    const vectorField displacement(surface.meanAtPoints(thickness) * normals);

    const scalar wanted = gSum(volume * surface.areas());
    const auto shortfall = [&](scalar scale)
    {
        const pointField moved(mesh.points() + scale * displacement);
        scalar swept = 0;
        for (const label facei : surface.faces())
        {
            swept -= mesh.faces()[facei].sweptVol(mesh.points(), moved);
        }
        return wanted - returnReduce(swept, sumOp<scalar>());
    };

    // Growth that is lost in the round-off of the points needs no scaling.
    if (gMax(thickness) < 1e-10 * mesh.bounds().mag())
    {
        return displacement;
    }
    constexpr scalar greatestScale = 4;
    scalar high = 1;
    while (shortfall(high) > 0)
    {
        high *= 1.25;
        if (high > greatestScale)
        {
            return std::nullopt;
        }
    }
    std::uintmax_t iterations = 50;
    const auto bracket = boost::math::tools::toms748_solve(
        shortfall, scalar(0), high,
        boost::math::tools::eps_tolerance<scalar>(40), iterations);
    if (mag(bracket.first - 1) > 0.1)
    {
        WarningInFunction << "To hold the deposit's volume the walls move "
                          << bracket.first << " times as far as it is thick."
                          << endl;
    }
    return vectorField(bracket.first * displacement);
}

//- Give the mesh new points as though it had always had them. Over a cycle the
//  walls move far too slowly for the gas to feel it.
void jump(fvMesh& mesh, const pointField& points)
{
    mesh.movePoints(points);
    const_cast<surfaceScalarField&>(mesh.phi()) *=
        dimensionedScalar(dimless, Zero);
    mesh.moving(false);

    // The deposit writes these, with all their digits.
    mesh.lookupObjectRef<pointIOField>("points").writeOpt() =
        IOobject::NO_WRITE;

    // The turbulence models refresh this only while the mesh is moving.
    for (const turbulenceModel* model : mesh.lookupClass<turbulenceModel>())
    {
        const_cast<nearWallDist&>(model->y()).correct();
    }

    // Parcels would build this on demand, which not all ranks may make.
    (void)mesh.tetBasePtIs();
}

} // namespace

DepositGrowth::DepositGrowth(const polyMesh& mesh, const IOdictionary& dict)
    : motionSolver(mesh, dict, typeName),
      input_(coefficients(*this, typeName,
                          {"dynamicFvMesh", "dynamicFvMeshLibs", "motionSolver",
                           "motionSolverLibs"},
                          {"nWallLayers", "maxNonOrthogonality", "maxSkewness",
                           "minVolumeRatio"})),
      nWallLayers_(input_.count("nWallLayers", 0, 6)),
      limits_(input_)
{
}

string DepositGrowth::grow(const WallSurface& surface,
                           const scalarField& volume)
{
    const auto atWalls = wallDisplacement(surface, volume);
    if (!atWalls)
    {
        return "the walls that are free to move cannot hold the deposit";
    }
    const pointField points(
        mesh().points() + SpringMesh(surface, nWallLayers_).solve(*atWalls));

    string objection = limits_.objection(mesh(), surface.cleanPoints(), points);
    if (objection.empty())
    {
        jump(const_cast<fvMesh&>(surface.mesh()), points);
    }
    return objection;
}

} // namespace Foam::fireside
