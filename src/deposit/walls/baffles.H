// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

// A baffle's two sides share their points, so neither could grow by itself. As
// a solver or decomposePar loads this library, and before it reads the mesh,
// each side of a fouling baffle is given points of its own in the mesh's files.

#include "common/Input.H"
#include "deposit/walls/WallSurface.H"

namespace Foam::fireside
{

//- End the run if that could not be done. The input is the deposit's.
void refuseJoinedBaffles(const WallSurface& surface, const Input& input);

} // namespace Foam::fireside
