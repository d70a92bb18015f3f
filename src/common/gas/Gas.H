// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/foamVersion.H"

#include <fluidThermo.H>
#include <turbulentFluidThermoModel.H>

namespace Foam::fireside
{

//- The solver's gas. Without one, the run ends with an error at the dictionary
//  that asked for it.
const fluidThermo& gasThermo(const fvMesh& mesh, const dictionary& asker);

//- The solver's turbulence model, which may be the laminar one
const compressible::turbulenceModel& gasTurbulence(const fvMesh& mesh,
                                                   const dictionary& asker);

//- Gravity from constant/g, or zero where the case has none
vector gravity(const Time& time);

//- Whether gas can pass: an inlet or an outlet
bool isOpen(const polyPatch& patch);

//- Whether the solver's pressure is given there, so that the flow can change
bool fixesPressure(const fvPatch& patch);

wordList openPatchNames(const polyBoundaryMesh& patches);

//- The gas that flows in through the open patches, on all ranks [kg/s]
scalar gasInflow(const surfaceScalarField& phi);

//- For each patch, on all ranks: the gas's net flow into the case [kg/s]. It is
//  zero unless gas passes there, since a slip wall may have the type patch.
scalarField netInflows(const surfaceScalarField& phi);

//- The first of these entries in a group of fvSchemes; null for none
ITstream* findScheme(const fvMesh& mesh, const word& group,
                     const wordList& names);

bool mentions(const ITstream& scheme, const word& part);

//- Whether the solver's steps are iterations, not time
bool isSteady(const fvMesh& mesh, const word& energyName);

} // namespace Foam::fireside
