// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

// How NO forms and is lost in a flame. Concentrations are in mol/m3.

#include <cmath>

namespace fireside::physics
{

//- d[NO]/dt = formation - reversal [NO]
struct ThermalNO
{
    double formation; // mol/(m3 s)
    double reversal;  // 1/s
};

//- Zeldovich's three reactions with N in a steady state, by the constants of
//  Hanson and Salimian (1984). O and OH are in equilibrium with O2 and H2O.
inline ThermalNO thermalNO(double T, double O2, double N2, double H2O,
                           double NO)
{
    if (O2 < 1e-20)
    {
        return {0, 0};
    }
    const double O = 3.97e5 * std::sqrt(O2 / T) * std::exp(-31090 / T);
    const double OH =
        212.9 * std::pow(T, -0.57) * std::exp(-4595 / T) * std::sqrt(O * H2O);

    // How often an atom of N meets each partner, and one of O meets N2 or NO
    const double withNO = 3.8e7 * std::exp(-425 / T) * NO;
    const double withO2 = 1.8e4 * T * std::exp(-4680 / T) * O2;
    const double withOH = 7.1e7 * std::exp(-450 / T) * OH;
    const double fromN2 = 1.8e8 * std::exp(-38370 / T) * N2;
    const double fromNO = 3.81e3 * T * std::exp(-20820 / T);

    const double atoms = 2 * O / (1 + withNO / (withO2 + withOH));
    return {atoms * fromN2, atoms * fromNO * withNO / withO2};
}

//- What befalls HCN or NH3 [1/s]. Reduction is for each mole fraction of NO.
struct Intermediate
{
    double oxidation, reduction;
};

//- The mole fraction of O2, to De Soete's order
inline double oxygenFactor(double O2)
{
    if (O2 <= 4.1e-3)
    {
        return O2;
    }
    const double logO2 = std::log(O2);
    return std::pow(O2, O2 <= 1.11e-2 ? -3.95 - 0.9 * logO2
                        : O2 < 0.03   ? -0.35 - 0.1 * logO2
                                      : 0);
}

//- De Soete (1975), with the mole fraction of O2
inline Intermediate hydrogenCyanide(double T, double O2)
{
    return {1e10 * oxygenFactor(O2) * std::exp(-33731 / T),
            3e12 * std::exp(-30207 / T)};
}

//- De Soete (1975), with the mole fraction of O2
inline Intermediate ammonia(double T, double O2)
{
    return {4e6 * oxygenFactor(O2) * std::exp(-16110 / T),
            1.8e8 * std::exp(-13593 / T)};
}

} // namespace fireside::physics
