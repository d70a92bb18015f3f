// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "growth/SpringMesh.H"

#include "common/numerics/conjugateGradients.H"

#include <syncTools.H>

namespace Foam::fireside
{

namespace
{

//- How many edges each point is from the walls, up to one over the limit
labelList layerNumbers(const polyMesh& mesh, const boolList& onWall,
                       label limit)
{
    labelList layers(mesh.nPoints());
    forAll(layers, pointi)
    {
        layers[pointi] = onWall[pointi] ? 0 : limit + 1;
    }
    for (label layer = 1; layer <= limit; ++layer)
    {
        for (const edge& ends : mesh.edges())
        {
            if (min(layers[ends[0]], layers[ends[1]]) == layer - 1)
            {
                for (const label pointi : {ends[0], ends[1]})
                {
                    layers[pointi] = min(layers[pointi], layer);
                }
            }
        }
        syncTools::syncPointList(mesh, layers, minEqOp<label>(), labelMax);
    }
    return layers;
}

} // namespace

SpringMesh::SpringMesh(const WallSurface& surface, label nWallLayers)
    : mesh_(surface.mesh()),
      stiffness_(mesh_.nEdges(), Zero),
      freedom_(mesh_.nPoints(), Zero),
      counted_(mesh_.nPoints())
{
    constexpr scalar wallLayerStiffening = 1000;

    const boolList onWall(surface.touchedPoints());
    const labelList layers(layerNumbers(mesh_, onWall, nWallLayers));
    for (const label edgei : syncTools::getMasterEdges(mesh_))
    {
        const edge& ends = mesh_.edges()[edgei];
        const vector along = ends.vec(mesh_.points());
        if (!surface.spansEmptyDirection(along))
        {
            const bool acrossLayer =
                layers[ends[0]] != layers[ends[1]]
                && max(layers[ends[0]], layers[ends[1]]) <= nWallLayers;
            stiffness_[edgei] =
                (acrossLayer ? wallLayerStiffening : 1) / mag(along);
        }
    }

    const List<pointConstraint>& sliding = surface.constraints();
    const bitSet masters(syncTools::getMasterPoints(mesh_));
    forAll(freedom_, pointi)
    {
        counted_[pointi] = masters.test(pointi);
        if (!onWall[pointi])
        {
            freedom_[pointi] = sliding[pointi].constraintTransformation();
        }
    }
}

vectorField SpringMesh::force(const vectorField& displacement) const
{
    vectorField forces(displacement.size(), Zero);
    const edgeList& edges = mesh_.edges();
    forAll(edges, edgei)
    {
        const edge& ends = edges[edgei];
        const vector pull =
            stiffness_[edgei] * (displacement[ends[0]] - displacement[ends[1]]);
        forces[ends[0]] += pull;
        forces[ends[1]] -= pull;
    }
    syncTools::syncPointList(mesh_, forces, plusEqOp<vector>(), vector::zero);
    forAll(forces, pointi)
    {
        forces[pointi] = freedom_[pointi] & forces[pointi];
    }
    return forces;
}

scalar SpringMesh::dot(const vectorField& a, const vectorField& b) const
{
    scalar sum = 0;
    forAll(a, pointi)
    {
        sum += counted_[pointi] * (a[pointi] & b[pointi]);
    }
    return returnReduce(sum, sumOp<scalar>());
}

vectorField SpringMesh::solve(vectorField displacement) const
{
    // A solution on the cells, taken to the points, would blur the wall layers.
    scalarField diagonal(displacement.size(), Zero);
    forAll(stiffness_, edgei)
    {
        diagonal[mesh_.edges()[edgei][0]] += stiffness_[edgei];
        diagonal[mesh_.edges()[edgei][1]] += stiffness_[edgei];
    }
    syncTools::syncPointList(mesh_, diagonal, plusEqOp<scalar>(), scalar(0));

    conjugateGradients(
        displacement, vectorField(-force(displacement)), diagonal,
        [&](const vectorField& x) { return force(x); },
        [&](const vectorField& a, const vectorField& b) { return dot(a, b); },
        1e-12);
    return displacement;
}

} // namespace Foam::fireside
