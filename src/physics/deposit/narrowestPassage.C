// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "physics/deposit/narrowestPassage.H"

#include <boost/pending/disjoint_sets.hpp>

#include <algorithm>
#include <limits>
#include <map>
#include <numeric>
#include <queue>
#include <tuple>

namespace fireside::physics
{

namespace
{

constexpr double endless = std::numeric_limits<double>::infinity();

struct Box
{
    PlanePoint low{endless, endless}, high{-endless, -endless};

    void add(PlanePoint p)
    {
        low = {std::min(low.real(), p.real()), std::min(low.imag(), p.imag())};
        high = {std::max(high.real(), p.real()),
                std::max(high.imag(), p.imag())};
    }

    //- To another box, once that is shifted
    double distance(const Box& other, PlanePoint shift) const
    {
        const PlanePoint ahead = other.low + shift - high;
        const PlanePoint behind = low - other.high - shift;
        return std::sqrt(std::norm(
            PlanePoint(std::max({ahead.real(), behind.real(), 0.0}),
                       std::max({ahead.imag(), behind.imag(), 0.0}))));
    }
};

//- Walls that hang together
struct Solid
{
    std::vector<std::pair<PlanePoint, PlanePoint>> edges;
    Box box;
    bool meetsInlet = false;
    bool meetsOutlet = false;

    bool isSide() const { return meetsInlet && meetsOutlet; }

    //- The part of an edge that lies between two distances along the flow
    void add(PlanePoint a, PlanePoint b, double from, double to)
    {
        if (a.real() > b.real())
        {
            std::swap(a, b);
        }
        if (b.real() < from || a.real() > to)
        {
            return;
        }
        const auto at = [&](double x)
        { return a + (b - a) * (x - a.real()) / (b.real() - a.real()); };
        edges.emplace_back(a.real() < from ? at(from) : a,
                           b.real() > to ? at(to) : b);
        box.add(edges.back().first);
        box.add(edges.back().second);
    }

