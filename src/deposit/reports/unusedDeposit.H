// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

namespace Foam::fireside
{

//- Only a source of ash or depositTemperature makes the deposit: OpenFOAM
//  calls a library in no other way. Unless this is called, a solver whose case
//  has an initialThickness ends with a warning that says so.
void noteDepositInUse();

} // namespace Foam::fireside
