// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "cfb/Furnace.H"

namespace Foam::fireside
{

//- The means across the furnace against height, as verticalProfiles.csv
void writeProfiles(const Furnace& furnace);

//- Each size's mass and its ways out, as bedSizes.csv
void writeSizes(const Furnace& furnace);

//- What each size of sorbent is made of in the ash, as sorbentSizes.csv
void writeSorbentSizes(const Furnace& furnace);

} // namespace Foam::fireside