    //- From a point, or the limit if that is less
    double distance(PlanePoint p, double limit) const
    {
        if (box.distance({p, p}, 0) >= limit)
        {
            return limit;
        }
        double least = limit * limit;
        for (const auto& [a, b] : edges)
        {
            const double share = a == b ? 0
                                        : std::real((p - a) * std::conj(b - a))
                                              / std::norm(b - a);
            least = std::min(
                least,
                std::norm(a + std::clamp(share, 0.0, 1.0) * (b - a) - p));
        }
        return std::sqrt(least);
    }
};

double gapBetween(const Solid& first, const Solid& second, PlanePoint shift)
{
    double least = endless;
    for (const auto& [a, b] : first.edges)
    {
        least = second.distance(b - shift, second.distance(a - shift, least));
    }
    for (const auto& [a, b] : second.edges)
    {
        least = first.distance(b + shift, first.distance(a + shift, least));
    }
    return least;
}

std::vector<Solid> solidsOf(const std::vector<BoundaryEdge>& edges, double from,
                            double to)
{
    std::vector<PlanePoint> ends;
    Box all;
    for (const BoundaryEdge& edge : edges)
    {
        for (const PlanePoint end : {edge.start, edge.end})
        {
            ends.push_back(end);
            all.add(end);
        }
    }
    const double tolerance = 1e-7 * std::abs(all.high - all.low);

    // Sorted along a slant, on which no wall is likely to lie
    const auto rank = [&](size_t i)
    { return 0.83 * ends[i].real() + 0.55 * ends[i].imag(); };
    std::vector<size_t> order(ends.size());
    std::iota(order.begin(), order.end(), 0);
    std::sort(order.begin(), order.end(),
              [&](size_t i, size_t j) { return rank(i) < rank(j); });

    boost::disjoint_sets_with_storage<> joined(ends.size());
    for (auto i = order.begin(); i != order.end(); ++i)
    {
        for (auto j = i + 1;
             j != order.end() && rank(*j) - rank(*i) <= tolerance; ++j)
        {
            if (std::abs(ends[*i] - ends[*j]) <= tolerance)
            {
                joined.union_set(*i, *j);
            }
        }
        if (edges[*i / 2].kind == BoundaryEdge::wall)
        {
            joined.union_set(*i, *i ^ 1U);
        }
    }

    std::map<size_t, Solid> solids;
    for (size_t i = 0; i < ends.size(); ++i)
    {
        Solid& solid = solids[joined.find_set(i)];
        const BoundaryEdge& edge = edges[i / 2];
        solid.meetsInlet |= edge.kind == BoundaryEdge::inlet;
        solid.meetsOutlet |= edge.kind == BoundaryEdge::outlet;
        if (edge.kind == BoundaryEdge::wall && i % 2 == 0)
        {
            solid.add(edge.start, edge.end, from, to);
        }
    }

    // Where an inlet meets an outlet, that point is a side.
    std::vector<Solid> found;
    for (auto& [root, solid] : solids)
    {
        if (solid.isSide())
        {
            solid.add(ends[root], ends[root], from, to);
        }
        if (solid.isSide() || !solid.edges.empty())
        {
            found.push_back(std::move(solid));
        }
    }
    return found;
}

//- A solid, or its image so many periods away
using Image = std::pair<size_t, int>;

//- By Dijkstra's method, or the limit if that is less. A gap is measured only
//  once the gap between the boxes shows that it may matter.
double shortestWay(const std::vector<Solid>& solids, Image start, Image goal,
                   PlanePoint period, double limit)
{
    // The length, whether it is only a bound, where it leads, and from where
    using Way = std::tuple<double, bool, Image, Image>;
    std::priority_queue<Way, std::vector<Way>, std::greater<>> ways;
    std::map<Image, double> reached;
    ways.emplace(0, false, start, start);

    const int reach = period == 0.0 ? 0 : 1;
    while (!ways.empty() && std::get<0>(ways.top()) < limit)
    {
        const auto [length, isBound, here, last] = ways.top();
        ways.pop();
        if (reached.count(here) > 0)
        {
            continue;
        }
        if (isBound)
        {
            ways.emplace(
                reached[last]
                    + gapBetween(solids[last.first], solids[here.first],
                                 double(here.second - last.second) * period),
                false, here, last);
            continue;
        }
        if (here == goal)
        {
            return length;
        }
        reached[here] = length;
        for (size_t n = 0; n < solids.size(); ++n)
        {
            for (int shift = -reach; shift <= 2 * reach; ++shift)
            {
                ways.emplace(length
                                 + solids[here.first].box.distance(
                                     solids[n].box,
                                     double(shift - here.second) * period),
                             true, Image(n, shift), here);
            }
        }
    }
    return limit;
}

} // namespace

std::optional<double> narrowestPassage(const std::vector<BoundaryEdge>& edges,
                                       double from, double to,
                                       PlanePoint period)
{
    for (const auto kind : {BoundaryEdge::inlet, BoundaryEdge::outlet})
    {
        if (std::none_of(edges.begin(), edges.end(),
                         [&](const BoundaryEdge& edge)
                         { return edge.kind == kind; }))
        {
            return std::nullopt;
        }
    }
    const std::vector<Solid> solids = solidsOf(edges, from, to);
    std::vector<size_t> sides;
    for (size_t n = 0; n < solids.size(); ++n)
    {
        if (solids[n].edges.empty())
        {
            return std::nullopt;
        }
        if (solids[n].isSide())
        {
            sides.push_back(n);
        }
    }
    if (sides.size() == 2)
    {
        return shortestWay(solids, {sides[0], 0}, {sides[1], 0}, 0, endless);
    }
    if (!sides.empty() || period == 0.0)
    {
        return std::nullopt;
    }
    double least = std::abs(period);
    for (size_t n = 0; n < solids.size(); ++n)
    {
        least = shortestWay(solids, {n, 0}, {n, 1}, period, least);
    }
    return least;
}

} // namespace fireside::physics
