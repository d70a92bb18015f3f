// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

// OpenFOAM's models work out some geometry once, and again only on a mesh that
// says it is moving, or never. After a jump these functions leave each family
// as it would be in a run started on the new mesh. Call them on all ranks.

#include <fvMesh.H>

namespace Foam::fireside
{

//- Cached gradients and point values, and radiation between its solutions
void refreshResults(const fvMesh& mesh);

//- Conditions and patches that map values from elsewhere, in any region
void refreshBoundaries(const fvMesh& mesh);

//- The cells and volumes of fvOptions, and their maps between regions
void refreshOptions(fvMesh& mesh);

//- Wall distances, the filter's width, and the eddy viscosity
void refreshTurbulence(fvMesh& mesh);

//- Injectors, and the lengths that limit a parcel's sub-step
void refreshClouds(const fvMesh& mesh);

//- The user's function objects
void refreshFunctionObjects(const fvMesh& mesh);

//- While it lasts, the mesh says that it is moving
class SeemsToMove
{
    fvMesh& mesh_;
    const bool moved_;

public:
    explicit SeemsToMove(fvMesh& mesh) : mesh_(mesh), moved_(mesh.moving(true))
    {
    }

    SeemsToMove(const SeemsToMove&) = delete;
    SeemsToMove& operator=(const SeemsToMove&) = delete;

    ~SeemsToMove() { mesh_.moving(moved_); }
};

} // namespace Foam::fireside
