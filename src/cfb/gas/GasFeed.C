// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "cfb/gas/GasFeed.H"

#include "cfb/boilerInput.H"

namespace Foam::fireside
{

GasFeed::GasFeed(word ownName, const Grid& grid, const dictionary& dict)
    : name(std::move(ownName)),
      flow(Input(dict, {"flow", "temperature", "composition", "points",
                        "patches", "recirculated"})
               .number("flow", range::positive)),
      temperature(Input(dict).number("temperature", kelvin)),
      place(grid, Input(dict))
{
    const Input input(dict);
    const word key = "composition";
    physics::Species fractions = physics::dryAir;
    fractions[physics::species::H2O] = 0.01;
    if (dict.isDict(key))
    {
        const scalarList shares = input.shares(
            key, wordsOf(physics::speciesNames, physics::species::carried),
            2e-3);
        std::copy(shares.begin(), shares.end(), fractions.begin());
    }
    else if (input.has(key))
    {
        const word kind =
            input.choice(key, {"air", "wetFlueGas", "dryFlueGas"},
                         ", or mole fractions as in { O2 0.3; CO2 0.7; }");
        source_ = kind == "air"          ? Source::given
                  : kind == "wetFlueGas" ? Source::wetFlueGas
                                         : Source::dryFlueGas;
    }
    setComposition(fractions);

    const bool follows = source_ != Source::given;
    isRecirculated_ = input.flag("recirculated", follows);
    if (follows && !isRecirculated_)
    {
        input.refuse("recirculated", "cannot be off, because wetFlueGas and "
                                     "dryFlueGas are always recirculated");
    }
}

void GasFeed::setComposition(const physics::Species& fractions)
{
    moles = {};
    physics::addTo(moles, flow / physics::massOf(fractions), fractions);
}

void GasFeed::follow(physics::Species flueGas)
{
    if (source_ == Source::dryFlueGas)
    {
        flueGas[physics::species::H2O] = 0;
    }
    if (source_ != Source::given)
    {
        followedShare_ = flow / physics::massOf(flueGas);
        setComposition(flueGas);
    }
    else if (isRecirculated_)
    {
        const auto dry = [](const physics::Species& gas)
        { return physics::total(gas) - gas[physics::species::H2O]; };
        followedShare_ = dry(moles) / dry(flueGas);
    }
}

} // namespace Foam::fireside
