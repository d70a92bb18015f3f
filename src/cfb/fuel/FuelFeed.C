// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "cfb/fuel/FuelFeed.H"

#include "cfb/boilerInput.H"

namespace Foam::fireside
{

namespace
{

//- Change a law by its entry, and return its factor for each size
physics::BySize readLaw(const Input& fuel, const word& key,
                        physics::ParticleLaw& law, const physics::BySize& sizes,
                        bool hasOrder = true)
{
    const dictionary entries = fuel.optionalDict(key);
    const Input input(entries, hasOrder ? wordList{"a", "b", "c", "E", "rates"}
                                        : wordList{"a", "b", "E", "rates"});
    if (hasOrder)
    {
        law.c = input.number("c",
                             {key == "combustion" ? 0.1 : 0, true, 10, true,
                              key == "combustion" ? "a number from 0.1 to 10"
                                                  : "a number from 0 to 10"},
                             law.c);
    }
    law.E = input.number(
        "E", {0, true, 1e6, true, "a number from 0 to 1e6, in J/mol"}, law.E);
    if (input.has("rates") && input.either("rates", "a")
        && input.either("rates", "b"))
    {
        return bySize(input, "rates", range::positive, sizes.size());
    }
    law.a = input.number("a", range::positive, law.a);
    law.b =
        input.number("b", {-3, true, 3, true, "a number from -3 to 3"}, law.b);
    physics::BySize factors;
    for (const double size : sizes)
    {
        factors.push_back(law.ofSize(size));
    }
    return factors;
}

} // namespace

wordList FuelFeed::keys()
{
    return {
        "analysis",        "flow",       "temperature",   "points",
        "patches",         "sizeShares", "fragmentation", "attrition",
        "particleDensity", "convection", "drying",        "devolatilisation",
        "combustion",      "waterGas",   "boudouard",     "volatileCO",
        "charCO",          "ash",        "volatileHCN"};
}

FuelFeed::FuelFeed(word ownName, const Grid& grid, const Input& input,
                   const physics::BySize& sizes, const dictionary& properties)
    : name(std::move(ownName)),
      analysis(FuelSheet::chosen(input, "analysis", properties, "fuels")),
      flow(input.number("flow", range::positive)),
      temperature(input.number("temperature", kelvin, referenceTemperature)),
      place(grid, input),
      shares(sizeShares(input, sizes)),
      comminution(fireside::comminution(input, sizes.size(), 1e-4)),
      particleDensity(input.number(
          "particleDensity",
          {50, true, 5000, true, "a number from 50 to 5000, in kg/m3"}, 800)),
      convection(bySize(input, "convection", range::fraction, sizes.size(), 0)),
      // The first two are those of Myöhänen's figure 4.14.
      drying{1.4, -0.5, 0, 88},
      devolatilisation{0.8, -0.5, 0.5, 88},
      combustion{0.03, -1, 1, 0},
      dryingRate(readLaw(input, "drying", drying, sizes, false)),
      releaseRate(readLaw(input, "devolatilisation", devolatilisation, sizes)),
      burningRate(readLaw(input, "combustion", combustion, sizes)),
      waterGas(bySize(input, "waterGas", range::nonNegative, sizes.size(), 1)),
      boudouard(
          bySize(input, "boudouard", range::nonNegative, sizes.size(), 1)),
      released(physics::volatileGases(
          analysis.inVolatiles,
          input.number("volatileCO", range::fraction, 0.5), {})),
      burnt(physics::burntGases(analysis.inChar,
                                input.number("charCO", range::fraction, 0.5))),
      bySteam(physics::gasifiedGases(analysis.inChar, physics::species::H2O)),
      byCO2(physics::gasifiedGases(analysis.inChar, physics::species::CO2)),
      volatileHCN(input.number("volatileHCN", range::fraction, 0.5))
{
}

scalar FuelFeed::sensibleHeat() const
{
    constexpr scalar dryCp = 1300, waterCp = 4180; // J/(kg K)
    return flow * (analysis.dryAshFree() * dryCp + analysis.moisture * waterCp)
           * (temperature - referenceTemperature);
}

} // namespace Foam::fireside
