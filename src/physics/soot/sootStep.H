// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

// What soot does in one cell over one step, in a form that a transport equation
// can take: a supply, and a decay at a constant rate. Neither is negative, so
// the solution is not. In a closed box they give the integrated result, and at
// a steady state the plain rates, whatever the step.

#include "physics/numerics/decay.H"
#include "physics/soot/sootRates.H"

namespace fireside::physics
{

//- kg/m3 and 1/m3
struct Soot
{
    double mass, number;
};

//- The soot's laws, in the gas of one cell
struct SootKinetics
{
    const SootConstants& constants;
    double surfaceRate;     // kg/(m2 s), by all reactants
    double collisionFactor; // see SootConstants
    bool fixedNumber;

    struct Rates
    {
        double burning, burnOut, agglomeration; // 1/s
    };

    Rates rates(const Soot& soot) const;
};

//- The soot that tar forms over a step, as the tar relaxes to its balance
struct Formation
{
    double total;     // kg/m3
    double firstRate; // kg/m3 for each step, at the start
    double z;         // the tar's rate of decay, times the step

    //- By this share of the step
    double upTo(double share) const;
};

struct SootStep
{
    Decay mass, number;
};

//- Transport is what the flow would add over the step at its first rate.
SootStep sootStep(const SootKinetics& kinetics, const Soot& start,
                  const Soot& transport, const Formation& formation, double dt);

} // namespace fireside::physics
