// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

// Slips in a case that would let it run to a result without meaning.

#include "common/Input.H"
#include "deposit/heat/HeatMeter.H"
#include "deposit/walls/CleanWalls.H"

namespace Foam::fireside
{

//- Before the first step. The input is the deposit's.
void checkCase(const WallSurface& surface, const Input& input, bool hasSource,
               bool meshGrows);

//- Whether the solver ends the run by itself once the flow has converged
bool hasResidualControl(const fvMesh& mesh);

//- With the first window's rate of deposition on each face
void checkFirstWindow(const AllSites& sites, const HeatMeter& heat,
                      const scalarField& rate, bool hasSource);

//- Warn of a tube wall or a coolant's film that is likely in the wrong unit
void checkTubeWalls(const WallSurface& surface, const Footing& footing);

} // namespace Foam::fireside
