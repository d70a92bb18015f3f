// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "growth/WallOffset.H"

#include <syncTools.H>
#include <unitConversion.H>

#include <algorithm>

namespace Foam::fireside
{

namespace
{

//- An edge pushes back once it is shorter than this share of its made length.
constexpr scalar squeezedShare = 0.9;

//- From 0 to 1, as a wall's bend at a point goes between two angles [degrees].
//  The spread of the normals there tells the bend.
scalar sharpness(const symmTensor& spread, const vector& normal, scalar from,
                 scalar to)
{
    const scalar cosine = sqrt(min(mag(spread && sqr(normal)), scalar(1)));
    return std::clamp((2 * radToDeg(acos(cosine)) - from) / (to - from), 0.0,
                      1.0);
}

} // namespace

WallOffset::WallOffset(const WallSurface& surface, const scalarField& thickness,
                       bool isOfSecondOrder)
    : surface_(surface),
      mesh_(surface.mesh()),
      thickness_(thickness),
      atPoints_(surface.meanAtPoints(thickness)),
      isOfSecondOrder_(isOfSecondOrder),
      sliding_(surface.constraints())
{
    const pointField made(surface.madePoints());
    for (const label facei : surface.faces())
    {
        for (const edge& ends : mesh_.faces()[facei].edges())
        {
            if (!surface.spansEmptyDirection(ends.vec(made)))
            {
                edges_.append(ends);
                madeLengths_.append(ends.mag(made));
            }
        }
    }
}

vectorField WallOffset::faceNormals(const pointField& points) const
{
    const vectorField areas(surface_.areaVectors(points));
    return vectorField(areas / max(mag(areas), VSMALL));
}

symmTensorField WallOffset::spread(const vectorField& faceNormals) const
{
    return symmTensorField(
        surface_.sumAtPoints(symmTensorField(sqr(faceNormals)))
        / max(surface_.sumAtPoints(scalarField(surface_.size(), 1)), 1.0));
}

vectorField WallOffset::offset(const pointField& points) const
{
    const vectorField normals(surface_.pointNormals(points, sliding_));
    vectorField result(atPoints_ * normals);

    const vectorField ofFaces(faceNormals(points));
    const symmTensorField spreads(spread(ofFaces));
    const vectorField pushes(
        surface_.sumAtPoints(vectorField(thickness_ * ofFaces))
        / max(surface_.sumAtPoints(scalarField(surface_.size(), 1)), 1.0));
    vectorField towardsFaces(points.size(), Zero);
    for (const label facei : surface_.faces())
    {
        const face& corners = mesh_.faces()[facei];
        const point centre = corners.average(points, points);
        for (const label pointi : corners)
        {
            towardsFaces[pointi] += normalised(centre - points[pointi]);
        }
    }
    syncTools::syncPointList(mesh_, towardsFaces, plusEqOp<vector>(),
                             vector::zero);

    forAll(result, pointi)
    {
        if ((towardsFaces[pointi] & normals[pointi]) <= 0)
        {
            continue;
        }
        // By least squares. Where the planes are nearly one, eq. 5 decides.
        constexpr scalar pull = 0.01;
        const tensor free = sliding_[pointi].constraintTransformation();
        const tensor system = (free & tensor(spreads[pointi]) & free)
                              + pull * free + (tensor::I - free);
        const vector meeting =
            inv(system) & ((free & pushes[pointi]) + pull * result[pointi]);
        result[pointi] += sharpness(spreads[pointi], normals[pointi], 15, 35)
                          * (meeting - result[pointi]);
    }
    return result;
}

vectorField WallOffset::step(const pointField& points, scalar share) const
{
    const vectorField first(share * offset(points));
    return isOfSecondOrder_
               ? vectorField(share * offset(pointField(points + first / 2)))
               : first;
}

scalar WallOffset::squeeze(const vectorField& displacement) const
{
    scalar greatest = 0;
    forAll(edges_, i)
    {
        const vector along = edges_[i].vec(mesh_.points());
        const scalar loss =
            -(edges_[i].vec(displacement) & along) / magSqr(along);
        if ((1 - loss) * mag(along) < squeezedShare * madeLengths_[i])
        {
            greatest = max(greatest, loss);
        }
    }
    return returnReduce(greatest, maxOp<scalar>());
}

void WallOffset::makeRoom(pointField& points) const
{
    scalarField stiffness(points.size(), Zero);
    forAll(edges_, i)
    {
        stiffness[edges_[i][0]] += 1 / madeLengths_[i];
        stiffness[edges_[i][1]] += 1 / madeLengths_[i];
    }
    syncTools::syncPointList(mesh_, stiffness, plusEqOp<scalar>(), scalar(0));

    // A point on a sharp edge or crease stays on it.
    const vectorField normals(surface_.pointNormals(points, sliding_));
    const symmTensorField spreads(spread(faceNormals(points)));
    scalarField mobility(points.size(), Zero);
    forAll(mobility, pointi)
    {
        constexpr scalar relaxation = 0.7;
        mobility[pointi] =
            relaxation * mag(normals[pointi]) / max(stiffness[pointi], VSMALL)
            * (1 - sharpness(spreads[pointi], normals[pointi], 50, 70));
    }

    constexpr label sweeps = 25;
    for (label sweep = 0; sweep < sweeps; ++sweep)
    {
        vectorField push(points.size(), Zero);
        forAll(edges_, i)
        {
            const vector along = edges_[i].vec(points);
            const vector force =
                max(squeezedShare - mag(along) / madeLengths_[i], scalar(0))
                * normalised(along);
            push[edges_[i][0]] -= force;
            push[edges_[i][1]] += force;
        }
        syncTools::syncPointList(mesh_, push, plusEqOp<vector>(), vector::zero);

        // Each point slides over the faces that it is pushed towards.
        const vectorField ofFaces(faceNormals(points));
        vectorField slides(points.size(), Zero);
        scalarField weights(points.size(), Zero);
        forAll(ofFaces, i)
        {
            const face& corners = mesh_.faces()[surface_.faces()[i]];
            const point centre = corners.average(points, points);
            for (const label pointi : corners)
            {
                const scalar weight = max(
                    vector(normalised(centre - points[pointi])) & push[pointi],
                    scalar(0));
                slides[pointi] +=
                    weight * ((I - sqr(ofFaces[i])) & push[pointi]);
                weights[pointi] += weight;
            }
        }
        syncTools::syncPointList(mesh_, slides, plusEqOp<vector>(),
                                 vector::zero);
        syncTools::syncPointList(mesh_, weights, plusEqOp<scalar>(), scalar(0));
        forAll(points, pointi)
        {
            if (weights[pointi] > VSMALL)
            {
                points[pointi] += mobility[pointi] / weights[pointi]
                                  * (sliding_[pointi].constraintTransformation()
                                     & slides[pointi]);
            }
        }
    }
}

vectorField WallOffset::displacement() const
{
    const scalar squeezed = squeeze(offset(mesh_.points()));
    if (squeezed <= 0)
    {
        return step(mesh_.points(), 1);
    }

    constexpr scalar greatestSqueeze = 0.15; // in one step
    constexpr scalar mostSteps = 60;
    const label steps = std::ceil(min(squeezed / greatestSqueeze, mostSteps));
    pointField points(mesh_.points());
    for (label n = 0; n < steps; ++n)
    {
        points += step(points, 1.0 / steps);
        makeRoom(points);
    }
    return vectorField(points - mesh_.points());
}

} // namespace Foam::fireside
