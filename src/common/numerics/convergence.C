// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "common/numerics/convergence.H"

#include "common/output/runSummary.H"

#include <cmath>
#include <map>

namespace Foam::fireside
{

void warnUnconverged(const string& subject, label iterations, scalar residual,
                     const string& advice)
{
    if (!std::isfinite(residual))
    {
        FatalErrorInFunction << "The linear solver for " << subject.c_str()
                             << " has diverged. " << advice.c_str()
                             << exit(FatalError);
    }
    static std::map<std::string, label> counts;
    const label count = ++counts[subject];
    label leading = count;
    while (leading % 10 == 0)
    {
        leading /= 10;
    }
    if (leading == 1)
    {
        Caution() << "The linear solver for " << subject.c_str()
                  << " has not converged: its residual is " << residual
                  << " after " << iterations << " iterations." << nl
                  << "    Unconverged solves so far: " << count << ". "
                  << advice.c_str();
    }
}

bool fellShort(const solverPerformance& result, const scalarField& values)
{
    if (result.converged())
    {
        return false;
    }
    // OpenFOAM measures the residual against the spread of the values, so that
    // of an even field is all round-off.
    const scalar spread = gMax(values) - gMin(values);
    return (result.nIterations() == 0 && result.finalResidual() > 0)
           || !std::isfinite(result.finalResidual())
           || result.finalResidual() * spread > 1e-12 * gMax(mag(values));
}

void checkSolve(const solverPerformance& result, const word& name,
                const scalarField& values)
{
    if (fellShort(result, values))
    {
        warnUnconverged(name, result.nIterations(), result.finalResidual(),
                        "What is left is an error in its mass. An entry '"
                            + name
                            + "' under solvers in fvSolution can give it more "
                              "iterations, or another solver.");
    }
}

} // namespace Foam::fireside
