// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/foamVersion.H"

#include <fluidThermo.H>

namespace Foam::fireside
{

//- The absolute pressure in each cell [Pa]. Where the density does not depend
//  on the field p, that may be a gauge pressure. This is then the pressure at
//  which an ideal gas has the solver's density.
scalarField thermodynamicPressure(const fluidThermo& gas);

//- The same from the files of the present time, for a command with no gas
scalarField storedPressure(const fvMesh& mesh);

} // namespace Foam::fireside
