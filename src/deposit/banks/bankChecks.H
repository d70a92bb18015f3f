// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "deposit/banks/Banks.H"

namespace Foam::fireside
{

//- In one sentence each, for the log and for firesideCheck
std::vector<std::string> describeBanks(const BankCells& cells);

//- Warn where the window's flow or the deposit is not what the banks'
//  correlations are for
void checkBanks(const Banks& banks, const Gas& gas, bool hasParcels);

} // namespace Foam::fireside
