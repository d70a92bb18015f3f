// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "deposit/walls/WallSurface.H"

namespace Foam::fireside
{

//- A motion solver that makes room in the mesh for the deposit
class MeshMover
{
public:
    //- The one that constant/dynamicMeshDict asks for, or null on a fixed mesh.
    //  It is made here if the solver ignores that file, as steady ones do.
    static MeshMover* find(const fvMesh& mesh);

    virtual ~MeshMover() = default;

    struct Growth
    {
        //- On each face, and negative where the deposit thins [m3/m2]
        scalarField volume;

        //- There, the share of the deposit that goes
        scalarField thinning;

        //- If it thins on any rank, see CleanWalls::roots. Else empty.
        pointField roots;

        //- Whether the walls follow their normals as those turn
        bool isOfSecondOrder;
    };

    //- Move the walls. If the mesh would be too poor, leave it as it is and
    //  return where and why.
    virtual string grow(const WallSurface& surface, const Growth& growth) = 0;
};

} // namespace Foam::fireside
