// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/foamVersion.H"
#include "deposit/walls/MeshMover.H"

#include <optional>

namespace Foam::fireside
{

//- For all points of the mesh, and zero off the walls. The walls sweep the
//  deposit's volume. None if those that are free to move cannot.
std::optional<vectorField> wallDisplacement(const WallSurface& surface,
                                            const MeshMover::Growth& growth);

} // namespace Foam::fireside
