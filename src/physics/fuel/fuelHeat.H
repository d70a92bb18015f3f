// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

// Heating values and enthalpies of formation, at 298.15 K.

#include "physics/fuel/elements.H"

namespace fireside::physics
{

constexpr double waterLatentHeat = 2.442e6; // J/kg

//- Of the CO2, steam and SO2 that these kmol of atoms burn to [J]
inline double productsEnthalpy(const Elements& atoms)
{
    return -393.51e6 * atoms[element::C] - 241.826e6 * atoms[element::H] / 2
           - 296.81e6 * atoms[element::S];
}

//- What the higher heating value has over the lower, for these mass fractions
inline double heatOfCondensing(const Elements& masses)
{
    return waterLatentHeat * 18.015 * atomsOf(masses)[element::H] / 2;
}

//- Channiwala and Parikh (2002), from mass fractions [J/kg]
inline double usualHigherHeatingValue(const Elements& masses)
{
    using namespace element;
    return 34.91e6 * masses[C] + 117.83e6 * masses[H] - 10.34e6 * masses[O]
           - 1.51e6 * masses[N] + 10.05e6 * masses[S];
}

//- A kg of something that burns
struct Fuel
{
    Elements atoms;      // kmol
    double heatingValue; // the lower, J

    double formationEnthalpy() const
    {
        return heatingValue + productsEnthalpy(atoms);
    }

    //- kmol of O2
    double oxygenDemand() const
    {
        return (oxygenWhenBurnt(atoms) - atoms[element::O]) / 2;
    }

    //- The part that leaves, if all but this share stays behind as carbon
    Fuel volatiles(double yield) const
    {
        const Elements carbon = atomsOf({1 - yield, 0, 0, 0, 0});
        Fuel gas{{}, (heatingValue + productsEnthalpy(carbon)) / yield};
        addTo(gas.atoms, 1 / yield, atoms);
        addTo(gas.atoms, -1 / yield, carbon);
        return gas;
    }
};

} // namespace fireside::physics
