// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

// The eddies that a particle meets (Mehrotra, Silcox and Smith). An eddy here
// lasts for a random, exponential time. Its mean is the integral time scale,
// which is half of Mehrotra's fixed lifetime.

#include <algorithm>
#include <cmath>

namespace fireside::physics
{

//- T_L over the moving Eulerian time scale (Wang and Stock 1993)
constexpr double lagrangianOverEulerian = 0.356;

//- The time scale of the gas at a particle that does not drift (eq. 2) [s]
inline double seenTime(double lagrangian, double eulerian, double relaxation)
{
    const double St = relaxation / eulerian;

    // For light particles a series is right to 1e-4, and far quicker.
    const double fading =
        St < 0.2 ? 1 - St * (0.4 - St * (0.276 - St * 0.19))
                 : std::exp(-0.4 * (1 + 0.01 * St) * std::log(1 + St));
    return eulerian - (eulerian - lagrangian) * fading;
}

//- The same if it drifts (eqs. 4 and 6). The length is the longitudinal scale,
//  and the cosine is between the drift and the eddy's own direction. [s]
inline double interactionTime(double seen, double length, double drift,
                              double cosine)
{
    const double across = length * (1 + cosine * cosine) / 2;
    return drift * seen > across ? across / drift : seen;
}

//- An eddy whose velocity can change only between flights of a usual length.
//  It gives the true diffusivity however long they are.
class SteppedEddy
{
    double time_;
    double step_;

    double life() const { return std::max(2 * time_, step_); }

public:
    SteppedEddy(double time, double step) : time_(time), step_(step) {}

    //- Whether each flight spans several eddies, whose mean it then has
    bool isAveraged() const { return step_ > 2 * time_; }

    //- The flight's r.m.s. velocity over the eddies' own
    double amplitude() const
    {
        return isAveraged() ? std::sqrt(2 * time_ / step_) : 1;
    }

    //- The chance of outliving a flight, which a face may have cut short. It is
    //  exp(-flight/time) to second order, and sums to the time scale exactly.
    double survival(double flight) const
    {
        return std::max(life() - flight, 0.0) / (life() + flight);
    }

    //- For a uniform random number, and with no division
    bool outlives(double flight, double chance) const
    {
        return chance * (life() + flight) < life() - flight;
    }
};

//- A function of the distance from a wall, and its slope
struct WallProfile
{
    double value;
    double slope;
};

//- The r.m.s. velocity of the logarithmic layer, sqrt(2k/3), in wall units
constexpr double logLayerRmsPlus = 1.49;

//- The share of that velocity that is left normal to a wall. It tends to
//  0.005 y+^2 in wall units, as in Kallio and Reeks's fit to measurements.
inline WallProfile wallDamping(double yPlus)
{
    constexpr double half = logLayerRmsPlus / 0.005;
    const double inverse = 1 / (half + yPlus * yPlus);
    return {yPlus * yPlus * inverse, 2 * half * yPlus * inverse * inverse};
}

//- k/epsilon vanishes at a wall, but the eddies there last for ten wall units
//  (Kallio and Reeks). This much is added to their time scale [s].
inline double sublayerTime(double y, double frictionSpeed, double viscosity)
{
    const double near = 1 - wallDamping(y * frictionSpeed / viscosity).value;
    return near * 10 * viscosity / (frictionSpeed * frictionSpeed);
}

} // namespace fireside::physics
