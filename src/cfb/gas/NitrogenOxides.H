// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "cfb/Furnace.H"
#include "physics/bed/bedNitrogen.H"

namespace Foam::fireside
{

//- HCN, NH3, NO and N2O in a furnace that is solved, which they do not change
//  (section 3.11)
//
//      nitrogenOxides
//      {
//          NOOnChar { A 5e7; }
//          inFeeds  { secondary { NH3 200e-6; } }
//      }
class NitrogenOxides
{
    using Amounts = physics::nitrogen::Amounts;

    const Furnace& furnace_;
    physics::nitrogen::Laws laws_;

    //- The mole fractions that are given, for each gas feed
    std::vector<Amounts> given_;

    //- Of each cell
    std::vector<physics::nitrogen::Kinetics> kinetics_;
    scalarField density_; // of the gas alone, g/m3

    //- kmol in a kg of gas
    PtrList<volScalarField> contents_;

    //- By the fuels, in the main solution [kmol/s]
    scalar released_ = 0;

    void readFeeds(const dictionary& dict);
    void gatherCells();

    //- mol/m3
    Amounts concentrations(label celli) const;

    //- kmol/s
    Amounts broughtBy(std::size_t feed) const;

    void solveGas(int gas, const Links& links, const scalarField& leavingCell);
    void takeAccount();

public:
    // The results [kmol/s]
    Amounts leaving{}, fed{};
    physics::nitrogen::PathRates pathRates{};

    NitrogenOxides(const Furnace& furnace, const dictionary& dict);

    //- Return whether it has settled
    bool solve();

    //- What leaves, or has become N2, against what the feeds and fuels gave
    scalar balanceError() const;

    //- The fields as mole fractions, and nitrogenPaths.csv
    void write() const;
};

} // namespace Foam::fireside
