// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include <volFields.H>

namespace Foam::fireside
{

//- Whether a radiation model finds this patch of qr from the wall's
//  temperature. If not, the flux is given, whatever that temperature does.
bool respondsToWall(const fvPatchScalarField& qr);

} // namespace Foam::fireside
