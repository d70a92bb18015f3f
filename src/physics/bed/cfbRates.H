// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

// The rate laws of Myöhänen (2011), chapter 4. Concentrations are in mol/m3 and
// activation energies in J/mol, as there.

#include "physics/constants.H"
#include "physics/fuel/species.H"

#include <cmath>

namespace fireside::physics
{

//- The form of eqs. 4.9, 4.11 and 4.14: a (d/1250 µm)^b x^c exp(-E/RT) [1/s]
struct ParticleLaw
{
    double a, b, c, E;

    double ofSize(double diameter) const
    {
        return a * std::pow(diameter / 1250e-6, b);
    }

    double ofTemperature(double T) const
    {
        return std::exp(-E / (gasConstantPerMol * T));
    }
};

//- Eq. 4.19, for each mol/m3 of H2O [1/s]
inline double waterGasRate(double T)
{
    return 235.3 * std::exp(-15500 / T);
}

//- Eq. 4.20, for each mol/m3 of CO2 [1/s]
inline double boudouardRate(double T)
{
    return 7.696e6 * std::exp(-30600 / T);
}

//- Eq. 4.28: k X^a X_O2^b X_H2O^c (p/1 atm)^d exp(-E/RT) [mol/(m3 s)]
struct GasLaw
{
    double k, a, b, c, d, E;

    //- Over X and X_O2^b
    double coefficient(double X, double H2O, double p, double T) const
    {
        const auto power = [](double x, double n)
        { return n == 0 ? 1 : std::pow(std::fmax(x, 1e-12), n); };
        return k * power(X, a - 1) * power(H2O, c) * power(p / atmosphere, d)
               * (E == 0 ? 1 : std::exp(-E / (gasConstantPerMol * T)));
    }
};

//- A mole of the fuel takes this O2, and gives these moles of two products.
struct Oxidation
{
    species::Index fuel;
    double oxygen;
    std::array<std::pair<species::Index, double>, 2> products;
};

//- Each comes after all that make its fuel.
constexpr std::array<Oxidation, 6> oxidations{
    {{species::C2H4, 1, {{{species::CO, 2}, {species::H2, 2}}}},
     {species::CH4, 0.5, {{{species::CO, 1}, {species::H2, 2}}}},
     {species::Cg, 0.5, {{{species::CO, 1}, {species::H2, 0}}}},
     {species::H2S, 1.5, {{{species::SO2, 1}, {species::H2O, 1}}}},
     {species::H2, 0.5, {{{species::H2O, 1}, {species::CO2, 0}}}},
     {species::CO, 0.5, {{{species::CO2, 1}, {species::H2O, 0}}}}}};

struct GasLaws
{
    //- CO's is that of figure 4.17. The others are not published: these stand
    //  for mixing. At 3% oxygen hydrocarbons take 25 ms, and hydrogen 6 ms.
    std::array<GasLaw, oxidations.size()> oxidation{
        {{1000, 1, 0.25, 0, 0, 0},
         {1000, 1, 0.25, 0, 0, 0},
         {1000, 1, 0.25, 0, 0, 0},
         {1000, 1, 0.25, 0, 0, 0},
         {4000, 1, 0.25, 0, 0, 0},
         {1.8636e11, 1, 0.25, 0.5, 1.75, 163000}}};

    //- The correction to eq. 4.31
    double shift = 0.1;
};

//- Eq. 4.31: forward [m3/(mol s)] times (CO H2O - CO2 H2/equilibrium)
struct Shift
{
    double forward, equilibrium;

    explicit Shift(double T)
        : forward(2.78 * std::exp(-1515.46 / T)),
          equilibrium(0.0265 * std::exp(3956 / T))
    {
    }
};

} // namespace fireside::physics
