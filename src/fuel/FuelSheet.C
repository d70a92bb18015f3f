// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "fuel/FuelSheet.H"

#include "common/Catalogue.H"
#include "fuel/UltimateAnalysis.H"

namespace Foam::fireside
{

FuelSheet::FuelSheet(const dictionary& dict) : entries(dict)
{
    const Input input(dict, {"proximate", "ultimate", "heatingValue",
                             "higherHeatingValue", "lowerHeatingValue", "nmr",
                             "char"});
    FuelMakeup fuel;
    std::optional<ProximateAnalysis> proximate;
    if (input.has("proximate"))
    {
        proximate.emplace(input);
        volatileMatter = proximate->volatileMatter;
        fuel.moisture = proximate->moisture;
        fuel.dryAsh = proximate->dryAsh.value_or(0);
    }
    const std::optional<StatedHeat> heat = StatedHeat::read(input);
    if (input.has("ultimate"))
    {
        fuel = UltimateAnalysis(input, proximate).makeup(heat);
        ultimate = fuel.elements;
    }
    if (heat)
    {
        if (!ultimate)
        {
            input.refuse(heat->key(), "needs the entry 'ultimate' too");
        }
        heat->check(input, fuel);
        heatingValue = heat->lower(fuel);
    }

    const scalar halogens = fuel.share(Basis::daf) * fuel.halogens;
    moisture = fuel.moisture;
    ash = fuel.share(Basis::dry) * fuel.dryAsh + halogens;
    Info << "    The fuel is fired with moisture " << moisture << " and ash "
         << ash << " by mass";
    if (halogens > 0)
    {
        Info << ". That ash includes " << halogens << " of Cl and F";
    }
    Info << '.' << nl;
}

FuelSheet FuelSheet::chosen(const Input& asker, const word& key,
                            const dictionary& properties, const word& kind)
{
    return FuelSheet(asker.dict().isDict(key)
                         ? asker.subDict(key)
                         : namedFuel(asker, key, properties, kind));
}

dictionary namedFuel(const Input& asker, const word& key,
                     const dictionary& properties, const word& kind)
{
    const Catalogue first(properties, kind);
    const Catalogue second(properties, kind == "coals" ? "fuels" : "coals");
    wordList names = first.names();
    for (const word& name : second.names())
    {
        if (!names.found(name))
        {
            names.append(name);
        }
    }
    const word name = asker.choice(key, names,
                                   ". Define your own under " + kind
                                       + " in firesideProperties");
    const bool isFirst =
        first.isOwn(name) || (first.names().found(name) && !second.isOwn(name));
    return (isFirst ? first : second)[name];
}

} // namespace Foam::fireside
