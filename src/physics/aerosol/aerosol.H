// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

// How a small sphere moves through a gas. SI units.

#include "physics/constants.H"

#include <cmath>

namespace fireside::physics
{

//- The mean free path of a gas, from kinetic theory [m]
inline double meanFreePath(double viscosity, double pressure, double density)
{
    return viscosity * std::sqrt(pi / (2 * pressure * density));
}

//- The Knudsen number, based on the particle's radius
inline double knudsenNumber(double freePath, double diameter)
{
    return 2 * freePath / diameter;
}

//- Cunningham's slip correction, with Davies's constants
inline double slipCorrection(double knudsen)
{
    return 1 + knudsen * (1.257 + 0.4 * std::exp(-1.1 / knudsen));
}

//- Speed over force in Stokes flow with slip [s/kg]
inline double mobility(double diameter, double viscosity, double slip)
{
    return slip / (3 * pi * viscosity * diameter);
}

//- Drag over Stokes drag: Schiller and Naumann, then Newton's regime
inline double dragOverStokes(double reynolds)
{
    return reynolds < 1000 ? 1 + 0.15 * std::pow(reynolds, 0.687)
                           : 0.44 * reynolds / 24;
}

//- A sphere's terminal speed over the one that Stokes's law gives, from the
//  Reynolds number at the latter
inline double settlingOverStokes(double stokesReynolds)
{
    // Newton's method on the logarithm, in which the drag is nearly straight
    double share = 1;
    for (int pass = 0; pass < 20; ++pass)
    {
        const double reynolds = share * stokesReynolds;
        const double drag = dragOverStokes(reynolds);
        const double slope = reynolds < 1000 ? 1 + 0.687 * (1 - 1 / drag) : 2;
        const double excess = share * drag;
        share *= std::pow(excess, -1 / slope);
        if (std::abs(excess - 1) < 1e-3)
        {
            break; // what is left is under the square of that
        }
    }
    return share;
}

inline double sphereMass(double diameter, double density)
{
    return density * pi * diameter * diameter * diameter / 6;
}

//- Einstein's diffusivity [m2/s]
inline double brownianDiffusivity(double temperature, double particleMobility)
{
    return boltzmann * temperature * particleMobility;
}

//- K in the drift -K nu grad(T)/T, from Talbot et al. (1980). The conductivity
//  ratio is the gas's over the particle's.
inline double talbotCoefficient(double knudsen, double conductivityRatio,
                                double slip)
{
    constexpr double thermalSlip = 1.17;
    constexpr double temperatureJump = 2.18;
    constexpr double momentumExchange = 1.14;

    const double conduction = conductivityRatio + temperatureJump * knudsen;
    return 2 * thermalSlip * slip * conduction
           / ((1 + 3 * momentumExchange * knudsen) * (1 + 2 * conduction));
}

} // namespace fireside::physics
