// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

// The mass that a wall loses to a unit mass of particles, and what such losses
// do to a deposit. Speeds are in m/s, and angles in radians from the surface.

#include "physics/numerics/decay.H"

#include <algorithm>
#include <cmath>

namespace fireside::physics
{

//- Finnie (1960), for ductile cutting. The flow stress is in Pa.
inline double finnieErosion(double speed, double angle, double wallDensity,
                            double flowStress, double psi, double K)
{
    const double s = std::sin(angle), c = std::cos(angle);
    const double shape =
        s < K / 6 * c ? 2 * s * c - 6 / K * s * s : K / 6 * c * c;
    return wallDensity * speed * speed * shape / (flowStress * psi * K);
}

//- Oka et al. (2005), for silica. The Vickers hardness is in Pa.
inline double okaErosion(double speed, double angle, double diameter,
                         double wallDensity, double hardness)
{
    const double H = hardness / 1e9, s = std::sin(angle);
    const double headOn = 65e-9 * std::pow(H, -0.12) // m3/kg
                          * std::pow(speed / 104, 2.3 * std::pow(H, 0.038))
                          * std::pow(diameter / 326e-6, 0.19);
    return wallDensity * headOn * std::pow(s, 0.71 * std::pow(H, 0.14))
           * std::pow(1 + H * (1 - s), 2.4 * std::pow(H, -0.94));
}

//- DNV (2015), for sand on steel
inline double dnvErosion(double speed, double angle)
{
    const double s = std::sin(angle);
    return 2e-9 * std::pow(speed, 2.6) * 0.6
           * std::pow(s + 7.2 * (s - s * s), 0.6) * -std::expm1(-20 * angle);
}

//- dm/dt = arrival - erosion - shear m, while there is any deposit. Without
//  erosion it is the law of Kern and Seaton (1959).
struct Wearing
{
    double arrival, erosion; // kg/(m2 s)
    double shear;            // 1/s

    //- Exact for any time [kg/m2]
    double massAfter(double mass, double time) const
    {
        return std::max(mass * std::exp(-shear * time)
                            + (arrival - erosion) * time
                                  * survival(shear * time),
                        0.0);
    }

    //- The share of the impacts that reach the tube. The others are spent on
    //  the deposit, or on the ash that has just stuck.
    double bareShare(double mass) const
    {
        return mass > 0            ? 0
               : arrival <= 0      ? 1
               : erosion > arrival ? 1 - arrival / erosion
                                   : 0;
    }
};

//- The erosion of a deposit, from the rates at which the impacts would erode
//  the fresh ash alone and the old alone. The fresh ash goes first.
inline double layeredErosion(double arrival, double ofFresh, double ofOld)
{
    return ofFresh <= arrival ? ofFresh
                              : arrival + (1 - arrival / ofFresh) * ofOld;
}

} // namespace fireside::physics
