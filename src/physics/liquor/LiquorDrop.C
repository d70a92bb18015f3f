// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "physics/liquor/LiquorDrop.H"

#include "physics/fuel/fuelHeat.H"

#include <algorithm>
#include <cmath>
#include <utility>

namespace fireside::physics
{

namespace
{

constexpr double standardTemperature = zeroCelsius + 25;

// J/(kg K), assumed
constexpr double waterCapacity = 4200;
constexpr double solidsCapacity = 2000;
constexpr double charCapacity = 1500;

//- What drying takes for each kg of water [J]
constexpr double dryingHeat = 2.26e6;

//- A stage is taken in stretches of at most this share.
constexpr double longestStretch = 0.01;

//- The stage, and how much of it is done. The end belongs to the last.
std::pair<int, double> stageOf(double progress)
{
    const int stage = std::min(int(progress), int(LiquorDrop::oxidising));
    return {stage, progress - stage};
}

//- The progress after so long, or at the stretch's end if that comes first, and
//  the time that this takes. The rate is that at the middle.
template<class Rate>
std::pair<double, double> stretch(double progress, double time,
                                  const Rate& rate)
{
    const double end =
        std::min(progress + longestStretch, std::floor(progress) + 1);
    const double mean = rate((progress + end) / 2);
    if (mean * time >= end - progress)
    {
        return {end, (end - progress) / mean};
    }
    const double gain =
        time * std::max(rate(progress + std::max(mean, 0.0) * time / 2), 0.0);
    return {std::min(progress + gain, end), time};
}

} // namespace

Surroundings LiquorDrop::Gas::around(double diameter) const
{
    return {temperature,
            ranzMarshall(reynoldsPerMetre * diameter, prandtl) * conductivity
                / diameter,
            0, emissivity, irradiation};
}

LiquorDrop::LiquorDrop(const Liquor& liquor, const Properties& properties,
                       std::shared_ptr<const Ash> smelt)
    : liquor_(liquor),
      properties_(properties),
      smelt_(std::move(smelt))
{
    const double solids = properties.solids;
    std::array<Species, spent> given{};
    given[drying][species::H2O] = (1 - solids) / molarMasses[species::H2O];
    addTo(given[devolatilising], solids, liquor.volatiles);
    given[burningChar][species::CO] = solids * liquor.carbon;
    given[burningChar][species::O2] = -solids * liquor.carbon / 2;
    given[oxidising][species::O2] = -2 * solids * liquor.sulphide;

    masses_[drying] = 1;
    for (int stage = drying; stage < spent; ++stage)
    {
        gases_[stage + 1] = gases_[stage];
        addTo(gases_[stage + 1], 1, given[stage]);
        masses_[stage + 1] = 1 - massOf(gases_[stage + 1]);
    }
}

double LiquorDrop::lastTemperature() const
{
    return 2 * properties_.volatilesTemperature - properties_.dryingTemperature;
}

double LiquorDrop::beadSize(double mass) const
{
    return std::cbrt(mass * properties_.density / properties_.smeltDensity);
}

double LiquorDrop::mass(double progress) const
{
    const auto [stage, done] = stageOf(progress);
    return masses_[stage] + done * (masses_[stage + 1] - masses_[stage]);
}

double LiquorDrop::size(double progress) const
{
    const auto [stage, done] = stageOf(progress);
    const double dry = properties_.drySwelling;
    const double swollen = properties_.swelling;
    switch (stage)
    {
    case drying:
        return dry;
    case devolatilising:
        return dry
               + (swollen - dry) * std::pow(done, properties_.swellingExponent);
    case burningChar:
        return std::cbrt((1 - done) * swollen * swollen * swollen
                         + done * masses_[oxidising] * properties_.density
                               / properties_.smeltDensity);
    default:
        return beadSize(mass(progress));
    }
}

double LiquorDrop::progressOf(double mass, double size) const
{
    const auto within = [&](int stage)
    {
        // Round-off must not take it back into a stage that it has ended.
        constexpr double rounding = 1e-11;
        const double change = masses_[stage + 1] - masses_[stage];
        const double done = change == 0 ? 1 : (mass - masses_[stage]) / change;
        return stage + (done < rounding ? 0 : done > 1 - rounding ? 1 : done);
    };

    // A bead gains mass, so it may weigh what it did as a char, but is smaller.
    const double losing = within(mass > masses_[devolatilising] ? drying
                                 : mass > masses_[burningChar]  ? devolatilising
                                                                : burningChar);
    constexpr double margin = 1.01; // for a file's rounding
    if (mass > margin * masses_[spent])
    {
        return losing;
    }
    const double gaining = within(oxidising);
    return std::abs(this->size(losing) - size)
                   < std::abs(this->size(gaining) - size)
               ? losing
               : gaining;
}

Species LiquorDrop::gases(double progress) const
{
    const auto [stage, done] = stageOf(progress);
    Species given{};
    addTo(given, 1 - done, gases_[stage]);
    addTo(given, done, gases_[stage + 1]);
    return given;
}

double LiquorDrop::heatingValue(double progress) const
{
    const double solids = properties_.solids;
    const double ofSmelt = solids * liquor_.sulphide * Liquor::sulphideHeat;
    const double dry = solids * liquor_.heatingValue;
    const std::array<double, spent + 1> values{
        dry - (1 - solids) * waterLatentHeat, dry,
        ofSmelt + solids * liquor_.carbon * Liquor::carbonHeat, ofSmelt, 0};
    const auto [stage, done] = stageOf(progress);
    return values[stage] + done * (values[stage + 1] - values[stage]);
}

double LiquorDrop::sensibleHeat(double progress, double temperature) const
{
    const double carbon =
        progress < oxidising ? mass(progress) - masses_[oxidising] : 0;
    return carbon * charCapacity * (temperature - standardTemperature)
           + (mass(progress) - carbon)
                 * (smelt_->enthalpy(temperature)
                    - smelt_->enthalpy(standardTemperature));
}

double LiquorDrop::enthalpy(const State& state) const
{
    const auto [stage, done] = stageOf(state.progress);
    if (stage >= burningChar)
    {
        return heatingValue(state.progress)
               + sensibleHeat(state.progress, state.temperature);
    }
    const double solids = properties_.solids;
    const std::array<double, 3> sensible{
        (solids * solidsCapacity + (1 - solids) * waterCapacity)
            * (properties_.firingTemperature - standardTemperature),
        solids * solidsCapacity
            * (properties_.dryingTemperature - standardTemperature),
        sensibleHeat(burningChar, lastTemperature())};
    return heatingValue(state.progress) + (1 - done) * sensible[stage]
           + done * sensible[stage + 1];
}

double LiquorDrop::oxygenFlow(const Gas& gas, double diameter) const
{
    // The diffusivity goes as T^1.75/p, so its product with the gas's moles in
    // a m3 does not depend on the pressure [kmol/(m s)].
    const double transport =
        properties_.oxygenDiffusivity * std::pow(gas.temperature / 1273, 1.75)
        * atmosphere / (gasConstantPerKmol * gas.temperature);
    constexpr double flueGasMolarMass = 29;
    const double schmidt = gas.viscosity / (flueGasMolarMass * transport);
    return pi * diameter
           * ranzMarshall(gas.reynoldsPerMetre * diameter, schmidt) * transport
           * gas.oxygen;
}

double LiquorDrop::takeHeat(Step& step, double firedDiameter, const Gas& gas,
                            double time) const
{
    const double start = step.state.progress;
    const bool isWet = start < devolatilising;
    const double T = isWet ? properties_.dryingTemperature
                           : properties_.volatilesTemperature;
    const double needed = isWet
                              ? (1 - properties_.solids) * dryingHeat
                              : properties_.solids * properties_.volatilesHeat;
    const auto areaPerMass = [&](double size)
    { return 6 * size * size / (properties_.density * firedDiameter); };
    const auto [reached, taken] =
        stretch(start, time,
                [&](double progress)
                {
                    const double now = size(progress);
                    const Surroundings around = gas.around(now * firedDiameter);
                    return areaPerMass(now)
                           * (around.convection(T) + around.radiation(T))
                           / needed;
                });
    step.isStalled = reached == start && time > 1e-9;
    if (reached > start)
    {
        const double middle = size((start + reached) / 2);
        step.radiated += taken * areaPerMass(middle)
                         * gas.around(middle * firedDiameter).radiation(T);
        step.state = {reached, reached < burningChar ? T : lastTemperature()};
    }
    return taken;
}

double LiquorDrop::takeOxygen(Step& step, double firedDiameter, const Gas& gas,
                              double time) const
{
    const double start = step.state.progress;
    const bool isChar = start < oxidising;
    const double fired = properties_.density * pi / 6 * firedDiameter
                         * firedDiameter * firedDiameter;

    // C + O2/2 = CO, and Na2S + 2 O2 = Na2SO4 [kmol and J]
    const double fuel =
        properties_.solids * (isChar ? liquor_.carbon : liquor_.sulphide);
    const double needed = fuel * (isChar ? 0.5 : 2);
    const double released =
        fuel
        * (isChar ? Liquor::carbonHeat - Liquor::monoxideHeat
                  : Liquor::hotSulphideHeat);
    const auto rate = [&](double progress)
    {
        const double diameter =
            firedDiameter * size(isChar ? progress : double(oxidising));
        return oxygenFlow(gas, diameter) / (fired * needed);
    };
    const auto [reached, taken] = start < spent && needed > 0
                                      ? stretch(start, time, rate)
                                      : std::pair(double(spent), time);

    const double middle = (start + reached) / 2;
    const double diameter = firedDiameter * size(middle);
    const double exposure = taken * pi * diameter * diameter / fired;
    Surroundings around = gas.around(diameter);
    around.source = released * (reached - start) / exposure;
    const double smelt = isChar ? masses_[oxidising] : mass(middle);
    const Heating heating =
        heat(*smelt_, around, step.state.temperature, exposure,
             {smelt, (mass(middle) - smelt) * charCapacity});
    step.radiated += heating.radiated;
    step.state = {reached, heating.temperature};
    return taken;
}

LiquorDrop::Step LiquorDrop::burn(const State& start, double firedDiameter,
                                  const Gas& gas, double time) const
{
    Step step{start};
    while (time > 0)
    {
        time -= step.state.progress < burningChar
                    ? takeHeat(step, firedDiameter, gas, time)
                    : takeOxygen(step, firedDiameter, gas, time);
    }
    return step;
}

} // namespace fireside::physics
