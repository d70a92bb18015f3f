// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include <polyMesh.H>

namespace Foam::fireside
{

//- Marks a cell that has no value of its own
constexpr scalar unknown = -1;

//- Give each unknown cell the mean of its known neighbours, one layer at a
//  time. Those more than 40 layers from any become zero.
void fillFromNeighbours(const polyMesh& mesh, scalarField& values);

} // namespace Foam::fireside
