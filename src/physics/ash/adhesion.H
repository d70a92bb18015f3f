// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

// The normal speed below which a dry, elastic sphere stays on a wall. The
// compliance is (1 - nu^2)/E, summed over the two [1/Pa].

#include "physics/aerosol/aerosol.H"

namespace fireside::physics
{

//- Thornton and Ning (1998), with the interface's energy in J/m2 [m/s]
inline double thorntonNingSpeed(double diameter, double density,
                                double compliance, double interfaceEnergy)
{
    return 1.84 * std::pow(2 * interfaceEnergy / diameter, 5.0 / 6)
           * std::cbrt(compliance) / std::sqrt(density);
}

//- Brach and Dunn, in El-Batsh's form. It holds in SI units alone. [m/s]
inline double brachDunnSpeed(double diameter, double density, double compliance)
{
    const double parameter =
        0.51 * std::pow(1.25 * pi * compliance / std::pow(density, 1.5), 0.4);
    return std::pow(2 * parameter / diameter, 10.0 / 7);
}

} // namespace fireside::physics
