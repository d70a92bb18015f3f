// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

// A quantity that decays at a constant rate over a step. z is rate times step.

#include <cmath>

namespace fireside::physics
{

struct Decay
{
    double supplied; // over the step
    double z;
};

//- The share that is left of what is supplied evenly over the step
inline double survival(double z)
{
    return z < 1e-3 ? 1 - z / 2 * (1 - z / 3 * (1 - z / 4))
                    : -std::expm1(-z) / z;
}

//- With this weight w, (w + z) new = w old + supplied is exact. It is the
//  Bernoulli function, and is never negative.
inline double oldWeight(double z)
{
    return z < 1e-2 ? 1 - z / 2 + z * z / 12 : z < 500 ? z / std::expm1(z) : 0;
}

inline double afterDecay(double old, double supplied, double z)
{
    const double weight = oldWeight(z);
    return (weight * old + supplied) / (weight + z);
}

} // namespace fireside::physics
