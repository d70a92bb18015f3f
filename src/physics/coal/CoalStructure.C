// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "physics/coal/CoalStructure.H"

#include <algorithm>
#include <array>
#include <sstream>

namespace fireside::physics
{

namespace
{

// The span of Genetti's thirty coals, from memory
constexpr GenettiInput leastOfCoals{66.6, 1.38, 1.4, 3.92};
constexpr GenettiInput mostOfCoals{95.4, 5.84, 24.16, 78.67};

constexpr std::array<std::pair<const char*, double GenettiInput::*>, 4>
    genettiParts{{{"carbon", &GenettiInput::carbon},
                  {"hydrogen", &GenettiInput::hydrogen},
                  {"oxygen", &GenettiInput::oxygen},
                  {"volatile matter", &GenettiInput::volatileMatter}}};

} // namespace

CoalStructure CoalStructure::withLightGas(double share) const
{
    const double leaving =
        share * clusterMass / (coordination * (1 - charLinks * (1 - share)));
    CoalStructure coal = *this;
    coal.sideChainMass += (leaving - leavingChainMass()) * (1 - charLinks);
    return coal;
}

std::string CoalStructure::fault() const
{
    if (!(0 <= charLinks && charLinks < intactLinks && intactLinks < 1))
    {
        return "c0 must be below p0, and both must be from 0 to below 1";
    }
    if (coordination <= 2 || intactLinks <= 1 / (coordination - 1))
    {
        return "the raw coal is not one lattice: p0 (coordinationNumber - 1) "
               "must be above 1";
    }
    if (leavingChainMass() <= 0)
    {
        return "sideChainMass/(1 - c0) must be above 7";
    }
    return coreMass() > 0 ? "" : "the side chains outweigh their cluster";
}

std::vector<std::string> GenettiInput::outOfRange() const
{
    std::vector<std::string> remarks;
    for (const auto& [name, part] : genettiParts)
    {
        const double x = this->*part;
        if (x < leastOfCoals.*part || x > mostOfCoals.*part)
        {
            std::ostringstream text;
            text.precision(4);
            text << name << " is " << x << "% daf, outside "
                 << leastOfCoals.*part << " to " << mostOfCoals.*part;
            remarks.push_back(text.str());
        }
    }
    return remarks;
}

bool GenettiInput::isBiomass() const
{
    // Between the peats and the woods of etc/materials/fuels
    constexpr double mostOxygen = 38;
    return oxygen > mostOxygen || volatileMatter > mostOfCoals.volatileMatter;
}

GenettiInput GenettiInput::nearestPossible() const
{
    GenettiInput coal = *this;
    for (const auto& [name, part] : genettiParts)
    {
        coal.*part =
            std::clamp(coal.*part, leastOfCoals.*part, mostOfCoals.*part);
    }
    // The corners of the range are no coals, but a bituminous one is within it.
    constexpr GenettiInput middle{80, 5, 10, 40};
    while (!genetti(coal).fault().empty())
    {
        for (const auto& [name, part] : genettiParts)
        {
            coal.*part += 0.05 * (middle.*part - coal.*part);
        }
    }
    return coal;
}

CoalStructure genetti(const GenettiInput& coal)
{
    const auto fit = [&](const std::array<double, 9>& a)
    {
        double sum = a[0];
        std::size_t i = 1;
        for (const double x :
             {coal.carbon, coal.hydrogen, coal.oxygen, coal.volatileMatter})
        {
            sum += x * (a[i] + x * a[i + 1]);
            i += 2;
        }
        return sum;
    };
    const double charLinks =
        coal.carbon > 85.9 ? std::min(0.1183 * coal.carbon - 10.16, 0.36)
                           : std::clamp(0.014 * coal.oxygen - 0.175, 0.0, 0.15);
    return {fit({0.489809, -0.00981566, 0.000133046, 0.155483, -0.0243873,
                 0.00705248, 0.000219163, -0.0110498, 0.000100939}),
            charLinks,
            fit({-52.1054, 1.63872, -0.0107548, -1.23688, 0.0931937, -0.165673,
                 0.00409556, 0.00926097, -0.0000826717}),
            fit({1301.41, 16.3879, -0.187493, -454.773, 51.7109, -10.072,
                 0.0760827, 1.36022, -0.0313561}),
            fit({421.957, -8.64692, 0.0463894, -8.47272, 1.18173, 1.15366,
                 -0.0434024, 0.556772, -0.00654575})};
}

} // namespace fireside::physics
