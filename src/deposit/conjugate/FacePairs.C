// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/conjugate/FacePairs.H"

#include "common/numerics/fromAllRanks.H"

#include <globalIndex.H>
#include <triSurfaceSearch.H>

#include <map>

namespace Foam::fireside
{

namespace
{

//- The whole patch in triangles. Each has its face's global label as its
//  region.
triSurface wholePatch(const polyPatch& patch, const globalIndex& numbering)
{
    DynamicList<point> corners;
    DynamicList<label> faces;
    forAll(patch, i)
    {
        const face& own = patch[i];
        forAll(own, k)
        {
            corners.append(patch.faceCentres()[i]);
            corners.append(patch.points()[own[k]]);
            corners.append(patch.points()[own.nextLabel(k)]);
            faces.append(numbering.toGlobal(i));
        }
    }
    const labelList allFaces(fromAllRanks<label>(faces));
    List<labelledTri> triangles(allFaces.size());
    forAll(triangles, i)
    {
        triangles[i] = labelledTri(3 * i, 3 * i + 1, 3 * i + 2, allFaces[i]);
    }
    return triSurface(triangles, pointField(fromAllRanks<point>(corners)));
}

//- Call visit(place, area) for small triangles that cover the face
template<class Visit>
void forPieces(const face& corners, const pointField& points,
               const Visit& visit)
{
    constexpr label cuts = 3;
    const point centre = corners.centre(points);
    forAll(corners, k)
    {
        const vector a = (points[corners[k]] - centre) / cuts;
        const vector b = (points[corners.nextLabel(k)] - centre) / cuts;
        for (label i = 0; i < cuts; ++i)
        {
            for (label j = 0; i + j < cuts; ++j)
            {
                const point foot = centre + i * a + j * b;
                visit(foot + (a + b) / 3, mag(a ^ b) / 2);
                if (i + j + 1 < cuts)
                {
                    visit(foot + 2 * (a + b) / 3, mag(a ^ b) / 2);
                }
            }
        }
    }
}

} // namespace

FacePairs::FacePairs(const polyPatch& gas, const pointField& cleanPoints,
                     const polyPatch& solid)
{
    const globalIndex gasFaces(gas.size());
    const globalIndex solidFaces(solid.size());
    const triSurface under(wholePatch(solid, solidFaces));
    const triSurfaceSearch search(under);

    forAll(gas, i)
    {
        std::map<label, scalar> areas;
        scalar whole = 0;
        scalar gap = 0;
        forPieces(gas[i], cleanPoints,
                  [&](const point& place, scalar area)
                  {
                      const pointIndexHit hit =
                          search.tree().findNearest(place, sqr(GREAT));
                      areas[under[hit.index()].region()] += area;
                      whole += area;
                      gap = max(gap, mag(hit.hitPoint() - place));
                  });
        widestGap_ = max(widestGap_, gap / std::sqrt(whole));
        for (const auto& [facei, area] : areas)
        {
            gas_.own.append(i);
            gas_.other.append(facei);
            gas_.shares.append(area / whole);
        }
    }
    reduce(widestGap_, maxOp<scalar>());

    const labelList froms(fromAllRanks(gasFaces.toGlobal(gas_.own)));
    const labelList tos(fromAllRanks(gas_.other));
    const scalarList shares(fromAllRanks(gas_.shares));
    forAll(tos, k)
    {
        if (solidFaces.isLocal(tos[k]))
        {
            solid_.own.append(solidFaces.toLocal(tos[k]));
            solid_.other.append(froms[k]);
            solid_.shares.append(shares[k]);
        }
    }

    gas_.size = gas.size();
    solid_.size = solid.size();
    List<Map<label>> unused;
    gas_.fetcher.reset(new mapDistribute(solidFaces, gas_.other, unused));
    solid_.fetcher.reset(new mapDistribute(gasFaces, solid_.other, unused));
}

scalarField FacePairs::Side::sum(scalarField ofOtherSide) const
{
    // With a tag of its own: processor patches may be in mid-exchange.
    fetcher->distribute(ofOtherSide, true, UPstream::msgType() + 1);
    scalarField sums(size, Zero);
    forAll(own, k)
    {
        sums[own[k]] += shares[k] * ofOtherSide[other[k]];
    }
    return sums;
}

} // namespace Foam::fireside
