// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "dispersion/NearWalls.H"

#include <patchDataWave.H>
#include <wallPointData.H>
#include <wallPolyPatch.H>

namespace Foam::fireside
{

defineTypeNameAndDebug(NearWalls, 0);

NearWalls::NearWalls(const fvMesh& mesh)
    : MeshObject(mesh),
      starts_(mesh.nCells() + 1, Zero)
{
    const polyBoundaryMesh& patches = mesh.boundaryMesh();
    const labelHashSet walls = patches.findPatchIDs<wallPolyPatch>();
    PtrList<vectorField> normals(patches.size());
    forAll(patches, patchi)
    {
        normals.set(patchi, new vectorField(-patches[patchi].faceNormals()));
    }
    const patchDataWave<wallPointData<vector>> nearest(mesh, walls, normals,
                                                       false);

    forAll(mesh.cells(), celli)
    {
        const auto add = [&](const vector& normal, const point& x) {
            planes_.push_back({normal, x & normal});
        };
        for (const label facei : mesh.cells()[celli])
        {
            if (!mesh.isInternalFace(facei)
                && walls.found(patches.whichPatch(facei)))
            {
                const vector& area = mesh.faceAreas()[facei];
                add(-area / mag(area), mesh.faceCentres()[facei]);
            }
        }

        // A cell that the wave has not reached has no true distance.
        const scalar distance = nearest.distance()[celli];
        const bool hasOwn = label(planes_.size()) > starts_[celli];
        if (!hasOwn && distance > 0 && distance < mesh.bounds().mag())
        {
            const vector& normal = nearest.cellData()[celli];
            add(normal, mesh.cellCentres()[celli] - distance * normal);
        }
        starts_[celli + 1] = label(planes_.size());
    }
}

} // namespace Foam::fireside
