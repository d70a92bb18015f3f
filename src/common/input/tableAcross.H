// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/input/UserTable.H"

namespace Foam::fireside
{

//- A laser-diffraction instrument may save the sizes as one long row, with a
//  row for each sample under it. This gives such a table a row for each size,
//  and a header. It is empty for any other table.
std::vector<UserTable::Row>
turnedIfAcross(const std::vector<UserTable::Row>& lines,
               UserTable::Row& header);

} // namespace Foam::fireside
