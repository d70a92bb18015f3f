// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "dispersion/NearWalls.H"

#include <patchDataWave.H>
#include <wallPointData.H>
#include <wallPolyPatch.H>

#include <algorithm>

namespace Foam::fireside
{

defineTypeNameAndDebug(NearWalls, 0);

namespace
{

using Plane = NearWalls::Plane;
using PlanesOfCells = std::vector<std::vector<Plane>>;

PlanesOfCells nearestWalls(const fvMesh& mesh)
{
    const polyBoundaryMesh& patches = mesh.boundaryMesh();
    const labelHashSet walls = patches.findPatchIDs<wallPolyPatch>();
    PtrList<vectorField> normals(patches.size());
    forAll(patches, patchi)
    {
        normals.set(patchi, new vectorField(-patches[patchi].faceNormals()));
    }

    PlanesOfCells planes(mesh.nCells());
    for (const label patchi : walls.sortedToc())
    {
        const polyPatch& wall = patches[patchi];
        forAll(wall, i)
        {
            const vector& normal = normals[patchi][i];
            planes[wall.faceCells()[i]].push_back(
                {normal, mesh.faceCentres()[wall.start() + i] & normal});
        }
    }

    const patchDataWave<wallPointData<vector>> wave(mesh, walls, normals,
                                                    false);
    forAll(mesh.cells(), celli)
    {
        // A cell that the wave has not reached has no true distance.
        const scalar distance = wave.distance()[celli];
        if (planes[celli].empty() && distance > 0
            && distance < mesh.bounds().mag())
        {
            const vector& normal = wave.cellData()[celli];
            planes[celli].push_back(
                {normal, (mesh.cellCentres()[celli] & normal) - distance});
        }
    }
    return planes;
}

//- In a corner, a cell that is nearest one wall also stands out from another.
//  If that were felt in its own cells alone, they would trap tracers.
void addSideWalls(const fvMesh& mesh, PlanesOfCells& planes)
{
    const vectorField& centres = mesh.cellCentres();
    const auto handOn = [&](label from, label to)
    {
        const vector step = centres[to] - centres[from];
        bool handed = false;
        for (const Plane& plane : planes[from])
        {
            const auto isAcross = [&](const Plane& own)
            { return mag(own.normal & plane.normal) < 0.5; };
            if ((step & plane.normal) > 0.7 * mag(step)
                && std::all_of(planes[to].begin(), planes[to].end(), isAcross))
            {
                planes[to].push_back(plane);
                handed = true;
            }
        }
        return handed;
    };

    constexpr label maxSweeps = 20;
    bool changed = true;
    for (label sweep = 0; changed && sweep < maxSweeps; ++sweep)
    {
        changed = false;
        forAll(mesh.faceNeighbour(), facei)
        {
            const label a = mesh.faceOwner()[facei];
            const label b = mesh.faceNeighbour()[facei];
            changed = handOn(a, b) || changed;
            changed = handOn(b, a) || changed;
        }
    }
}

} // namespace

NearWalls::NearWalls(const fvMesh& mesh)
    : MeshObject(mesh),
      starts_(mesh.nCells() + 1, Zero)
{
    PlanesOfCells planes = nearestWalls(mesh);
    addSideWalls(mesh, planes);
    forAll(mesh.cells(), celli)
    {
        planes_.insert(planes_.end(), planes[celli].begin(),
                       planes[celli].end());
        starts_[celli + 1] = label(planes_.size());
    }
}

} // namespace Foam::fireside
