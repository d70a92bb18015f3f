// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "Correspondence.H"

#include "common/input/commandLine.H"

#include <triSurfaceSearch.H>

namespace Foam::fireside
{

label cellAt(const meshSearch& search, const point& place)
{
    const label celli = search.findCell(place);
    return celli >= 0 ? celli : search.findNearestCell(place);
}

triSurface triangulated(const faceList& faces, const labelUList& chosen,
                        const pointField& points)
{
    DynamicList<labelledTri> triangles;
    forAll(chosen, i)
    {
        const face& corners = faces[chosen[i]];
        for (label k = 2; k < corners.size(); ++k)
        {
            triangles.append(
                labelledTri(corners[0], corners[k - 1], corners[k], i));
        }
    }
    return {triangles, points};
}

Correspondence::Correspondence(const fvMesh& from, const fvMesh& to,
                               const pointField& points)
    : from(from),
      to(to),
      cells(to.nCells()),
      patches(to.boundary().size()),
      faces(patches.size())
{
    const meshSearch search(from, polyMesh::FACE_PLANES);
    forAll(cells, celli)
    {
        cells[celli] = cellAt(search, to.cellCentres()[celli]);
    }

    for (const fvPatch& patch : to.boundary())
    {
        const label old = patches[patch.index()] =
            from.boundaryMesh().findPatchID(patch.name());
        if (old < 0 || from.boundary()[old].type() != patch.type()
            || (patch.size() > 0 && from.boundary()[old].size() == 0))
        {
            fail("The new mesh has the " + patch.type() + " patch "
                 + patch.name() + ", and the old one has none like it.");
        }
        if (patch.size() == 0)
        {
            continue;
        }
        const polyPatch& before = from.boundaryMesh()[old];
        const triSurface surface(triangulated(
            from.faces(), identity(before.size(), before.start()), points));
        List<pointIndexHit> hits;
        triSurfaceSearch(surface).findNearest(
            patch.Cf(), scalarField(patch.size(), GREAT), hits);
        faces[patch.index()].setSize(hits.size());
        forAll(hits, i)
        {
            faces[patch.index()][i] = surface[hits[i].index()].region();
        }
    }
}

} // namespace Foam::fireside
