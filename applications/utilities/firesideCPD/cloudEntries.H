// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "fuel/FuelSheet.H"

#include <iosfwd>

namespace Foam::fireside
{

//- The composition of a cloud's parcels, for volatiles of this share of the daf
//  coal. They are ordinary gases that hold all of it but the char's carbon.
void printCloudEntries(std::ostream& out, const FuelSheet& coal,
                       scalar volatiles);

} // namespace Foam::fireside
