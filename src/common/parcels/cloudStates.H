// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include <fvMesh.H>

namespace Foam::fireside
{

//- A transient cloud stores its injectors and counters, and writes its cloud
//  functions, only if it knows of a write while it evolves. This does so for a
//  write that was decided later in the step. Call it on all ranks.
void writeCloudStates(const fvMesh& mesh);

//- Keep the injectors from making up for time that is not theirs to fill: this
//  much that the start time has skipped [s], or all of the past if the start
//  time has a cloud without its injectors' state.
void resumeInjectors(const fvMesh& mesh, scalar skipped);

//- Give a keyword to the entry that wallRebound once stored without one, which
//  makes the cloud's state unreadable. Call it before the cloud is made.
void mendCloudState(const fvMesh& mesh, const word& cloudName);

} // namespace Foam::fireside
