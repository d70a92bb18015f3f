// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

// How a utility's command line names or describes a coal.

#include "fuel/fuelOptions.H"

namespace Foam::fireside
{

void addCoalOptions();

//- With the heating value's options too, where the utility has them
FuelSheet coalFrom(const argList& args);

} // namespace Foam::fireside
