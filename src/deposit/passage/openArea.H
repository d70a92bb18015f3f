// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

// The least area that is open to the gas where it passes the fouling walls, if
// the mesh had these points [m2].

#include "deposit/passage/FlowFrame.H"

namespace Foam::fireside
{

//- Through the narrowest gaps, in sections across the tubes. There is none if
//  the walls are not like tubes, or if a section does not show the gas's way.
std::optional<scalar> openAreaInSections(const WallSurface& surface,
                                         const FlowFrame& frame,
                                         const scalarField& netInflows,
                                         const pointField& points);

//- On planes across the flow, which serves any shape but misses slanting gaps.
//  It is zero if no way leads past the walls.
scalar openAreaOnPlanes(const WallSurface& surface, const vector& flow,
                        const scalarField& netInflows,
                        const pointField& points);

} // namespace Foam::fireside
