// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

// The vapours of the alkali chlorides. An amount of vapour counts each dimer as
// two molecules, so that it is proportional to the mass.

#include <array>

namespace fireside::physics
{

struct SaltVapour
{
    //- ln(p/Pa) = a - b/T + c ln(T/K)
    struct Pressure
    {
        double a, b, c;
        double at(double T) const;
    };

    //- Over the pure solid or melt
    struct Phase
    {
        Pressure monomer, dimer;
    };

    const char* name;
    double molarMass;    // of the monomer, kg/kmol
    double meltingPoint; // K
    Phase solid, melt;

    // Of Lennard and Jones: for the monomer and the dimer [Å], and for both [K]
    double monomerSize, dimerSize, wellDepth;

    //- The pressure of the saturated vapour, if it were all monomer [Pa]
    double saturation(double T) const;

    //- The share of the mass that is in dimers, at this pressure of that kind
    double dimerShare(double T, double pressure) const;

    //- In nitrogen at this pressure, by Chapman and Enskog [m2/s]
    double diffusivity(double T, double gasPressure, double dimers) const;

    //- The rate at which particles take up a vapour's excess, over their number
    //  in a volume: Fuchs and Sutugin [m3/s]
    double uptake(double diameter, double T, double diffusivity) const;
};

//- The pressures are our fits to the NASA polynomials of McBride, Zehe and
//  Gordon (2002), within 0.4% from 700 to 1700 K. The sizes are from memory or
//  estimated, so a diffusivity may be out by 30%.
constexpr std::array<SaltVapour, 2> saltVapours{
    {{"NaCl",
      58.44277,
      1074,
      {{50.78235, 28883.68, -2.906819}, {68.61719, 33331.46, -4.976668}},
      {{52.66119, 26120.11, -3.544924}, {73.22278, 27922.22, -6.358692}},
      4.186,
      5.27,
      1989},
     {"KCl",
      74.5513,
      1044,
      {{49.13054, 27784.82, -2.712453}, {65.91972, 32955.05, -4.599728}},
      {{56.45671, 25941.32, -4.020628}, {81.51922, 29397.55, -7.334559}},
      4.6,
      5.8,
      1960}}};

} // namespace fireside::physics
