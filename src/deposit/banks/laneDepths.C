// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/banks/laneDepths.H"

#include <processorPolyPatch.H>
#include <syncTools.H>

namespace Foam::fireside
{

LaneDepths::LaneDepths(const fvMesh& mesh, const pointField& points,
                       const labelList& cells, const vector& way)
    : from(cells.size(), Zero),
      to(from)
{
    // Of each cell: the faces that look upstream, with their areas as seen from
    // there
    List<DynamicList<std::pair<label, scalar>>> upstream(cells.size());
    scalarField fronts(from), volumes(from), places(from);
    forAll(cells, i)
    {
        for (const label facei : mesh.cells()[cells[i]])
        {
            const face& corners = mesh.faces()[facei];
            const scalar out = (mesh.faceOwner()[facei] == cells[i] ? 1 : -1)
                               * (corners.areaNormal(points) & way);
            const scalar place = corners.centre(points) & way;
            volumes[i] += out * place;
            if (out < 0)
            {
                upstream[i].append({facei, -out});
                fronts[i] -= out;
                places[i] -= out * place;
            }
        }
    }
    labelList order;
    sortedOrder(scalarField(places / fronts), order);

    // At each cell's back. It is 0 outside the zone.
    scalarField depths(mesh.nCells(), Zero);
    scalarList beyond;
    scalar frontalArea = 0;
    const auto behind = [&](label facei, label celli)
    {
        if (mesh.isInternalFace(facei))
        {
            return depths[mesh.faceOwner()[facei] + mesh.faceNeighbour()[facei]
                          - celli];
        }
        const polyBoundaryMesh& patches = mesh.boundaryMesh();
        return patches[patches.whichPatch(facei)].type()
                       == processorPolyPatch::typeName
                   ? beyond[facei - mesh.nInternalFaces()]
                   : 0;
    };
    constexpr label mostSweeps = 1000;
    scalar change = GREAT;
    for (label sweep = 0; sweep < mostSweeps && change > 1e-10; ++sweep)
    {
        syncTools::swapBoundaryCellList(mesh, depths, beyond);
        change = frontalArea = 0;
        for (const label i : order)
        {
            from[i] = 0;
            for (const auto& [facei, area] : upstream[i])
            {
                from[i] += area / fronts[i] * behind(facei, cells[i]);
                frontalArea += behind(facei, cells[i]) == 0 ? area : 0;
            }
            to[i] = from[i] + volumes[i] / fronts[i];
            change = max(change, mag(to[i] - depths[cells[i]]));
            depths[cells[i]] = to[i];
        }
        reduce(change, maxOp<scalar>());
    }
    mean = gSum(volumes) / returnReduce(frontalArea, sumOp<scalar>());
}

} // namespace Foam::fireside
