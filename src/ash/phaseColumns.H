// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

// The table that an equilibrium program writes has a column for each phase.

#include "common/input/tableColumns.H"

namespace Foam::fireside
{

//- Whether a heading, in lower case, gives a mass as its unit
bool isInGrams(const std::string& heading);

//- The columns whose headings name a liquid phase
Columns liquidPhases(const UserTable& table, const Columns& columns);

//- For each row, the sum of some columns. An absent phase counts as 0.
std::vector<double> phaseSums(const UserTable& table, const Columns& columns);

//- Such as "column 3" or "columns 3, 4", counted from 1
std::string columnList(const Columns& columns);

//- Each row's liquid, as a fraction of its liquids and solids, or else of its
//  total less the gas. None if the other columns are not the rest of the ash.
//  If the liquids are stated to be shares, the whole must not change.
std::optional<std::vector<double>> liquidFractions(const UserTable& table,
                                                   const Columns& liquids,
                                                   const Columns& others,
                                                   bool areShares);

} // namespace Foam::fireside
