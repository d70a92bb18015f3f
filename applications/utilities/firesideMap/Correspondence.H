// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include <fvMesh.H>
#include <meshSearch.H>
#include <triSurface.H>

namespace Foam::fireside
{

//- The cell that holds a point, or else the nearest
label cellAt(const meshSearch& search, const point& place);

//- Some faces of a mesh that has these points. Each triangle's region is its
//  face's place in the list.
triSurface triangulated(const faceList& faces, const labelUList& chosen,
                        const pointField& points);

//- Between two meshes of the same space, with the same patches
struct Correspondence
{
    const fvMesh& from;
    const fvMesh& to;

    //- For each new cell: the old one at its centre
    labelList cells;

    //- For each new patch and each of its faces: the nearest old one
    labelList patches;
    labelListList faces;

    //- The old mesh's boundary is taken to have these points
    Correspondence(const fvMesh& from, const fvMesh& to,
                   const pointField& points);
};

} // namespace Foam::fireside
