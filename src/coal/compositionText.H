// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "fuel/FuelSheet.H"

#include <vector>

namespace Foam::fireside
{

//- Names and masses
using Shares = std::vector<std::pair<std::string, scalar>>;

//- A cloud's entries for the parcels' composition. These gases make up this
//  share of the daf coal. Rounded, each list still adds up to 1.
std::string compositionText(const FuelSheet& coal, scalar volatiles,
                            const Shares& gases);

} // namespace Foam::fireside
