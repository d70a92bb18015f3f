// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

// How a porous deposit conducts, and how it densifies and hardens.

#include <algorithm>
#include <cmath>

namespace fireside::physics
{

//- Of flue gas in the pores, from 250 to 2000 K [W/(m K)]
inline double poreGasConductivity(double T)
{
    T = std::clamp(T, 250.0, 2000.0);
    return ((2.286e-11 * T - 7.022e-8) * T + 1.209e-4) * T - 5.321e-3;
}

//- Hadley (1986), without radiation across the pores [W/(m K)]
inline double hadleyConductivity(double porosity, double solid, double gas)
{
    constexpr double f = 0.85;
    const double ratio = solid / gas;
    const double filled = 1 - porosity;
    const double consolidation = porosity < 0.3
                                     ? 0.7079 * std::pow(filled, 6.3051)
                                     : 1.5266 * std::pow(filled, 8.7381);
    const double loose = (porosity * f + ratio * (1 - porosity * f))
                         / (1 + (ratio - 1) * porosity * (1 - f));
    const double bonded = ratio * (2 * ratio * filled + 1 + 2 * porosity)
                          / (ratio * (2 + porosity) + filled);
    return gas * ((1 - consolidation) * loose + consolidation * bonded);
}

//- Pores close at a rate in proportion to what is left of them, as in Mackenzie
//  and Shuttleworth (1949), with Arrhenius's dependence on temperature.
struct SinteringLaw
{
    double time;                  // s, for a factor of e, at
    double temperature;           // K
    double activationTemperature; // E/R, K
    double finalPorosity;
    double solidConductivity; // W/(m K)

    double porosityAfter(double porosity, double T, double seconds) const
    {
        const double rate =
            std::exp(std::min(activationTemperature * (1 / temperature - 1 / T),
                              100.0))
            / time;
        return porosity
               + std::max(porosity - finalPorosity, 0.0)
                     * std::expm1(-rate * seconds);
    }

    //- A deposit is rarely laid with Hadley's conductivity. Its departure from
    //  that fades with its pores.
    double conductivityAfter(double conductivity, double before, double after,
                             double T) const
    {
        const auto hadley = [&](double porosity)
        {
            return hadleyConductivity(porosity, solidConductivity,
                                      poreGasConductivity(T));
        };
        return after < before ? hadley(after)
                                    * std::pow(conductivity / hadley(before),
                                               after / before)
                              : conductivity;
    }
};

//- Ryshkewitch's (1953) form
struct StrengthLaw
{
    double dense; // Pa
    double decay;

    double at(double porosity) const
    {
        return dense * std::exp(-decay * porosity);
    }
};

} // namespace fireside::physics
