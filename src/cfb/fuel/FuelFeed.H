// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "cfb/FeedCells.H"
#include "cfb/fuel/FuelAnalysis.H"
#include "physics/bed/BedInventory.H"
#include "physics/bed/cfbRates.H"

namespace Foam::fireside
{

//- A fuel as the boiler's dictionary gives it
struct FuelFeed
{
    word name;
    FuelAnalysis analysis;
    scalar flow, temperature;
    FeedCells place;
    physics::BySize shares;
    physics::Comminution comminution;
    scalar particleDensity;

    //- Of the bed's net velocity, with which each size is carried
    physics::BySize convection;

    physics::ParticleLaw drying, devolatilisation, combustion;

    //- For each size, the laws' factors and those of eqs. 4.19 and 4.20
    physics::BySize dryingRate, releaseRate, burningRate, waterGas, boudouard;

    //- The kmol of gases from a kg of volatiles, and from one of char
    physics::Species released, burnt, bySteam, byCO2;

    //- Of the volatiles' nitrogen, for NitrogenOxides. The rest is NH3.
    scalar volatileHCN;

    static wordList keys();

    FuelFeed(word ownName, const Grid& grid, const Input& input,
             const physics::BySize& sizes, const dictionary& properties);

    //- What the feed brings above 298.15 K, but for its ash [W]
    scalar sensibleHeat() const;
};

} // namespace Foam::fireside
