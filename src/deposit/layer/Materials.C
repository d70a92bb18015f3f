// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/layer/Materials.H"

#include "common/input/unusual.H"
#include "physics/constants.H"

#include <stringListOps.H>

namespace Foam::fireside
{

namespace
{

std::optional<physics::SinteringLaw> readSintering(const Input& deposit)
{
    if (!deposit.has("sintering"))
    {
        return std::nullopt;
    }
    const Input input(deposit.subDict("sintering"),
                      {"time", "temperature", "activationEnergy",
                       "finalPorosity", "solidConductivity", "nStrata"});
    return physics::SinteringLaw{
        input.number("time", range::positive),
        input.number("temperature", range::kelvin),
        input.number("activationEnergy",
                     {0, true, 1e6, true, "a number from 0 to 1e6, in J/mol"})
            / physics::gasConstantPerMol,
        input.number("finalPorosity", range::belowOne, 0.05),
        usualNumber(input, "solidConductivity", usual::conductivity)};
}

label readStrata(const Input& deposit)
{
    if (!deposit.has("sintering"))
    {
        return deposit.has("sources") && deposit.has("sootblowers") ? 8 : 1;
    }
    return Input(deposit.subDict("sintering")).count("nStrata", {1, 100}, 8);
}

} // namespace

Materials::Materials(const Input& deposit)
    : sources_(deposit.group("sources")),
      usual_{deposit.number("porosity", range::belowOne),
             usualNumber(deposit, "conductivity", usual::conductivity)},
      particleDensity(usualNumber(deposit, "particleDensity", usual::density)),
      sintering(readSintering(deposit)),
      nStrata(readStrata(deposit))
{
    for (const entry& source : sources_)
    {
        if (!source.isDict())
        {
            Input(sources_).refuse(source.keyword(),
                                   "must be a dictionary, as in { porosity "
                                   "0.1; conductivity 1; }");
        }
        const Input input(source.dict(), {"porosity", "conductivity", "ash"});
        own_.emplace_back(
            wordRe(source.keyword()),
            Packing{input.number("porosity", range::belowOne, usual_.porosity),
                    usualNumber(input, "conductivity", usual::conductivity,
                                usual_.conductivity)});
    }
}

void Materials::checkSources(const wordList& names) const
{
    for (const auto& [pattern, packing] : own_)
    {
        if (findStrings(pattern, names).empty())
        {
            Input(sources_).refuse(pattern, "names no source. The sources are: "
                                                + joined(names));
        }
    }
}

physics::Stratum Materials::laidBy(const word& source) const
{
    Packing chosen = usual_;
    for (const auto& [pattern, packing] : own_)
    {
        chosen = !source.empty() && pattern.match(source) ? packing : chosen;
    }
    return physics::Stratum::of(1, particleDensity * (1 - chosen.porosity),
                                chosen.conductivity);
}

} // namespace Foam::fireside
