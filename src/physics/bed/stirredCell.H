// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

// The reactions of gas, char and sorbent in one well-mixed cell, solved
// together for the oxygen. So fast rates are no trouble, and what leaves has
// the atoms that entered.

#include "physics/bed/cfbRates.H"
#include "physics/bed/lime.H"

#include <vector>

namespace fireside::physics
{

//- One fuel's char in a cell
struct CharStock
{
    //- The kmol of gases from a kg of it
    const Species *burnt, *bySteam, *byCO2;

    //- The order of its burning in oxygen
    double order;

    //- kg/(m3 s), at 1 mol/m3 of O2, H2O and CO2
    double burning = 0, waterGas = 0, boudouard = 0;

    //- The results: by O2, H2O and CO2 [kg/(m3 s)]
    std::array<double, 3> taken{};

    double converted() const { return taken[0] + taken[1] + taken[2]; }
};

//- What one solution of a cell hands to the next. The weak dependences are
//  taken from it, so the rates are exact once it no longer changes.
struct CellMemory
{
    Species X{};       // mole fractions
    double growth = 1; // of the moles, by the reactions

    //- By the burning [kmol/(m3 s)]
    double madeH2O = 0, madeCO2 = 0;

    //- The factors by which the other reactions change CO, H2O, CO2 and H2
    std::array<double, 4> afterShift{};

    //- The gas's own reactions, for reports [kmol/(m3 s)]
    std::array<double, oxidations.size()> oxidised{};
    double shifted = 0;
};

//- Burn all fuels, even if the oxygen goes below zero
void burnOut(Species& gas);

//- A gas, with a change to what it would be if burnt out. A gain of oxygen goes
//  to the fuels, and a lack of it makes more of them. The change's own fuels
//  only alter the kinds that the gas has.
Species corrected(const Species& gas, const Species& change);

//- From all that enters, return all that leaves [kmol/(m3 s)].
Species react(const GasLaws& laws, double p, double T, Species flows,
              std::vector<CharStock>& chars, CellMemory& memory,
              LimeStock* sorbent = nullptr);

} // namespace fireside::physics
