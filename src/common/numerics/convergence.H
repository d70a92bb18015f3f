// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include <lduMatrix.H>

namespace Foam::fireside
{

//- Warn that a linear solver has stopped short: the first time for each
//  subject, then the tenth, the hundredth and so on. A residual that is not a
//  number ends the run.
void warnUnconverged(const string& subject, label iterations, scalar residual,
                     const string& advice);

//- Whether a solve for these values has missed its tolerance by more than
//  round-off. Call it on all ranks.
bool fellShort(const solverPerformance& result, const scalarField& values);

//- Warn of that, for a field whose solver fvSolution can replace
void checkSolve(const solverPerformance& result, const word& name,
                const scalarField& values);

} // namespace Foam::fireside
