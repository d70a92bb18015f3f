// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

// Conduction in a six-cornered prism, as a linear finite element.

#include <array>
#include <cmath>

namespace fireside::physics
{

//- The heat that leaves each corner for a kelvin at each, over the conductivity
//  [m]. The first three corners are one triangle's, and the rest the other's.
//  The vectors have OpenFOAM's mag, its ^ to cross, and its & to dot.
template<class Vector>
std::array<std::array<double, 6>, 6>
prismConductances(const std::array<Vector, 6>& corners)
{
    std::array<std::array<double, 6>, 6> matrix{};
    constexpr std::array<double, 3> alongFirst{-1, 1, 0}, alongSecond{-1, 0, 1};
    for (const double up :
         {0.5 - 0.5 / std::sqrt(3.0), 0.5 + 0.5 / std::sqrt(3.0)})
    {
        for (int nearest = 0; nearest < 3; ++nearest)
        {
            // Each corner's weight changes so, along the three own coordinates.
            std::array<std::array<double, 3>, 6> slopes{};
            std::array<Vector, 3> axes{0 * corners[0], 0 * corners[0],
                                       0 * corners[0]};
            for (int i = 0; i < 6; ++i)
            {
                const double level = i < 3 ? 1 - up : up;
                const double weight = i % 3 == nearest ? 2.0 / 3 : 1.0 / 6;
                slopes[i] = {level * alongFirst[i % 3],
                             level * alongSecond[i % 3],
                             i < 3 ? -weight : weight};
                for (int d = 0; d < 3; ++d)
                {
                    axes[d] += slopes[i][d] * (corners[i] - corners[0]);
                }
            }
            const std::array<Vector, 3> duals{
                axes[1] ^ axes[2], axes[2] ^ axes[0], axes[0] ^ axes[1]};

            // A prism may be flattened, where a flank points at the tube's
            // axis.
            const double volume =
                std::fmax(std::abs(duals[2] & axes[2]),
                          1e-3 * mag(duals[2]) * mag(axes[2]) + 1e-100);
            std::array<Vector, 6> gradients{};
            for (int i = 0; i < 6; ++i)
            {
                gradients[i] = slopes[i][0] * duals[0] + slopes[i][1] * duals[1]
                               + slopes[i][2] * duals[2];
            }
            for (int i = 0; i < 36; ++i)
            {
                matrix[i / 6][i % 6] +=
                    (gradients[i / 6] & gradients[i % 6]) / (12 * volume);
            }
        }
    }
    return matrix;
}

} // namespace fireside::physics
