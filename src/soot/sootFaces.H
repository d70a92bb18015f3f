// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

// What carries tar and soot through the faces, in kg/s.

#include "soot/SootSettings.H"

#include <turbulentFluidThermoModel.H>

namespace Foam::fireside
{

//- Of molecular and turbulent diffusion
surfaceScalarField conductance(const volScalarField& mu,
                               const volScalarField& mut,
                               const SootSettings::Schmidt& schmidt);

//- The gas's flux, and the drift of small particles towards the cold
surfaceScalarField
thermophoreticFlux(const compressible::turbulenceModel& turbulence);

} // namespace Foam::fireside
