// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/numerics/TransportMatrix.H"

namespace Foam::fireside
{

//- Solve a transport equation so that what leaves one side of a cyclicAMI pair
//  enters the other. OpenFOAM interpolates for each side by itself, so the two
//  differ where the faces do not match.
void solveConserving(TransportMatrix& equation, const dictionary& controls,
                     const word& name);

} // namespace Foam::fireside
