// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "physics/deposit/narrowestPassage.H"

#include <gtest/gtest.h>

#include <cmath>

namespace fireside::physics
{

namespace
{

using Edges = std::vector<BoundaryEdge>;

//- From 0 to 10 along the flow. Without walls its sides are cyclic.
Edges ductOf(double height, bool hasWalls)
{
    Edges edges{{{0, 0}, {0, height}, BoundaryEdge::inlet},
                {{10, 0}, {10, height}, BoundaryEdge::outlet}};
    if (hasWalls)
    {
        edges.push_back({{0, 0}, {10, 0}, BoundaryEdge::wall});
        edges.push_back({{0, height}, {10, height}, BoundaryEdge::wall});
    }
    return edges;
}

void addTube(Edges& edges, PlanePoint centre, double radius)
{
    constexpr int count = 360;
    const auto at = [&](int n)
    { return centre + std::polar(radius, n * 2 * M_PI / count); };
    for (int n = 0; n < count; ++n)
    {
        edges.push_back({at(n), at(n + 1), BoundaryEdge::wall});
    }
}

} // namespace

TEST(NarrowestPassage, AddsUpTheGapsOfARow)
{
    Edges edges = ductOf(5, true);
    addTube(edges, {4, 1}, 0.5);
    addTube(edges, {4, 3}, 0.7);
    addTube(edges, {8, 3}, 0.2);
    EXPECT_NEAR(narrowestPassage(edges, 0, 10, 0).value(), 5 - 2.4, 1e-4);
    EXPECT_NEAR(narrowestPassage(edges, 7, 9, 0).value(), 5 - 0.4, 1e-4);
}

TEST(NarrowestPassage, TakesTheDiagonalWhereThatIsNarrower)
{
    for (const double along : {0.8, 1.1, 3.0})
    {
        Edges edges = ductOf(2.4, false);
        addTube(edges, {4, 0.6}, 0.5);
        addTube(edges, {4 + along, 1.8}, 0.5);
        EXPECT_NEAR(narrowestPassage(edges, 0, 10, {0, 2.4}).value(),
                    std::min(2.4 - 1, 2 * (std::hypot(along, 1.2) - 1)), 2e-4);
    }
}

TEST(NarrowestPassage, NeedsAFlowWithTwoSides)
{
    EXPECT_FALSE(narrowestPassage(ductOf(1, false), 0, 10, 0));
    Edges closed = ductOf(1, true);
    closed[1].kind = BoundaryEdge::wall;
    EXPECT_FALSE(narrowestPassage(closed, 0, 10, 0));
}

} // namespace fireside::physics
