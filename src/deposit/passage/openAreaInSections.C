// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/passage/openArea.H"

#include "physics/deposit/narrowestPassage.H"

#include <coupledPolyPatch.H>
#include <emptyPolyPatch.H>
#include <wedgePolyPatch.H>

namespace Foam::fireside
{

namespace
{

//- The shift across the axis between cyclic sides, or zero. There is none if
//  the case repeats by turning.
std::optional<vector> sidewaysPeriod(const polyMesh& mesh, const vector& axis)
{
    vector period = Zero;
    bool turns = false;
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        turns = turns || isA<wedgePolyPatch>(patch);
        const auto* pair = dynamic_cast<const coupledPolyPatch*>(&patch);
        if (pair && !pair->empty())
        {
            turns = turns || !pair->parallel();
            if (pair->separated())
            {
                period = maxMagSqrOp<vector>()(
                    period, (I - sqr(axis)) & pair->separation().first());
            }
        }
    }
    reduce(period, maxMagSqrOp<vector>());
    if (returnReduce(turns, orOp<bool>()))
    {
        return std::nullopt;
    }
    return mag(period) > 1e-6 * mesh.bounds().mag() ? period : vector::zero;
}

//- This rank's boundary where the points' third coordinate has this level. Each
//  edge is its two ends' first two coordinates, and its kind.
scalarList sectionAt(const polyMesh& mesh, const scalarField& netInflows,
                     const pointField& places, scalar level)
{
    using Edge = physics::BoundaryEdge;
    DynamicList<scalar> edges;
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        if (isA<coupledPolyPatch>(patch) || isA<emptyPolyPatch>(patch))
        {
            continue;
        }
        const scalar inflow = netInflows[patch.index()];
        const scalar kind = inflow > 0   ? Edge::inlet
                            : inflow < 0 ? Edge::outlet
                                         : Edge::wall;
        for (const face& corners : patch)
        {
            label crossings = 0;
            forAll(corners, k)
            {
                const point& a = places[corners[k]];
                const point& b = places[corners.nextLabel(k)];
                if ((a.z() < level) == (b.z() < level))
                {
                    continue;
                }
                const point at =
                    a + (b - a) * (level - a.z()) / (b.z() - a.z());
                edges.append(at.x());
                edges.append(at.y());
                if (++crossings % 2 == 0)
                {
                    edges.append(kind);
                }
            }
        }
    }
    return scalarList(edges);
}

//- Of all ranks, on the master
std::vector<physics::BoundaryEdge> gatheredEdges(const scalarList& own)
{
    List<scalarList> ofRanks(Pstream::nProcs());
    ofRanks[Pstream::myProcNo()] = own;
    Pstream::gatherList(ofRanks);
    std::vector<physics::BoundaryEdge> edges;
    for (const scalarList& flat : ofRanks)
    {
        for (label i = 0; i < flat.size(); i += 5)
        {
            edges.push_back({{flat[i], flat[i + 1]},
                             {flat[i + 2], flat[i + 3]},
                             physics::BoundaryEdge::Kind(int(flat[i + 4]))});
        }
    }
    return edges;
}

} // namespace

std::optional<scalar> openAreaInSections(const WallSurface& surface,
                                         const FlowFrame& frame,
                                         const scalarField& netInflows,
                                         const pointField& points)
{
    const fvMesh& mesh = surface.mesh();
    const auto period = sidewaysPeriod(mesh, frame.axis());
    if (!frame.isPrismatic() || !period)
    {
        return std::nullopt;
    }
    const tensor toFrame(frame.side() ^ frame.axis(), frame.side(),
                         frame.axis());
    const pointField places(toFrame & points);
    const vector shift = toFrame & *period;
    const boundBox whole(places);
    boundBox walls(boundBox::invertedBox);
    for (const label facei : surface.faces())
    {
        for (const label pointi : mesh.faces()[facei])
        {
            walls.add(places[pointi]);
        }
    }
    walls.reduce();

    const label sections = mesh.nSolutionD() == 3 ? 16 : 1;
    const scalar depth = whole.span().z() / sections;
    const scalar margin = 1e-7 * whole.mag();
    scalar area = 0;
    for (label n = 0; n < sections; ++n)
    {
        const auto edges = gatheredEdges(sectionAt(
            mesh, netInflows, places, whole.min().z() + (n + 0.5) * depth));
        if (Pstream::master())
        {
            area += depth
                    * physics::narrowestPassage(edges, walls.min().x() - margin,
                                                walls.max().x() + margin,
                                                {shift.x(), shift.y()})
                          .value_or(-GREAT);
        }
    }
    reduce(area, sumOp<scalar>());
    return area > 0 ? std::optional(area) : std::nullopt;
}

} // namespace Foam::fireside
