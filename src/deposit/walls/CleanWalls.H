// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "deposit/walls/WallSurface.H"

#include <triSurfaceSearch.H>

namespace Foam::fireside
{

//- The clean wall that the deposit stands on
struct Footing
{
    //- Under each face [1/m]
    scalarField curvatures;

    //- The clean area under each face, over the face's own
    scalarField areaShares;

    //- Of each of the mesh's patches that fouls, on all ranks [m2]
    scalarField patchAreas;
};

//- The walls under the deposit. At first they are those of the mesh as it was
//  made. A new mesh has lost them, so they are kept in constant/cleanWalls.
class CleanWalls
{
    const WallSurface& surface_;

    //- Of each deposit patch. Empty on the first mesh.
    PtrList<triSurface> kept_;
    PtrList<triSurfaceSearch> searches_;

    //- On the kept wall of one of the deposit's patches
    List<pointIndexHit> nearest(label which, const pointField& samples) const;

    //- On a new mesh, by projecting its faces onto the kept walls
    Footing projectedFooting() const;

public:
    CleanWalls(const WallSurface& surface, bool isRemeshed);

    //- The mesh's points, with those of the deposit's surface put on the wall
    pointField roots() const;

    //- The same under a layer of this volume [m3/m2]. A new mesh cuts a curved
    //  wall by other chords, and a thin layer would be lost in the difference.
    pointField rootsUnder(const scalarField& volumes) const;

    //- Of the clean wall under each face, into the gas, and of any length
    vectorField normals() const;

    //- Under the mesh as it is now. Call it on all ranks.
    Footing footing() const;

    //- From each face to these roots [m]
    scalarField depths(const pointField& roots) const;

    //- Write the file, from the whole of the first mesh
    void keep() const;
};

} // namespace Foam::fireside
