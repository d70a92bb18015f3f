// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include <fvMesh.H>

namespace Foam::fireside
{

//- Read each wall of the type depositRadiation, which OpenFOAM would leave to
//  the first step. Call it on all ranks.
void checkDepositRadiation(const fvMesh& mesh);

} // namespace Foam::fireside
