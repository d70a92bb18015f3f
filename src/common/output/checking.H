// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

// firesideCheck starts the solver on a copy of the case, and ends it before the
// first step. The models then say what they would do, and a faulty entry does
// not hide the next.

#include "common/foamVersion.H"

#include <functional>
#include <vector>

namespace Foam::fireside
{

bool isChecking();

//- Print a line of what the run would do
void tellPlan(const std::string& line);

//- Print a problem, with its cure
void tellProblem(const std::string& line);

//- The check goes on with a value that stands in for this entry's.
void noteFaultyEntry(const word& key);

//- Whether a warning names such an entry, and so means nothing
bool concernsFaultyEntry(const std::string& warning);

//- The gas as it enters, and the walls' size
struct InletGas
{
    scalar massFlow;      // kg/s
    scalar speed;         // m/s
    scalar density;       // kg/m3
    scalar normalDensity; // at 273.15 K and 101325 Pa
    scalar viscosity;     // Pa s
    scalar pressure;      // absolute, Pa
    scalar wallSize;      // a tube's diameter, or a flat wall's length [m]

    //- 2 tau U/D, for a particle of this diameter [m] and density [kg/m3]
    scalar stokesNumber(scalar diameter, scalar particleDensity) const;
};

//- Each source of ash adds a function that describes it.
std::vector<std::function<void(const InletGas&)>>& sourceDescriptions();

//- With three significant digits
std::string brief(scalar value);

} // namespace Foam::fireside
