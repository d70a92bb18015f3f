// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Writes a coal's volatile gases, their reactions and the parcels' composition.

#include "coal/coalOptions.H"
#include "coal/compositionText.H"
#include "coal/structureOf.H"
#include "common/output/version.H"
#include "physics/coal/Cpd.H"
#include "speciesText.H"

#include <OSspecific.H>

#include <iostream>
#include <map>

using namespace Foam;
using namespace Foam::fireside;
using ::fireside::VolatileGas;

namespace
{

void describeOptions()
{
    argList::addNote(
        "Write a coal's volatile species, their global reactions and the "
        "parcels' composition\ninto constant, with elements and heat "
        "balanced.");
    addCoalOptions();
    addHeatingValueOptions();
    argList::addOption("yield", "fraction",
                       "Give one gas, which is this share of the daf coal, for "
                       "another devolatilisation model than CPD");
    argList::addBoolOption("overwrite", "Replace the files, if they exist");
}

//- Tar is like the coal, so the rest ends as the same light gas and char
//  however much tar a parcel gives.
std::vector<VolatileGas> cpdGases(const physics::CoalStructure& structure,
                                  const physics::Fuel& coal)
{
    physics::Cpd model(structure, physics::atmosphere);
    model.heat(300, 1800, 0.015);
    const scalar gas = structure.greatestLightGas();
    if (coal.volatiles(gas).atoms[physics::element::C] < 0)
    {
        const scalar least = physics::leastLightGas(
            coal.atoms[physics::element::C]
            * physics::atomicMasses[physics::element::C]);
        fail("by its nmr, the char would need more carbon than the coal has. "
             "Raise sideChainMass to "
             + name(std::ceil(10 * structure.withLightGas(least).sideChainMass)
                    / 10)
             + ", or leave nmr out");
    }
    return {{"tar", 300, model.tar(), coal},
            {"lightGas", 20, (1 - model.tar()) * gas, coal.volatiles(gas)}};
}

void check(const VolatileGas& gas)
{
    if (gas.fuel.atoms[physics::element::C] < 0)
    {
        fail("the char would need more carbon than the coal has. Give a higher "
             "-yield");
    }
    if (gas.oxygenToCO() <= 0 || gas.fuel.heatingValue <= 0)
    {
        fail("the " + gas.name
             + " would not burn. Check the oxygen and the "
               "heating value, or give a higher -yield");
    }
}

//- All or none
void writeFiles(const argList& args,
                const std::map<std::string, std::string>& files)
{
    const fileName folder = args.path() / "constant";
    for (const auto& [name, text] : files)
    {
        if (exists(folder / name) && !args.found("overwrite"))
        {
            fail("constant/" + name + " exists. Give -overwrite to replace it");
        }
    }
    mkDir(folder);
    for (const auto& [name, text] : files)
    {
        rm(folder / name);
        writeNewFile(folder / name, text);
        std::cout << "Wrote constant/" << name << '\n';
    }
}

} // namespace

int main(int argc, char* argv[])
{
    answerVersion(argc, argv);
    needNoCase();
    describeOptions();
    const argList args(argc, argv);
    const FuelSheet coal = coalFrom(args);
    if (!coal.ultimate || !coal.heatingValue)
    {
        fail("the coal needs an ultimate analysis, and a higherHeatingValue or "
             "a lowerHeatingValue, as entries or as options");
    }
    const physics::Fuel fuel{physics::atomsOf(*coal.ultimate),
                             *coal.heatingValue};

    std::vector<VolatileGas> gases;
    if (args.found("yield"))
    {
        const dictionary options = entriesFrom(args, {"yield"});
        const scalar yield = Input(options).number("yield", range::aboveZero);
        gases = {{"volatiles", 40, yield, fuel.volatiles(yield)}};
    }
    else
    {
        gases = cpdGases(structureOf(coal), fuel);
    }

    Shares shares;
    scalar released = 0;
    for (const VolatileGas& gas : gases)
    {
        check(gas);
        shares.emplace_back(gas.name, gas.yield);
        released += gas.yield;
        std::cout << gas.name << ": " << gas.yield
                  << " of the daf coal, with a "
                  << "lower heating value of " << gas.fuel.heatingValue
                  << " J/kg\n";
    }
    constexpr scalar airForOxygen = 137.74; // kg/kmol
    std::cout << "A kg of the coal needs "
              << coal.dryAshFree() * fuel.oxygenDemand() * airForOxygen
              << " kg of air.\n";

    writeFiles(
        args,
        {{"volatileSpecies", "// Include this in thermophysicalProperties.\n"
                                 + speciesText(gases)},
         {"volatileReactions",
          "// Include this in eddyDissipationCoeffs, or in a stock "
          "model's reactions.\n"
              + reactionsText(gases)},
         {"parcelComposition",
          "// Include this under subModels in the cloud's dictionary.\n\n"
              + compositionText(coal, released, shares)}});
    return 0;
}
