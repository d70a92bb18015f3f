// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include <fvMesh.H>

namespace Foam::fireside
{

//- Whether the mesh in this folder has any zones or sets
bool hasZones(const fileName& folder);

//- Give a new mesh the zones and sets that it lacks, of cells and of faces, in
//  the places where another mesh has them.
void carryZones(const fvMesh& from, fvMesh& to);

} // namespace Foam::fireside
