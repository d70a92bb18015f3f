// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "cfb/FeedCells.H"

#include "cfb/boilerInput.H"
#include "common/numerics/ranks.H"

#include <mathematicalConstants.H>

namespace Foam::fireside
{

namespace
{

//- Spread a share evenly through a cylinder, as far as that is in the furnace
void addJet(const fvMesh& mesh, const Input& input, scalar share,
            scalarField& shares)
{
    const point mouth = input.position("position");
    const scalar depth = input.number("penetration", range::nonNegative, 0);
    const vector along = depth > 0 || input.has("direction")
                             ? input.direction("direction")
                             : vector(0, 0, 1);
    const scalar radius = input.number("diameter", range::positive, 0.3) / 2;
    const vector across = normalised(
        along ^ (mag(along.z()) < 0.9 ? vector(0, 0, 1) : vector(1, 0, 0)));

    // The cylinder is sampled in irrational steps, which fill it evenly and
    // miss the faces between cells. Each sample has its mirror images, so that
    // a symmetric furnace stays symmetric.
    constexpr label samples = 400;
    labelList cells(samples);
    scalarField found(samples);
    forAll(cells, i)
    {
        const label n = i / 4;
        const scalar step = n + 0.5;
        const scalar angle =
            constant::mathematical::piByTwo * std::fmod(0.7548776662 * step, 1);
        const scalar r = radius * std::sqrt(std::fmod(0.5698402910 * step, 1));
        const point place =
            mouth + (1e-6 + depth * step * 4 / samples) * along
            + (i % 2 ? r : -r) * cos(angle) * across
            + (i % 4 < 2 ? r : -r) * sin(angle) * (along ^ across);
        cells[i] = mesh.findCell(place);
        found[i] = cells[i] >= 0;
    }
    sumOverRanks(found);
    const scalar inside = sum(min(found, scalar(1)));
    if (inside < 0.2 * samples)
    {
        OStringStream bounds;
        bounds << mesh.bounds().min() << " to " << mesh.bounds().max();
        input.refuse("position", "puts the feed " + input.dict().dictName()
                                     + " outside the furnace, or its direction "
                                       "points out of it. The mesh spans "
                                     + bounds.str());
    }
    forAll(cells, i)
    {
        if (cells[i] >= 0)
        {
            shares[cells[i]] += share / (inside * found[i]);
        }
    }
}

void addPoints(const fvMesh& mesh, const Input& input, scalarField& shares)
{
    std::vector<Input> points;
    forEachIn(input, "points",
              [&](const word&, const dictionary& dict)
              {
                  points.emplace_back(dict, wordList{"position", "direction",
                                                     "penetration", "diameter",
                                                     "share"});
              });
    if (points.empty())
    {
        input.refuse("points", "has no point");
    }
    const bool even =
        std::none_of(points.begin(), points.end(),
                     [](const Input& point) { return point.has("share"); });
    scalarField own(label(points.size()));
    forAll(own, i)
    {
        own[i] =
            even ? 1.0 / own.size() : points[i].number("share", range::percent);
    }
    own = normalised(input, "points", own);
    forAll(own, i)
    {
        addJet(mesh, points[i], own[i], shares);
    }
}

} // namespace

FeedCells::FeedCells(const Grid& grid, const Input& input)
{
    scalarField shares(grid.V.size(), Zero);
    if (input.either("points", "patches"))
    {
        addPoints(grid.mesh, input, shares);
    }
    else
    {
        for (const label patchi : input.walls("patches", grid.mesh))
        {
            const fvPatch& patch = grid.mesh.boundary()[patchi];
            forAll(patch, facei)
            {
                shares[patch.faceCells()[facei]] += patch.magSf()[facei];
            }
        }
        if (gSum(shares) == 0)
        {
            input.refuse("patches", "has no faces");
        }
        shares /= gSum(shares);
    }
    DynamicList<label> cells;
    forAll(shares, celli)
    {
        if (shares[celli] > 0)
        {
            cells.append(celli);
        }
    }
    cells_.transfer(cells);
    shares_ = scalarField(shares, cells_);
}

scalar FeedCells::mean(const scalarField& field) const
{
    return gSumProd(shares_, scalarField(field, cells_));
}

} // namespace Foam::fireside
