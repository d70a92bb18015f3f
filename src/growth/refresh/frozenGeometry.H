// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include <fvMesh.H>

namespace Foam::fireside
{

//- Warn of each model in the run that cannot follow the mesh as it grows
void warnOfFrozenGeometry(const fvMesh& mesh);

} // namespace Foam::fireside
