// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/gas/Gas.H"

namespace Foam::fireside
{

//- The gas's heat capacity on a patch, as a mean between two temperatures: at
//  constant pressure or volume, as goes with the solver's energy [J/(kg K)]
scalarField meanHeatCapacity(const fluidThermo& thermo, label patchi,
                             const scalarField& from, const scalarField& to);

//- The heat that the solver's energy equation gives to a wall [W/m2]. It
//  diffuses the energy and not T, which differ where Cp varies.
scalarField convectedHeat(const Gas& gas, label patchi);

} // namespace Foam::fireside
