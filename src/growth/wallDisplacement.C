// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "growth/wallDisplacement.H"

#include "common/output/runSummary.H"
#include "growth/WallOffset.H"
#include "physics/deposit/shell.H"

#include <boost/math/tools/toms748_solve.hpp>

#include <algorithm>
#include <cstdint>

namespace Foam::fireside
{

namespace
{

//- Into the gas, over all ranks [m3]
scalar sweptVolume(const WallSurface& surface, const vectorField& displacement)
{
    const fvMesh& mesh = surface.mesh();
    const pointField moved(mesh.points() + displacement);
    scalar swept = 0;
    for (const label facei : surface.faces())
    {
        swept -= mesh.faces()[facei].sweptVol(mesh.points(), moved);
    }
    return returnReduce(swept, sumOp<scalar>());
}

//- Where a function that is positive at 0 falls to zero, if it does so by 4
template<class Function>
std::optional<scalar> scaleFor(const Function& shortfall)
{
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
    return boost::math::tools::toms748_solve(
               shortfall, scalar(0), high,
               boost::math::tools::eps_tolerance<scalar>(40), iterations)
        .first;
}

//- Each point goes a share of its way to the clean wall. Along the normals the
//  flanks of a wedge would cross.
vectorField retreat(const WallSurface& surface, const MeshMover::Growth& growth)
{
    const fvMesh& mesh = surface.mesh();
    vectorField way(growth.roots - mesh.points());
    const List<pointConstraint>& sliding = surface.constraints();
    forAll(way, pointi)
    {
        way[pointi] = sliding[pointi].constraintTransformation() & way[pointi];
    }

    // A power of what is kept never passes the wall.
    const scalarField kept(
        max(1 - surface.meanAtPoints(growth.thinning), scalar(0)));
    const auto displacement = [&](scalar power)
    {
        return vectorField((1 - pos(kept - 1e-12) * pow(kept + 1e-12, power))
                           * pos(1 - kept) * way);
    };
    const scalar wanted = gSum(min(growth.volume, scalar(0)) * surface.areas());
    const auto shortfall = [&](scalar power)
    { return sweptVolume(surface, displacement(power)) - wanted; };
    return displacement(shortfall(0) > 0 ? scaleFor(shortfall).value_or(4) : 1);
}

} // namespace

std::optional<vectorField> wallDisplacement(const WallSurface& surface,
                                            const MeshMover::Growth& growth)
{
    const fvMesh& mesh = surface.mesh();
    const vectorField back(gMin(growth.volume) < 0
                               ? retreat(surface, growth)
                               : vectorField(mesh.nPoints(), Zero));

    const scalarField volume(max(growth.volume, scalar(0)));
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
    const vectorField out(
        WallOffset(surface, thickness, growth.isOfSecondOrder).displacement());

    // Growth that is lost in the round-off of the points needs no scaling.
    if (gMax(thickness) < 1e-10 * mesh.bounds().mag())
    {
        return vectorField(back + out);
    }
    const scalar wanted =
        sweptVolume(surface, back) + gSum(volume * surface.areas());
    const auto scale = scaleFor(
        [&](scalar trial) {
            return wanted
                   - sweptVolume(surface, vectorField(back + trial * out));
        });
    if (!scale)
    {
        return std::nullopt;
    }
    if (mag(*scale - 1) > 0.1)
    {
        Caution() << "To hold the deposit's volume the walls move " << *scale
                  << " times as far as it is thick.";
    }
    return vectorField(back + *scale * out);
}

} // namespace Foam::fireside
