// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Prints what a solid fuel's analysis means in a furnace. It needs no case.

#include "cfb/fuel/FuelAnalysis.H"
#include "common/output/version.H"
#include "fuel/basis.H"
#include "fuel/fuelOptions.H"

#include <iomanip>
#include <iostream>

using namespace Foam;
using namespace Foam::fireside;
namespace species = ::fireside::physics::species;

namespace
{

void describeOptions()
{
    argList::addNote(
        "Print a fuel's char and volatiles, the gases that they give, its air "
        "demand and\n"
        "its flue gas. Give -fuel, or else -proximate and -ultimate.");
    argList::addOption("fuel", "name",
                       "A fuel of the case's, or of Fireside's");
    argList::addBoolOption("list", "Name the fuels that there are");
    addAnalysisOptions();
    addHeatingValueOptions();
    argList::addOption("volatileCO", "share",
                       "Of the volatiles' CO and CO2, by moles (default: 0.5)");
    argList::addOption("charCO", "share",
                       "The same for the char (default: 0.5)");
    argList::addOption(
        "HCN", "share",
        "Of the volatiles' nitrogen; the rest is NH3 (default: 0)");
    argList::addOption("excessAir", "share", "For the flue gas (default: 0.2)");
}

FuelAnalysis fuelFrom(const argList& args)
{
    const bool named = args.found("fuel");
    if (named == (args.count({"proximate", "ultimate", "ultimateBasis"}) > 0))
    {
        fail(
            "give either -fuel, or -proximate and -ultimate. -help says more.");
    }
    if (args.count({"proximate", "higherHeatingValue", "lowerHeatingValue"})
        > 0)
    {
        // This command has no default for it.
        const dictionary options = entriesFrom(args, {"basis"});
        Input(options).tokens("basis", "one of: " + joined(basisNames()));
    }
    return FuelAnalysis(fuelFromOptions(args, "fuel"));
}

void print(const char* title, const physics::Elements& values,
           scalar factor = 1)
{
    std::cout << title << ":\n ";
    for (std::size_t i = 0; i < values.size(); ++i)
    {
        std::cout << ' ' << physics::elementNames[i] << ' '
                  << factor * values[i];
    }
    std::cout << '\n';
}

void print(const char* title, const physics::Species& moles, bool byMass)
{
    std::cout << title << ":\n ";
    for (std::size_t i = 0; i < moles.size(); ++i)
    {
        if (std::abs(moles[i]) > 1e-12)
        {
            std::cout << ' ' << physics::speciesNames[i] << ' '
                      << moles[i]
                             * (byMass ? physics::molarMasses[i]
                                       : 1 / physics::total(moles));
        }
    }
    std::cout << '\n';
}

void printFlueGas(const FuelAnalysis& fuel, scalar excessAir)
{
    using physics::normalVolume;
    physics::Species flue{};
    physics::addTo(flue, fuel.dryAshFree(),
                   physics::burntGases(fuel.ultimate, 0));
    flue[species::H2O] += fuel.moisture / physics::molarMasses[species::H2O];
    const scalar air = -flue[species::O2] / physics::dryAir[species::O2];
    physics::addTo(flue, (1 + excessAir) * air, physics::dryAir);

    std::cout
        << "For a kg as fired, in J, kg and normal m3:\n  lowerHeatingValue "
        << fuel.heatingValueAsFired() << " stoichiometricAir "
        << air * physics::massOf(physics::dryAir) << " flueGas "
        << physics::massOf(flue) << " flueGasVolume "
        << normalVolume * physics::total(flue) << '\n';
    print("Wet flue gas, mole fractions", flue, false);
    flue[species::H2O] = 0;
    print("Dry flue gas, mole fractions", flue, false);
}

} // namespace

int main(int argc, char* argv[])
{
    answerVersion(argc, argv);
    needNoCase();
    describeOptions();
    const argList args(argc, argv);
    if (args.found("list"))
    {
        listMaterials(args, "fuels");
        return 0;
    }

    const FuelAnalysis fuel = fuelFrom(args);
    const dictionary options =
        entriesFrom(args, {"volatileCO", "charCO", "HCN", "excessAir"});
    const Input input(options);
    const scalar volatileCO = input.number("volatileCO", range::fraction, 0.5);
    const scalar charCO = input.number("charCO", range::fraction, 0.5);
    const scalar HCN = input.number("HCN", range::fraction, 0);
    const scalar excessAir = input.number(
        "excessAir", {0, true, 10, true, "a number from 0 to 10"}, 0.2);

    std::cout << std::setprecision(5)
              << "\nAs fired, mass fractions:\n  fixedCarbon "
              << fuel.fixedCarbon << " volatiles " << fuel.volatiles << " ash "
              << fuel.ash << " moisture " << fuel.moisture << '\n';
    print("Volatiles, mass fractions", fuel.inVolatiles);
    print("Char, mass fractions", fuel.inChar);
    print("Char, mol/kg", physics::atomsOf(fuel.inChar), 1e3);
    print("Gases from a kg of volatiles, kg",
          physics::volatileGases(fuel.inVolatiles, volatileCO, HCN), true);
    print("Gases from burning a kg of char, kg",
          physics::burntGases(fuel.inChar, charCO), true);
    printFlueGas(fuel, excessAir);
    return 0;
}
