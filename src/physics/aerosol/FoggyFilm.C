// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "physics/aerosol/FoggyFilm.H"

#include <algorithm>

namespace fireside::physics
{

namespace
{

constexpr int filmIntervals = 32;

//- Close together at the wall, where the saturation is steep
double filmNode(int k)
{
    return double(k * k) / (filmIntervals * filmIntervals);
}

} // namespace

FoggyFilm::FoggyFilm(const std::function<double(double)>& saturation,
                     double fSquared, double drift)
    : drift_(std::max(drift, 0.0))
{
    const double atWall = saturation(0);
    nodes_.push_back({atWall, 0, atWall});
    for (int k = 1; fSquared > 1e-5 && k < filmIntervals; ++k)
    {
        const double below = filmNode(k) - filmNode(k - 1);
        const double above = filmNode(k + 1) - filmNode(k);
        const double sink = fSquared * (below + above) / 2;
        const Node last = nodes_.back();
        const double here = saturation(filmNode(k));
        const double all = (1 - last.next) / below + 1 / above + sink;
        nodes_.push_back(
            {here, 1 / (above * all), (last.rest / below + sink * here) / all});
    }
}

FoggyFilm::Fluxes FoggyFilm::fluxes(double Y) const
{
    if (Y <= nodes_.front().saturation)
    {
        return {};
    }

    // The fog ends at the last node that it leaves above saturation. From there
    // on the profile is straight.
    int edge = int(nodes_.size()) - 1;
    double value = 0;
    for (;; --edge)
    {
        const Node& node = nodes_[edge];
        const double step =
            (filmNode(edge + 1) - filmNode(edge)) / (1 - filmNode(edge));
        value =
            (node.next * step * Y + node.rest) / (1 - node.next * (1 - step));
        if (edge == 0 || value > node.saturation)
        {
            break;
        }
    }

    Fluxes found{(Y - value) / (1 - filmNode(edge)), 0};
    for (int k = edge; k > 0; --k)
    {
        const double x = filmNode(k);
        const double below = nodes_[k - 1].next * value + nodes_[k - 1].rest;
        const double onwards = (value - below) / (x - filmNode(k - 1));

        // The gas washes away the rest. At a stagnation point it approaches at
        // 2.14 x^2 in the drift's unit, by Leveque's solution.
        found.fog +=
            (found.vapour - onwards) * drift_ / (drift_ + 2.14 * x * x);
        found.vapour = onwards;
        value = below;
    }
    return found;
}

} // namespace fireside::physics
