// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/Input.H"
#include "physics/aerosol/SizeDistribution.H"

namespace Foam::fireside
{

//- The keywords that say how to read a table of sizes, besides 'file'
wordList sizeTableKeys();

//- The sizes by mass, from a file as a laser-diffraction instrument, a cascade
//  impactor or a sieve sheet has them. The dictionary may have these other
//  keys.
//
//      { file "sizes.csv"; }
physics::SizeDistribution measuredSizes(const dictionary& dict,
                                        const wordList& otherKeys);

//- The same, with a path from this folder and not from the case's 'constant'
physics::SizeDistribution measuredSizes(const Input& input,
                                        const fileName& folder);

} // namespace Foam::fireside
