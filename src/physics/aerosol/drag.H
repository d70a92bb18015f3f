// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

// The drag of large particles, as a multiple of Stokes's drag: C_D Re/24.

#include <array>
#include <cmath>

namespace fireside::physics
{

//- A smooth sphere, from Morsi and Alexander (1972): a + b/Re + c/Re^2. Their
//  fit ends at a Reynolds number of 50000, and is held there.
inline double morsiAlexander(double reynolds)
{
    struct Fit
    {
        double from, a, b, c;
    };
    static constexpr std::array<Fit, 7> fits{{{1e4, 0.5191, -1662.5, 5416700},
                                              {5e3, 0.46, -490.546, 578700},
                                              {1e3, 0.357, 148.62, -47500},
                                              {100, 0.3644, 98.33, -2778},
                                              {10, 0.6167, 46.5, -116.67},
                                              {1, 1.222, 29.1667, -3.8889},
                                              {0.1, 3.69, 22.73, 0.0903}}};
    const double Re = std::fmin(reynolds, 5e4);
    for (const Fit& fit : fits)
    {
        if (Re >= fit.from)
        {
            return (fit.a + (fit.b + fit.c / Re) / Re) * reynolds / 24;
        }
    }
    return 1;
}

//- An irregular particle, from Haider and Levenspiel (1989). The shape factor
//  is the area of the sphere of equal volume, over the particle's.
class HaiderLevenspiel
{
    double A_, B_, C_, D_;

public:
    explicit HaiderLevenspiel(double shape)
        : A_(std::exp(2.3288 + shape * (-6.4581 + shape * 2.4486))),
          B_(0.0964 + 0.5565 * shape),
          C_(std::exp(
              4.905
              + shape * (-13.8944 + shape * (18.4222 - shape * 10.2599)))),
          D_(std::exp(1.4681
                      + shape
                            * (12.2584 + shape * (-20.7322 + shape * 15.8855))))
    {
    }

    double operator()(double reynolds) const
    {
        return 1 + A_ * std::pow(reynolds, B_)
               + C_ * reynolds * reynolds / (24 * (reynolds + D_));
    }
};

} // namespace fireside::physics
