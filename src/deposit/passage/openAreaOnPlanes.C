// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

// The least area that is open to the gas, over planes across the flow.

#include "common/numerics/ranks.H"
#include "deposit/passage/openArea.H"

#include <processorPolyPatch.H>
#include <syncTools.H>

#include <numeric>
#include <queue>

namespace Foam::fireside
{

namespace
{

constexpr label planes = 8192;

//- Of each face, along the flow, in units of the planes' spacing. Plane n is at
//  n + 1/2.
struct Extents
{
    scalarField from, to;

    static label firstBeyond(scalar x)
    {
        return label(min(max(std::ceil(x - 0.5), 0.0), scalar(planes)));
    }

    //- The share of a face that is upstream of a plane
    scalar passed(label facei, label plane) const
    {
        return min(max((plane + 0.5 - from[facei])
                           / max(to[facei] - from[facei], SMALL),
                       0.0),
                   1.0);
    }
};

//- For each cell, up to where its gas can get to the goal without turning back.
//  Beyond that it is in a pocket.
scalarField wayOut(const polyMesh& mesh, const scalarField& ends, scalar goal)
{
    const labelList& owner = mesh.faceOwner();
    const labelList& neighbour = mesh.faceNeighbour();
    scalarField limits(mesh.nCells(), -GREAT);
    std::priority_queue<std::pair<scalar, label>> waiting;
    const auto offer = [&](label celli, scalar limit)
    {
        if (limit > limits[celli])
        {
            limits[celli] = limit;
            waiting.emplace(limit, celli);
        }
    };
    forAll(owner, facei)
    {
        if (ends[facei] > goal - 0.5)
        {
            offer(owner[facei], GREAT);
        }
    }
    while (returnReduce(!waiting.empty(), orOp<bool>()))
    {
        while (!waiting.empty())
        {
            const label celli = waiting.top().second;
            waiting.pop();
            for (const label facei : mesh.cells()[celli])
            {
                if (facei < neighbour.size())
                {
                    offer(owner[facei] + neighbour[facei] - celli,
                          min(limits[celli], ends[facei]));
                }
            }
        }
        scalarList beyond;
        syncTools::swapBoundaryCellList(mesh, limits, beyond);
        forAll(beyond, i)
        {
            const label facei = neighbour.size() + i;
            offer(owner[facei], min(beyond[i], ends[facei]));
        }
    }
    return limits;
}

//- What is open at a plane is what the boundary upstream of it encloses
scalarField enclosed(const polyMesh& mesh, const Extents& extents,
                     const scalarField& areas)
{
    scalarField open(planes + 1, Zero);
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        for (label i = 0; i < patch.size() && !isA<processorPolyPatch>(patch);
             ++i)
        {
            const label facei = patch.start() + i;
            const label end = Extents::firstBeyond(extents.to[facei]);
            scalar before = 0;
            for (label plane = Extents::firstBeyond(extents.from[facei]);
                 plane <= end; ++plane)
            {
                const scalar share =
                    plane == end ? 1 : extents.passed(facei, plane);
                open[plane] -=
                    areas[facei] * (share - std::exchange(before, share));
            }
        }
    }
    std::partial_sum(open.begin(), open.end(), open.begin());
    return open;
}

//- The part of that which leads nowhere, as under an overhang
scalarField pockets(const polyMesh& mesh, const Extents& extents,
                    const scalarField& areas)
{
    const scalarField last(wayOut(mesh, extents.to, planes));
    const scalarField first(-wayOut(mesh, scalarField(-extents.from), 0));
    scalarField dead(planes + 1, Zero);
    forAll(last, celli)
    {
        const cell& faces = mesh.cells()[celli];
        const auto add = [&](scalar from, scalar to)
        {
            for (label plane = Extents::firstBeyond(from);
                 plane < Extents::firstBeyond(to); ++plane)
            {
                for (const label facei : faces)
                {
                    dead[plane] += (mesh.faceOwner()[facei] == celli ? -1 : 1)
                                   * areas[facei]
                                   * extents.passed(facei, plane);
                }
            }
        };
        const scalar from = min(scalarField(extents.from, faces));
        const scalar to = max(scalarField(extents.to, faces));
        const scalar entry = std::clamp(first[celli], from, to);
        add(from, entry);
        add(max(last[celli], entry), to);
    }
    return dead;
}

//- Over the planes that have all of these inlets before them, and all of these
//  outlets behind. Any other may cut no more than a corner.
scalar leastOnPlanes(const WallSurface& surface, const vector& flow,
                     const scalarField& netInflows, const pointField& points)
{
    const fvMesh& mesh = surface.mesh();
    const scalarField along(points & flow);
    Extents extents{scalarField(mesh.nFaces(), GREAT),
                    scalarField(mesh.nFaces(), -GREAT)};
    scalarField areas(mesh.nFaces());
    forAll(areas, facei)
    {
        areas[facei] = mesh.faces()[facei].areaNormal(points) & flow;
        for (const label pointi : mesh.faces()[facei])
        {
            extents.from[facei] = min(extents.from[facei], along[pointi]);
            extents.to[facei] = max(extents.to[facei], along[pointi]);
        }
    }
    scalar first = gMin(scalarField(extents.from, surface.faces()));
    scalar last = gMax(scalarField(extents.to, surface.faces()));
    forAll(netInflows, patchi)
    {
        const polyPatch& patch = mesh.boundaryMesh()[patchi];
        if (netInflows[patchi] > 0)
        {
            first = max(first, gMax(patch.patchSlice(extents.to)));
        }
        else if (netInflows[patchi] < 0)
        {
            last = min(last, gMin(patch.patchSlice(extents.from)));
        }
    }
    const scalar size = mesh.bounds().mag();
    if (last <= first + 1e-9 * size)
    {
        return 0;
    }
    for (scalarField* ends : {&extents.from, &extents.to})
    {
        *ends = (*ends - first) * (planes / (last - first));
    }

    scalarField open(enclosed(mesh, extents, areas)
                     - pockets(mesh, extents, areas));
    open.resize(planes);
    sumOverRanks(open);
    return min(open) > 1e-10 * sqr(size) ? min(open) : 0;
}

} // namespace

scalar openAreaOnPlanes(const WallSurface& surface, const vector& flow,
                        const scalarField& netInflows, const pointField& points)
{
    // Where the gas turns, a duct may still run along a coordinate.
    scalar least = leastOnPlanes(surface, flow, netInflows, points);
    for (direction d = 0; d < vector::nComponents; ++d)
    {
        if (mag(flow[d]) > 0.3 && mag(flow[d]) < 1)
        {
            vector way = Zero;
            way[d] = sign(flow[d]);
            const scalar area = leastOnPlanes(surface, way, netInflows, points);
            least = least == 0 || (area > 0 && area < least) ? area : least;
        }
    }
    return least > 0 ? least
                     : leastOnPlanes(surface, flow, scalarField(), points);
}

} // namespace Foam::fireside
