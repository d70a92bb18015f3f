// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/foamVersion.H"

#include <MeshObject.H>
#include <fvMesh.H>

#include <vector>

namespace Foam::fireside
{

//- The walls that each cell is near, as planes: its own wall faces, or else the
//  nearest wall on any rank, and then any that meet those in a corner. The mesh
//  keeps them until its points move.
class NearWalls : public MeshObject<fvMesh, GeometricMeshObject, NearWalls>
{
public:
    struct Plane
    {
        vector normal; // into the gas
        scalar offset; // m

        scalar distance(const point& x) const { return (x & normal) - offset; }
    };

private:
    std::vector<Plane> planes_;
    labelList starts_;

public:
    TypeName("firesideNearWalls");

    explicit NearWalls(const fvMesh& mesh);

    //- None in a mesh that has no wall
    UList<const Plane> of(label celli) const
    {
        return {planes_.data() + starts_[celli],
                starts_[celli + 1] - starts_[celli]};
    }
};

} // namespace Foam::fireside
