// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/foamVersion.H"
#include "deposit/walls/WallSurface.H"
#include "physics/deposit/Strata.H"

namespace Foam::fireside
{

//- Solve for conduction in the deposit's body, which lies between the
//  mesh's points and these roots, with a heat transfer coefficient on each face
//  [W/(m2 K)]. Return the resistance that gives each face the same heat and
//  temperature [m2 K/W].
scalarField effectiveResistances(const WallSurface& surface,
                                 const pointField& roots,
                                 const std::vector<physics::Strata>& columns,
                                 const scalarField& h);

} // namespace Foam::fireside
