// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "deposit/walls/WallSurface.H"

namespace Foam::fireside
{

//- Moves each wall face out by its own thickness.
//
//  A smooth wall follows García Pérez and Vakkilainen's eq. 5: each point moves
//  by the mean growth of its faces, along their mean normal. A point in a
//  crease goes to where its faces' planes meet. That would soon leave those
//  faces with no width, so their neighbours slide along the wall to make room.
class WallOffset
{
    const WallSurface& surface_;
    const fvMesh& mesh_;
    const scalarField thickness_; // of each face, m
    const scalarField atPoints_;
    const bool isOfSecondOrder_;
    const List<pointConstraint> sliding_;

    //- The faces' edges, once for each face, and their first lengths
    DynamicList<edge> edges_;
    DynamicList<scalar> madeLengths_;

    vectorField faceNormals(const pointField& points) const;

    //- The mean of the squares of the unit normals around each point
    symmTensorField spread(const vectorField& faceNormals) const;

    //- The whole of the growth, by the normals that these points have
    vectorField offset(const pointField& points) const;

    //- A share of the growth, from these points
    vectorField step(const pointField& points, scalar share) const;

    //- The greatest share by which a displacement shortens a squeezed edge
    scalar squeeze(const vectorField& displacement) const;

    //- Let squeezed edges push their ends apart, along the wall
    void makeRoom(pointField& points) const;

public:
    WallOffset(const WallSurface& surface, const scalarField& thickness,
               bool isOfSecondOrder);

    //- Of all points of the mesh, and zero off the walls
    vectorField displacement() const;
};

} // namespace Foam::fireside
