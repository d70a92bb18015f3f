// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include <cmath>
#include <vector>

namespace fireside::physics
{

//- The solids' volume fraction against height, after Johnsson and Leckner
//  (Myöhänen's eq. 3.5): a dense part and a dilute one.
struct SolidsProfile
{
    double height;                       // of the furnace, m
    double dense;                        // that part's, at the grid
    double top;                          // the dilute part's, at the roof
    double transitionDecay, diluteDecay; // 1/m

    double denseShape(double h) const { return std::exp(-transitionDecay * h); }
    double diluteShape(double h) const
    {
        return std::exp(diluteDecay * (height - h));
    }

    //- From a height to one that is a span above it
    double meanOver(double h, double span) const;

    //- From gauge pressures at rising heights (eqs. 6.1 and 6.2). The lift is
    //  the density of the air outside less that of the gas.
    static SolidsProfile fitted(const std::vector<double>& heights,
                                const std::vector<double>& pressures,
                                double height, double density, double lift);
};

//- Eq. 3.6
inline double wallLayerFraction(double mean, double greatest, double a)
{
    return -greatest * std::expm1(-a * mean / greatest);
}

//- Of a sphere, by Haider and Levenspiel's (1989) explicit form [m/s]
double terminalVelocity(double diameter, double density, double gasDensity,
                        double viscosity);

} // namespace fireside::physics
