// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

// From a laboratory's analysis of an ash to a mixture of neutral salts.

#include "physics/ash/SaltMix.H"

#include <optional>

namespace fireside::physics
{

//- Per cents of the dry ash's mass. The last four may not have been analysed.
struct SaltAnalysis
{
    double Na = 0, K = 0, Cl = 0;
    std::optional<double> SO4, CO3, sulphide, totalSulphur;
};

struct ClosedAnalysis
{
    //- As analysed, with what was found by difference [%]
    Ions masses;

    //- Total sulphur less that in sulphate and sulphide, over the total
    double sulphurExcess;

    //- 2 (cations - anions)/(cations + anions), in equivalents
    double imbalance;

    //- What multiplies sulphate, carbonate and sulphide; 0 if there are none
    double divalentFactor;

    SaltMix mix;
};

//- A difference in sulphur of up to this share of its total is noise.
constexpr double sulphurNoise = 0.05;

//- Chloride and potassium keep their ratios to Na + K, since melting depends
//  most on those. There must be some alkali.
ClosedAnalysis closeAnalysis(const SaltAnalysis& given);

} // namespace fireside::physics
