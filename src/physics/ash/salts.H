// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

// How alkali salts and their mixtures melt.

#include "physics/MeltingCurve.H"

#include <algorithm>
#include <array>

namespace fireside::physics
{

struct Salt
{
    const char* name;
    double latentHeat; // J/kg
};

//- From NASA's polynomials (McBride, Zehe and Gordon, 2002)
constexpr std::array<Salt, 7> salts{{{"Na2SO4", 165e3},
                                     {"NaCl", 483e3},
                                     {"Na2CO3", 264e3},
                                     {"Na2S", 247e3},
                                     {"K2SO4", 208e3},
                                     {"KCl", 353e3},
                                     {"K2CO3", 221e3}}};

//- One side of a binary eutectic, with a straight liquidus
struct Eutectic
{
    double meltingPoint; // of the main salt, K
    double temperature;  // K
    double share;        // of the second salt, in the eutectic liquid
};

//- The lever rule, for a share of the second salt up to the eutectic's
inline MeltingCurve leverRule(const Eutectic& eutectic, double share)
{
    const double range = eutectic.meltingPoint - eutectic.temperature;
    const double depression = range * share / eutectic.share;
    const double liquidus =
        std::max(eutectic.meltingPoint - depression, eutectic.temperature);

    // A pure salt melts at once.
    if (liquidus == eutectic.meltingPoint)
    {
        return MeltingCurve({{liquidus, 1}});
    }
    return MeltingCurve(sampled(
        [&](double T)
        {
            return T < liquidus
                       ? std::min(depression / (eutectic.meltingPoint - T), 1.0)
                       : 1.0;
        },
        eutectic.temperature, liquidus));
}

//- Na2SO4 with NaCl, from the molar ratio Cl/(Na + K): Vafa's eq. 4-21. As
//  there, the liquid's mole fraction stands for its mass fraction.
inline MeltingCurve sulphateWithChloride(double chloride)
{
    constexpr double sulphateMelts = zeroCelsius + 884;
    constexpr double chlorideMelts = 1074;
    constexpr double firstMelting = zeroCelsius + 628;
    constexpr double liquidusSlope = 482.14; // K for each mole fraction
    constexpr double eutectic = (sulphateMelts - firstMelting) / liquidusSlope;

    const double share = 2 * chloride / (1 + chloride);
    return share <= eutectic
               ? leverRule({sulphateMelts, firstMelting, eutectic}, share)
               : leverRule({chlorideMelts, firstMelting, 1 - eutectic},
                           1 - share);
}

} // namespace fireside::physics
