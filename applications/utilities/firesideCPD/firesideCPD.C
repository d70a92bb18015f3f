// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Prints a coal's yields along a temperature history. It needs no case.

#include "cloudEntries.H"
#include "coal/coalOptions.H"
#include "coal/structureOf.H"
#include "common/input/commandLine.H"
#include "common/output/version.H"
#include "heating.H"
#include "physics/coal/Cpd.H"

#include <iomanip>
#include <iostream>
#include <sstream>

using namespace Foam;
using namespace Foam::fireside;

namespace
{

void describeOptions()
{
    argList::addNote(
        "Print a coal's yields of tar, light gas and char, by the CPD model.\n"
        "Give one of -coal, -nmr and -ultimate, and then -rate and -T, or else "
        "-history.");
    addCoalOptions();
    argList::addBoolOption("list", "Name the coals that there are");
    argList::addOption("rate", "K/s", "The heating rate, from 300 K");
    argList::addOption("T", "K", "The final temperature");
    argList::addOption("hold", "s", "The time at it (default: 0)");
    argList::addOption("p", "Pa", "The pressure (default: 101325)");
    argList::addOption("history", "file", "A table of time and temperature");
    argList::addOption("timeUnit", "unit", "Of -history: s, ms, us, min or h");
    argList::addOption("temperatureUnit", "unit",
                       "Of -history: degC, K or degF");
    argList::addOption("timeColumn", "number", "Of -history, from 1");
    argList::addOption("temperatureColumn", "number", "Of -history, from 1");
    argList::addOption("csv", "file", "Write the rows to a new file too");
}

std::vector<Moment> heatingFrom(const argList& args)
{
    const wordList ofRamp{"rate", "T", "hold"};
    const wordList ofTable{"timeUnit", "temperatureUnit", "timeColumn",
                           "temperatureColumn"};
    const bool tabled = args.found("history");
    if (args.count(tabled ? ofRamp : ofTable) > 0)
    {
        fail("give either -rate, -T and -hold, or -history with its units");
    }
    const dictionary options = entriesFrom(args, tabled ? ofTable : ofRamp);
    return tabled ? readHistory(args["history"], Input(options))
                  : rampAndHold(Input(options));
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
        listMaterials(args, "coals");
        return 0;
    }

    const FuelSheet coal = coalFrom(args);
    const physics::CoalStructure structure = structureOf(coal);
    const std::vector<Moment> moments = heatingFrom(args);
    const dictionary options = entriesFrom(args, {"p"});
    physics::Cpd model(structure, Input(options).number("p", pressureRange,
                                                        physics::atmosphere));

    std::ostringstream csv;
    csv << "time (s),temperature (K),tar,lightGas,char,metaplast,crosslinked\n"
        << std::setprecision(10);
    std::cout
        << "\n    time (s)     T (K)       tar  lightGas      char metaplast\n";
    Moment last = moments.front();
    for (const Moment& now : moments)
    {
        model.heat(last.temperature, now.temperature, now.time - last.time);
        last = now;
        csv << now.time << ',' << now.temperature;
        std::cout << std::defaultfloat << std::setprecision(6) << std::setw(12)
                  << now.time << std::fixed << std::setprecision(1)
                  << std::setw(10) << now.temperature << std::setprecision(4);
        for (const double yield : {model.tar(), model.lightGas(),
                                   model.charYield(), model.metaplast()})
        {
            csv << ',' << yield;
            std::cout << std::setw(10) << yield;
        }
        csv << ',' << model.crosslinked() << '\n';
        std::cout << '\n';
    }
    if (args.found("csv"))
    {
        writeNewFile(args["csv"], csv.str());
    }

    // The parcels start with all that can leave, however far this history went.
    physics::Cpd finished = model;
    finished.heat(last.temperature, 2000, 0.01);
    finished.heat(2000, 2000, 1);
    std::cout << '\n';
    printCloudEntries(std::cout, coal, 1 - finished.charYield());
    std::cout << "\ntar " << model.tar() << " lightGas " << model.lightGas()
              << " char " << model.charYield() << '\n';
    return 0;
}
