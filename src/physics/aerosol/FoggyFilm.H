// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include <functional>
#include <vector>

namespace fireside::physics
{

//- The stagnant film between a wall and the gas, through which a vapour
//  diffuses while it condenses on the fume in it. x runs from 0 on the wall to
//  1, and
//
//      Y'' = f^2 max(Y - Ysat(x), 0),    Y(0) = Ysat(0)
//
//  f is the film's thickness over the distance in which the fume takes up the
//  vapour's excess.
class FoggyFilm
{
    //- With fog from the wall up to here, Y is next times Y at the next node,
    //  plus rest.
    struct Node
    {
        double saturation, next, rest;
    };
    std::vector<Node> nodes_;
    double drift_;

public:
    //- What reaches the wall, over the film's conductance
    struct Fluxes
    {
        double vapour = 0, fog = 0;
    };

    //- The drift is the fume's speed towards the wall, over D/thickness.
    FoggyFilm(const std::function<double(double)>& saturation, double fSquared,
              double drift);

    //- Both are zero on a wall above the dew point.
    Fluxes fluxes(double Y) const;
};

} // namespace fireside::physics
