// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/output/checking.H"
#include "fume/Carrier.H"
#include "fume/FumeSettings.H"

namespace Foam::fireside
{

//- Warn of a concentration, or a gas pressure, far outside what boilers have
void checkLoading(const word& fume, const FumeSettings& settings,
                  const Carrier& gas);

//- For firesideCheck
void describeFume(const word& fume, const FumeSettings& settings,
                  const Carrier& gas, const InletGas& entering);

//- Warn of sizes that are too heavy to follow this flow, and return whether
//  there are any
bool warnOfInertia(const word& fume, const FumeSettings& settings,
                   const Carrier& gas);

} // namespace Foam::fireside
