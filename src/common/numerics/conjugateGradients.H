// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/numerics/convergence.H"

#include <scalarField.H>

#include <cmath>
#include <utility>

namespace Foam::fireside
{

//- Improve a solution of a symmetric system, until its residual has fallen by
//  this factor. For unknowns at points: OpenFOAM's own solvers work on cells.
template<class Type, class Multiply, class Dot>
void conjugateGradients(Field<Type>& solution, Field<Type> residual,
                        const scalarField& diagonal, const Multiply& multiply,
                        const Dot& dot, scalar reduction,
                        const char* subject = "the mesh's points")
{
    Field<Type> search(residual / diagonal);
    Field<Type> correction(search.size());
    scalar energy = dot(residual, search);
    const scalar first = energy;
    const scalar target = sqr(reduction) * first;

    constexpr label maxIterations = 20000;
    label n = 0;
    for (; energy > target && n < maxIterations; ++n)
    {
        const Field<Type> response(multiply(search));
        const scalar step = energy / dot(search, response);
        forAll(solution, i)
        {
            solution[i] += step * search[i];
            residual[i] -= step * response[i];
            correction[i] = residual[i] / diagonal[i];
        }
        const scalar previous =
            std::exchange(energy, dot(residual, correction));
        const scalar kept = energy / previous;
        forAll(search, i)
        {
            search[i] = correction[i] + kept * search[i];
        }
    }
    if (!std::isfinite(energy) || energy > target)
    {
        warnUnconverged(subject, n, std::sqrt(energy / first),
                        "Look for very thin or twisted cells at the walls.");
    }
}

} // namespace Foam::fireside
