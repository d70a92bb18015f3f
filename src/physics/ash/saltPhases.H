// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

// The Gibbs energy of the phases of Na, K // Cl, SO4, CO3, S. The equations,
// and where each number comes from, are in docs/saltMelting.md.

#include "physics/ash/SaltMix.H"

#include <vector>

namespace fireside::physics
{

//- (enthalpy - entropy T) times the product of some ions' fractions, for each
//  equivalent of a phase
struct GibbsTerm
{
    std::vector<int> ions;
    double enthalpy;    // J
    double entropy = 0; // J/K
};

//- Its ions also mix ideally: cations among themselves, and anions too
struct SaltPhase
{
    std::vector<int> ions;
    std::vector<GibbsTerm> terms;
};

//- The liquid comes first. Each salt has its place in just one of the solids.
const std::vector<SaltPhase>& saltPhases();

//- The salts' own, weighted by their masses [J/(kg K)]
struct SaltHeatCapacities
{
    double solid, liquid;
};
SaltHeatCapacities heatCapacitiesOf(const SaltMix& mix);

} // namespace fireside::physics
