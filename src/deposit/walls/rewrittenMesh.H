// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include <fvMesh.H>

namespace Foam::fireside
{

//- Until its first remesh, a grown mesh has its clean walls in the points that
//  lie beside its faces. A utility that numbers the mesh anew, as renumberMesh
//  and redistributePar do, puts the grown points there. Then this keeps the
//  walls of the case's first mesh, and counts a remesh in the deposit's state.
void recoverCleanWalls(const fvMesh& mesh, dictionary& state);

} // namespace Foam::fireside
