// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/WallSurface.H"

#include <cyclicAMIPolyPatch.H>
#include <pointIOField.H>
#include <syncTools.H>
#include <unitConversion.H>

#include <algorithm>
#include <utility>

namespace Foam::fireside
{

WallSurface::WallSurface(const fvMesh& mesh, labelList patches)
    : mesh_(mesh),
      patches_(std::move(patches))
{
    for (const label patchi : patches_)
    {
        const polyPatch& patch = mesh.boundaryMesh()[patchi];
        faces_.append(identity(patch.size(), patch.start()));
    }
}

labelRange WallSurface::slice(label patchi) const
{
    const polyPatch& patch = mesh_.boundaryMesh()[patchi];
    const auto first =
        std::lower_bound(faces_.begin(), faces_.end(), patch.start());
    return labelRange(label(first - faces_.begin()), patch.size());
}

scalarField WallSurface::gather(const volScalarField& field) const
{
    scalarField values(size());
    for (const label patchi : patches_)
    {
        const scalarField& onPatch = field.boundaryField()[patchi];
        std::copy(onPatch.begin(), onPatch.end(),
                  values.begin() + slice(patchi).start());
    }
    return values;
}

void WallSurface::scatter(const scalarField& values,
                          volScalarField& field) const
{
    for (const label patchi : patches_)
    {
        scalarField& onPatch = field.boundaryFieldRef()[patchi];
        std::copy_n(values.begin() + slice(patchi).start(), onPatch.size(),
                    onPatch.begin());
    }
}

vectorField WallSurface::areaVectors(const pointField& points) const
{
    vectorField vectors(size());
    forAll(faces_, i)
    {
        vectors[i] = -mesh_.faces()[faces_[i]].areaNormal(points);
    }
    return vectors;
}

scalarField WallSurface::areas() const
{
    return scalarField(mag(vectorField(mesh_.faceAreas(), faces_)));
}

pointField WallSurface::madePoints() const
{
    return pointIOField(
        IOobject("points", mesh_.facesInstance(), polyMesh::meshSubDir, mesh_,
                 IOobject::MUST_READ, IOobject::NO_WRITE, false));
}

template<class Type>
Field<Type> WallSurface::sumAtPoints(const Field<Type>& values) const
{
    Field<Type> sums(mesh_.nPoints(), Zero);
    forAll(faces_, i)
    {
        for (const label pointi : mesh_.faces()[faces_[i]])
        {
            sums[pointi] += values[i];
        }
    }
    syncTools::syncPointList(mesh_, sums, plusEqOp<Type>(), Type(Zero));
    return sums;
}

boolList WallSurface::touchedPoints() const
{
    const scalarField counts(sumAtPoints(scalarField(size(), 1)));
    boolList touched(counts.size());
    forAll(counts, pointi)
    {
        touched[pointi] = counts[pointi] > 0;
    }
    return touched;
}

List<pointConstraint> WallSurface::constraints() const
{
    List<pointConstraint> constraints(mesh_.nPoints());
    for (const polyPatch& patch : mesh_.boundaryMesh())
    {
        if ((patch.coupled() && !isA<cyclicAMIPolyPatch>(patch))
            || patches_.found(patch.index()))
        {
            continue;
        }
        forAll(patch, facei)
        {
            const vector normal = normalised(patch.faceAreas()[facei]);
            for (const label pointi : patch[facei])
            {
                constraints[pointi].applyConstraint(normal);
            }
        }
    }
    syncTools::syncPointList(mesh_, constraints, combineConstraintsEqOp(),
                             pointConstraint());
    return constraints;
}

vectorField WallSurface::pointNormals() const
{
    vectorField normals(sumAtPoints(areaVectors(mesh_.points())));
    const List<pointConstraint> sliding(constraints());
    forAll(normals, pointi)
    {
        const vector free = sliding[pointi].constraintTransformation()
                            & vector(normalised(normals[pointi]));
        normals[pointi] = mag(free) > 0.5 ? free / mag(free) : vector::zero;
    }
    return normals;
}

scalarField WallSurface::meanAtPoints(const scalarField& values) const
{
    const scalarField area(areas());
    return scalarField(sumAtPoints(scalarField(values * area))
                       / max(sumAtPoints(area), VSMALL));
}

scalarField WallSurface::curvatures() const
{
    // Where faces meet at over 50 degrees the surface has an edge, not a bend.
    const scalar leastAlignment = std::cos(degToRad(25));
    const vectorField normals(pointNormals());

    scalarField curvature(size());
    forAll(faces_, i)
    {
        const face& corners = mesh_.faces()[faces_[i]];
        const vector area = -mesh_.faceAreas()[faces_[i]];
        const vector normal = normalised(area);

        // A corner that moves changes the area by its cross product with half
        // of the chord between its neighbours.
        scalar spread = 0;
        forAll(corners, k)
        {
            const vector& direction = normals[corners[k]];
            const scalar alignment = direction & normal;
            if (alignment > leastAlignment)
            {
                const vector chord = mesh_.points()[corners.prevLabel(k)]
                                     - mesh_.points()[corners.nextLabel(k)];
                spread += ((direction ^ chord) & normal) / 2;
            }
        }
        curvature[i] = spread / mag(area);
    }
    return curvature;
}

void WallSurface::smooth(scalarField& values, label passes) const
{
    // Each face hands equal shares to its corners, and takes them back at the
    // corners' mean density.
    scalarField share(areas());
    forAll(faces_, i)
    {
        share[i] /= mesh_.faces()[faces_[i]].size();
    }
    for (label pass = 0; pass < passes; ++pass)
    {
        const scalarField density(sumAtPoints(scalarField(values * share))
                                  / max(sumAtPoints(share), VSMALL));
        forAll(faces_, i)
        {
            values[i] = average(scalarField(density, mesh_.faces()[faces_[i]]));
        }
    }
}

} // namespace Foam::fireside
