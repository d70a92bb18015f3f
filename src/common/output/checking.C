// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "common/output/checking.H"

#include "physics/aerosol/aerosol.H"

#include <OSspecific.H>

#include <algorithm>

namespace Foam::fireside
{

namespace
{

std::vector<std::string>& faultyEntries()
{
    static std::vector<std::string> quotedKeys;
    return quotedKeys;
}

} // namespace

bool isChecking()
{
    static const bool isSet = !getEnv("FIRESIDE_CHECK").empty();
    return isSet;
}

void tellPlan(const std::string& line)
{
    Info << "Plan: " << line.c_str() << endl;
}

void tellProblem(const std::string& line)
{
    Info << "Problem: " << line.c_str() << endl;
}

void noteFaultyEntry(const word& key)
{
    faultyEntries().push_back("'" + key + "'");
}

bool concernsFaultyEntry(const std::string& warning)
{
    return std::any_of(faultyEntries().begin(), faultyEntries().end(),
                       [&](const std::string& key)
                       { return warning.find(key) != std::string::npos; });
}

scalar InletGas::stokesNumber(scalar diameter, scalar particleDensity) const
{
    const scalar slip = physics::slipCorrection(physics::knudsenNumber(
        physics::meanFreePath(viscosity, pressure, density), diameter));
    return 2 * physics::sphereMass(diameter, particleDensity)
           * physics::mobility(diameter, viscosity, slip) * speed / wallSize;
}

std::vector<std::function<void(const InletGas&)>>& sourceDescriptions()
{
    static std::vector<std::function<void(const InletGas&)>> all;
    return all;
}

std::string brief(scalar value)
{
    return word::printf("%.3g", value);
}

} // namespace Foam::fireside
