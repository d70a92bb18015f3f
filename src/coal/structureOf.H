// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "fuel/FuelSheet.H"
#include "physics/coal/CoalStructure.H"

namespace Foam::fireside
{

constexpr Range pressureRange{1e3, true, 1e8, true,
                              "a number from 1e3 to 1e8, in Pa"};

//- What CPD needs of a coal: its entry 'nmr', or else an estimate from both of
//  its analyses
physics::CoalStructure structureOf(const FuelSheet& coal);

} // namespace Foam::fireside
