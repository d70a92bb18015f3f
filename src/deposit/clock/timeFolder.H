// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include <fvMesh.H>

namespace Foam::fireside
{

//- Write the present step as the solver would have, had it known of the write
//  when the step began. The run may end with it.
void writeTimeFolder(const fvMesh& mesh, bool endsRun);

//- After a jump the mesh is at rest, but OpenFOAM goes on writing its flux.
//  That tells utilities that it moves, and renumberMesh then fails.
void removeMeshFlux(const fvMesh& mesh);

//- By this mark firesideRun tells a whole folder from an interrupted write
void markComplete(const Time& time);

//- The length of the step that led to the start time [s]
scalar storedStep(const Time& time);

} // namespace Foam::fireside
