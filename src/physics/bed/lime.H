// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

// The reactions of limestone, after Myöhänen (2011), chapter 5.

#include "physics/fuel/species.H"

namespace fireside::physics
{

namespace lime
{
enum Reaction
{
    calcination,
    carbonation,
    sulphation,
    directSulphation,
    desulphation,
    reactions
};

constexpr std::array<const char*, reactions> reactionNames{
    "calcination", "carbonation", "sulphation", "directSulphation",
    "desulphation"};

//- What the gas gains by each: O2, CO2, H2O, SO2 and CO
constexpr std::array<Species, reactions> gases{
    {{0, 1}, {0, -1}, {-0.5, 0, 0, -1}, {-0.5, 1, 0, -1}, {0, 1, 0, 1, -1}}};

enum Compound
{
    CaCO3,
    CaO,
    CaSO4,
    CaS,
    compounds
};

constexpr std::array<const char*, compounds> compoundNames{"CaCO3", "CaO",
                                                           "CaSO4", "CaS"};

//- Besides the calcium
constexpr std::array<Elements, compounds> atoms{
    {{1, 0, 3, 0, 0}, {0, 0, 1, 0, 0}, {0, 0, 4, 0, 1}, {0, 0, 0, 0, 1}}};

//- kg/kmol
inline double molarMass(int compound)
{
    return 40.078 + massOf(atoms[compound]);
}

//- J/kmol at 298.15 K, from memory of the NBS tables
constexpr std::array<double, compounds> formation{-1206.9e6, -635.1e6,
                                                  -1434.1e6, -482.4e6};

//- What each reaction takes, and what it gives
constexpr std::array<std::pair<Compound, Compound>, reactions> paths{
    {{CaCO3, CaO}, {CaO, CaCO3}, {CaO, CaSO4}, {CaCO3, CaSO4}, {CaSO4, CaO}}};

//- The rise in the solid's enthalpy of formation [J/kmol]
constexpr double solidsEnthalpy(int reaction)
{
    return formation[paths[reaction].second] - formation[paths[reaction].first];
}

//- Of CO2, by eq. 5.8 [atm]
double equilibriumPressure(double T);

//- With the temperature [atm/K]
double equilibriumSlope(double T);

//- Sulphate closes the pores by exp(-blocking X), in eq. 5.14.
constexpr double blocking = 8;

//- The part of eq. 5.14 or 5.15 that depends on the oxygen [mol/m3], and its
//  order there
std::pair<double, double> oxygenFactor(Reaction reaction, double O2);

//- The part of eq. 5.15 that depends on these two [mol/m3], over the SO2
double directFactor(double SO2, double CO2);

} // namespace lime

//- A value for each of the lime's reactions
using LimeRates = std::array<double, lime::reactions>;

//- The parts of eqs. 5.9, 5.11, 5.14, 5.15 and 5.17 that depend on the
//  temperature alone, with the default surfaces
LimeRates limeCoefficients(double T);

//- The rate constants [1/s], but for the corrections and the blocking. The
//  drive is CO2's equilibrium pressure less its own [atm], and the gas is in
//  mol/m3.
LimeRates limeConstants(double T, double drive, const Species& gas);

//- All the sorbent in a cell, as the gas meets it.
//
//  Near the calcination temperature the sorbent can take up or give off far
//  more CO2 than the gas carries. So the drive is a state of its own. A change
//  from the rate at which the sorbent was last solved uses up drive, as if
//  through a resistance. That vanishes as the furnace converges.
struct LimeStock
{
    //- limeCoefficients times each reactant, with its corrections [kmol/m3]
    LimeRates strengths{};

    //- The net calcination when the sorbent was last solved [kmol/(m3 s)]
    double solved = 0;

    //- The gas that passes through, over the pressure [kmol/(m3 s atm)]
    double conductance = 1;

    // The results
    double drive = 0;  // atm
    LimeRates rates{}; // kmol/(m3 s)

    double netCalcination(double ownDrive) const
    {
        return ownDrive
               * strengths[ownDrive > 0 ? lime::calcination
                                        : lime::carbonation];
    }

    //- Exchange CO2 with these flows [kmol/(m3 s)], at a pressure in atm
    void calcine(double p, double T, Species& flows);

    //- The drive after the equilibrium pressure has risen by this much
    double driveAfter(double rise) const;
};

} // namespace fireside::physics
