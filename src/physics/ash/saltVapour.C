// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "physics/ash/saltVapour.H"

#include "physics/constants.H"

#include <algorithm>
#include <cmath>

namespace fireside::physics
{

double SaltVapour::Pressure::at(double T) const
{
    // Outside these there is no vapour to speak of, or nothing else.
    const double within = std::clamp(T, 300.0, 2500.0);
    return std::exp(a - b / within + c * std::log(within));
}

double SaltVapour::saturation(double T) const
{
    const Phase& phase = T < meltingPoint ? solid : melt;
    return phase.monomer.at(T) + 2 * phase.dimer.at(T);
}

double SaltVapour::dimerShare(double T, double pressure) const
{
    const Phase& phase = T < meltingPoint ? solid : melt;
    const double monomer = phase.monomer.at(T);
    const double pairing = phase.dimer.at(T) / (monomer * monomer);
    return 1 - 2 / (1 + std::sqrt(1 + 8 * pairing * std::max(pressure, 0.0)));
}

double SaltVapour::diffusivity(double T, double gasPressure,
                               double dimers) const
{
    constexpr double nitrogenMass = 28.013, nitrogenSize = 3.798,
                     nitrogenDepth = 71.4;

    // The collision integral, in the fit of Neufeld, Janzen and Aziz
    const double t = T / std::sqrt(nitrogenDepth * wellDepth);
    const double collisions =
        1.06036 * std::pow(t, -0.1561) + 0.193 * std::exp(-0.47635 * t)
        + 1.03587 * std::exp(-1.52996 * t) + 1.76474 * std::exp(-3.89411 * t);
    const auto ofMolecule = [&](double mass, double size)
    {
        return 4 * std::sqrt(1 / mass + 1 / nitrogenMass)
               / std::pow(size + nitrogenSize, 2);
    };
    return 0.018829 * T * std::sqrt(T) / (gasPressure * collisions)
           * ((1 - dimers) * ofMolecule(molarMass, monomerSize)
              + dimers * ofMolecule(2 * molarMass, dimerSize));
}

double SaltVapour::uptake(double diameter, double T, double diffusivity) const
{
    const double speed =
        std::sqrt(8 * gasConstantPerKmol * T / (pi * molarMass));
    const double knudsen = 6 * diffusivity / (speed * diameter);
    return 2 * pi * diameter * diffusivity * (1 + knudsen)
           / (1 + knudsen * (1.71 + 1.33 * knudsen));
}

} // namespace fireside::physics
