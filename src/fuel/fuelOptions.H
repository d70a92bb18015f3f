// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

// How a utility's command line names or describes a fuel.

#include "common/input/commandLine.H"
#include "fuel/FuelSheet.H"

namespace Foam::fireside
{

//- -ultimate, -proximate, -basis and -ultimateBasis
void addAnalysisOptions();

//- -higherHeatingValue and -lowerHeatingValue
void addHeatingValueOptions();

//- The fuel that an option, "coal" or "fuel", names, or else that the lists
//  describe. A heating value among the options replaces the fuel's own.
FuelSheet fuelFromOptions(const argList& args, const word& option);

} // namespace Foam::fireside
