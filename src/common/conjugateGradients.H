// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include <scalarField.H>

#include <utility>

namespace Foam::fireside
{

//- Improve a solution of a symmetric system, until its residual has fallen by
//  this factor. For unknowns at points: OpenFOAM's own solvers work on cells.
template<class Type, class Multiply, class Dot>
void conjugateGradients(Field<Type>& solution, Field<Type> residual,
                        const scalarField& diagonal, const Multiply& multiply,
                        const Dot& dot, scalar reduction)
{
    Field<Type> search(residual / diagonal);
    Field<Type> correction(search.size());
    scalar energy = dot(residual, search);
    const scalar target = sqr(reduction) * energy;

    constexpr label maxIterations = 20000;
    for (label n = 0; energy > target && n < maxIterations; ++n)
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
}

} // namespace Foam::fireside
