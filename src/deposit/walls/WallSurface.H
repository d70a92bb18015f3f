// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "deposit/layer/Sites.H"

#include <fvMesh.H>
#include <pointConstraint.H>
#include <volFields.H>

#include <optional>

namespace Foam::fireside
{

//- The faces that can carry deposit, as one surface across patches, cyclics
//  and ranks. A "face field" has one value for each of this rank's faces, and a
//  "point field" one for each point of the mesh.
class WallSurface : public Sites
{
    const fvMesh& mesh_;
    const labelList patches_;
    labelList faces_;
    mutable std::optional<List<pointConstraint>> constraints_;

    //- At each point, away from the faces around it
    vectorField awayFromFaces(const pointField& points) const;

    scalarField curvatures(const pointField& points,
                           const vectorField& areas) const;

public:
    WallSurface(const fvMesh& mesh, labelList patches);

    const fvMesh& mesh() const override { return mesh_; }
    const labelList& patches() const { return patches_; }

    //- The mesh's labels of the faces
    const labelList& faces() const { return faces_; }
    label size() const override { return faces_.size(); }

    //- A patch's part of a face field
    labelRange slice(label patchi) const;

    //- A volume field's values on the walls, and the reverse
    scalarField gather(const volScalarField& field) const override;
    void scatter(const scalarField& values,
                 volScalarField& field) const override;

    //- Face areas, pointing into the gas, if the mesh had these points
    vectorField areaVectors(const pointField& points) const;
    scalarField areas() const override;

    //- The points of the mesh as it was made, before the deposit moved them
    pointField madePoints() const;

    //- The sum at each point of the values of the faces around it
    template<class Type>
    Field<Type> sumAtPoints(const Field<Type>& values) const;

    //- Which points of the mesh are on the surface
    boolList touchedPoints() const;

    //- Where the clean walls fold right back, as on the rim of a baffle
    boolList knifeEdges() const;

    //- How the other boundaries let each point slide
    const List<pointConstraint>& constraints() const;

    //- Unit vectors into the gas, along any other boundary at the point. Zero
    //  off the surface, and where a boundary lies flush with it.
    vectorField pointNormals() const;

    //- The same, if the mesh had these points
    vectorField pointNormals(const pointField& points,
                             const List<pointConstraint>& sliding) const;

    //- Whether an edge only joins the two ends of a two-dimensional mesh
    bool spansEmptyDirection(const vector& along) const;

    //- The area-weighted mean of a face field at each point
    scalarField meanAtPoints(const scalarField& values) const;

    //- How fast each face's area grows into the gas, over the area [1/m]
    scalarField curvatures() const;

    //- The same, if the mesh had these points
    scalarField curvatures(const pointField& points) const;
};

//- The curvature of a face with this area vector, whose corners have these unit
//  normals [1/m]. Both point into the gas.
scalar faceCurvature(const face& corners, const vector& area,
                     const pointField& points, const vectorField& normals);

} // namespace Foam::fireside
