// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

// The salts of an ash, from an analysis or from the ratios that mills quote.

#include "common/Input.H"
#include "physics/ash/saltAnalysis.H"

namespace Foam::fireside
{

//- The salts of an analysis, or else why it cannot be used
struct Closure
{
    std::optional<physics::SaltMix> salts;

    //- To follow the analysis's name
    std::string problem;
};

//- It prints how the analysis was closed, and warns of what is doubtful.
Closure closeAndCheck(const physics::SaltAnalysis& analysis,
                      const std::string& name);

//- From a melting curve's entries
//
//      meltingCurve
//      {
//          type saltMixture;
//          massPercent { Na 30.5; K 4.2; Cl 3.1; SO4 54; CO3 8; }
//      }
physics::SaltMix readSalts(const dictionary& curve);

} // namespace Foam::fireside
