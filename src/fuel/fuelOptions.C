// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "fuel/fuelOptions.H"

#include "fuel/basis.H"

namespace Foam::fireside
{

namespace
{

dictionary describedFuel(const Input& options)
{
    dictionary fuel("commandLine");
    const auto addList =
        [&](const word& option, const wordList& keys, const word& basis)
    {
        if (options.has(option))
        {
            dictionary entries = namedNumbers(options, option, keys);
            if (options.has(basis))
            {
                entries.add("basis", options.choice(basis, basisNames()));
            }
            fuel.add(option, entries);
        }
    };
    wordList elements{"C", "H", "O", "N", "S"};
    if (options.has("ultimate")
        && options.numbers("ultimate", range::any).size() > elements.size())
    {
        elements.append("Cl");
    }
    addList("nmr",
            {"p0", "c0", "coordinationNumber", "clusterMass", "sideChainMass"},
            word::null);
    addList("proximate", {"volatiles", "fixedCarbon", "ash", "moisture"},
            "basis");
    addList("ultimate", elements,
            options.has("ultimateBasis") ? "ultimateBasis" : "basis");
    return fuel;
}

void replaceHeatingValue(dictionary& fuel, const Input& options)
{
    if (!options.has("higherHeatingValue") && !options.has("lowerHeatingValue"))
    {
        return;
    }
    const word kind = options.either("higherHeatingValue", "lowerHeatingValue")
                          ? "higher"
                          : "lower";
    const word key = kind + "HeatingValue";
    for (const char* old :
         {"heatingValue", "higherHeatingValue", "lowerHeatingValue"})
    {
        fuel.remove(old);
    }
    if (!options.has("basis"))
    {
        fuel.add(new primitiveEntry(key, options.dict().lookup(key)));
        return;
    }
    dictionary heat;
    heat.add("basis", options.choice("basis", basisNames()));
    heat.add(new primitiveEntry(kind, options.dict().lookup(key)));
    fuel.add("heatingValue", heat);
}

} // namespace

void addAnalysisOptions()
{
    argList::addOption("proximate", "list",
                       "'(volatiles fixedCarbon ash moisture)'");
    argList::addOption("ultimate", "list", "'(C H O N S)' or '(C H O N S Cl)'");
    argList::addOption("basis", "name",
                       "Of the analyses and any heating value: asFired, dry "
                       "or daf");
    argList::addOption("ultimateBasis", "name", "If that analysis has another");
}

void addHeatingValueOptions()
{
    argList::addOption("higherHeatingValue", "J/kg",
                       "On the basis that -basis gives, or else as fired");
    argList::addOption("lowerHeatingValue", "J/kg", "In place of the higher");
}

FuelSheet fuelFromOptions(const argList& args, const word& option)
{
    const dictionary entries = entriesFrom(
        args, {option, "nmr", "proximate", "ultimate", "basis", "ultimateBasis",
               "higherHeatingValue", "lowerHeatingValue"});
    const Input options(entries);
    dictionary fuel =
        options.has(option)
            ? namedFuel(options, option, commandProperties(args), option + 's')
            : describedFuel(options);
    replaceHeatingValue(fuel, options);
    return FuelSheet(fuel);
}

} // namespace Foam::fireside
