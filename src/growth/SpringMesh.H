// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "deposit/walls/WallSurface.H"

namespace Foam::fireside
{

//- Carries a displacement of the walls into the mesh. Each edge is a spring of
//  stiffness 1/length, which shares the strain evenly along a line of cells.
//  The edges across the wall layers are far stiffer, so those move as one.
class SpringMesh
{
    const polyMesh& mesh_;

    //- Zero for an edge that another rank or cyclic side counts
    scalarField stiffness_;

    //- Projects onto the directions in which each point may move
    tensorField freedom_;

    //- One for a point that this rank counts in sums
    scalarField counted_;

    //- The force with which the springs resist, in the free directions
    vectorField force(const vectorField& displacement) const;

    scalar dot(const vectorField& a, const vectorField& b) const;

public:
    SpringMesh(const WallSurface& surface, label nWallLayers);

    //- From a displacement that is zero off the walls, that of all points
    vectorField solve(vectorField displacement) const;
};

} // namespace Foam::fireside
