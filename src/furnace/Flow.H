// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/gas/GasElements.H"
#include "physics/fuel/fuelHeat.H"

namespace Foam::fireside
{

//- What a stream carries in a second, or what a kg of it holds
struct Flow
{
    scalar mass = 0;

    //- Above 298.15 K, and the lower heating value
    scalar sensible = 0, chemical = 0;

    physics::Elements atoms{}; // kmol

    //- The kmol of gas, and of two of its species
    scalar moles = 0, O2 = 0, CO = 0;

    scalar massTimesT = 0;

    //- The dry, ash-free part of parcels
    scalar combustible = 0;

    void add(scalar amount, const Flow& other);

    //- Add up over the ranks
    void gather();

    scalar energy() const { return sensible + chemical; }

    //- A kg of one species of the gas
    static Flow ofSpecies(const GasElements& gas, label speciei, scalar p,
                          scalar T);
};

} // namespace Foam::fireside
