// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/walls/WallSurface.H"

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

template scalarField WallSurface::sumAtPoints(const scalarField&) const;
template vectorField WallSurface::sumAtPoints(const vectorField&) const;
template symmTensorField WallSurface::sumAtPoints(const symmTensorField&) const;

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

boolList WallSurface::knifeEdges() const
{
    const vectorField areas(areaVectors(madePoints()));
    const vectorField sums(
        sumAtPoints(vectorField(areas / max(mag(areas), VSMALL))));
    const scalarField counts(sumAtPoints(scalarField(size(), 1)));
    boolList folds(counts.size());
    forAll(folds, pointi)
    {
        // The faces enclose less than about 10 degrees.
        folds[pointi] = mag(sums[pointi]) < 0.09 * counts[pointi];
    }
    return folds;
}

vectorField WallSurface::awayFromFaces(const pointField& points) const
{
    vectorField away(points.size(), Zero);
    for (const label facei : faces_)
    {
        const face& corners = mesh_.faces()[facei];
        forAll(corners, k)
        {
            const point& here = points[corners[k]];
            away[corners[k]] +=
                normalised(here - points[corners.prevLabel(k)])
                + normalised(here - points[corners.nextLabel(k)]);
        }
    }
    syncTools::syncPointList(mesh_, away, plusEqOp<vector>(), vector::zero);
    return away;
}

const List<pointConstraint>& WallSurface::constraints() const
{
    if (constraints_)
    {
        return *constraints_;
    }

    // From the present faces, a flat boundary's round-off would grow with every
    // move.
    const pointField made(madePoints());
    List<pointConstraint>& constraints = constraints_.emplace(mesh_.nPoints());
    for (const polyPatch& patch : mesh_.boundaryMesh())
    {
        if ((patch.coupled() && !isA<cyclicAMIPolyPatch>(patch))
            || patches_.found(patch.index()))
        {
            continue;
        }
        forAll(patch, facei)
        {
            const vector normal = patch[facei].unitNormal(made);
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
    return pointNormals(mesh_.points(), constraints());
}

vectorField
WallSurface::pointNormals(const pointField& points,
                          const List<pointConstraint>& sliding) const
{
    const vectorField areas(areaVectors(points));
    vectorField normals(sumAtPoints(areas));
    const scalarField sizes(sumAtPoints(scalarField(mag(areas))));
    const vectorField away(awayFromFaces(points));
    forAll(normals, pointi)
    {
        // On a baffle's rim the normals cancel, and it grows in its own plane.
        if (mag(normals[pointi]) < 1e-4 * sizes[pointi])
        {
            normals[pointi] =
                mag(away[pointi]) > 0.5 ? away[pointi] : vector::zero;
        }
        const vector free = sliding[pointi].constraintTransformation()
                            & vector(normalised(normals[pointi]));
        normals[pointi] = mag(free) > 0.5 ? free / mag(free) : vector::zero;
    }
    return normals;
}

bool WallSurface::spansEmptyDirection(const vector& along) const
{
    for (direction d = 0; d < vector::nComponents; ++d)
    {
        if (mesh_.solutionD()[d] < 0 && mag(along[d]) > 0.999 * mag(along))
        {
            return true;
        }
    }
    return false;
}

scalarField WallSurface::meanAtPoints(const scalarField& values) const
{
    const scalarField area(areas());
    return scalarField(sumAtPoints(scalarField(values * area))
                       / max(sumAtPoints(area), VSMALL));
}

scalar faceCurvature(const face& corners, const vector& area,
                     const pointField& points, const vectorField& normals)
{
    // Where faces meet at over 50 degrees the surface has an edge, not a bend.
    const scalar leastAlignment = std::cos(degToRad(25));
    const vector normal = normalised(area);

    // A corner that moves changes the area by its cross product with half of
    // the chord between its neighbours.
    scalar spread = 0;
    forAll(corners, k)
    {
        const vector& direction = normals[corners[k]];
        if ((direction & normal) > leastAlignment)
        {
            const vector chord =
                points[corners.prevLabel(k)] - points[corners.nextLabel(k)];
            spread += ((direction ^ chord) & normal) / 2;
        }
    }
    return spread / max(mag(area), VSMALL);
}

scalarField WallSurface::curvatures(const pointField& points,
                                    const vectorField& areas) const
{
    const vectorField normals(pointNormals(points, constraints()));
    scalarField curvature(size());
    forAll(faces_, i)
    {
        curvature[i] =
            faceCurvature(mesh_.faces()[faces_[i]], areas[i], points, normals);
    }
    return curvature;
}

scalarField WallSurface::curvatures() const
{
    return curvatures(mesh_.points(), -vectorField(mesh_.faceAreas(), faces_));
}

scalarField WallSurface::curvatures(const pointField& points) const
{
    return curvatures(points, areaVectors(points));
}

} // namespace Foam::fireside
