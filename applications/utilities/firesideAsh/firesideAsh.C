// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Prints an ash's melting curve and its four temperatures. It needs no case.

#include "ash/Ashes.H"
#include "ash/MeltingModel.H"
#include "common/input/commandLine.H"
#include "common/output/version.H"
#include "sampleTable.H"

#include <OSspecific.H>
#include <boost/algorithm/string/join.hpp>

#include <iomanip>
#include <iostream>
#include <set>
#include <sstream>

using namespace Foam;
using namespace Foam::fireside;

namespace
{

void describeOptions()
{
    argList::addNote(
        "Print an ash's melting curve and its four temperatures.\nGive one of "
        "-ash, -analysis, -massPercent, -chloride, -table and -temperatures, "
        "or else -list.");
    argList::addOption("ash", "name", "An ash of the case's, or of Fireside's");
    argList::addBoolOption("list", "Name the ashes that there are");
    argList::addOption("analysis", "file",
                       "A laboratory's table of Na, K, Cl, SO4 and CO3, with a "
                       "sample to a row or to a column");
    argList::addOption(
        "massPercent", "entries",
        "One analysis: '{ Na 30.5; K 4.2; Cl 3.1; SO4 54; CO3 8; }'");
    argList::addOption("map", "file.svg",
                       "Draw the sticky temperature against chloride and "
                       "potassium, with the analyses on it");
    argList::addOption("chloride", "percent",
                       "The lever rule, for this mole per cent of Cl/(Na + K)");
    argList::addOption("table", "file", "A table in a text or CSV file");
    argList::addOption("temperatures", "list",
                       "'(firstMelting T15 T70 completeMelting)'");
    argList::addOption("temperatureUnit", "unit",
                       "Of -table or -temperatures: degC, K or degF");
    argList::addOption("liquidUnit", "unit", "Of -table: percent or fraction");
    argList::addOption("temperatureColumn", "number", "Of -table, from 1");
    argList::addOption("liquidColumn", "number", "Of -table, from 1");
    argList::addOption("step", "kelvins", "Between the rows (default: 10)");
    argList::addOption("csv", "file", "Write the rows to a new file too");
}

Ashes knownAshes(const argList& args)
{
    return {commandProperties(args), propertiesPath(args).toAbsolute().path()};
}

//- The ash of -massPercent. Its braces and its last semicolon may be left out.
SharedAsh analysedAsh(const argList& args)
{
    std::string entries = args["massPercent"];
    for (char& c : entries)
    {
        c = c == '{' || c == '}' ? ' ' : c;
    }
    entries.erase(entries.find_last_not_of("; \n\t") + 1);
    IStringStream text("meltingCurve { type saltMixture; massPercent { "
                       + entries + "; } }");
    dictionary ash("commandLine");
    ash.read(text);
    return std::make_shared<const physics::Ash>(readAsh(ash, cwd()));
}

void drawMap(const argList& args, const std::vector<NamedSalts>& ashes)
{
    if (args.found("map"))
    {
        writeNewFile(args["map"], stickyMap(ashes));
        std::cout << "Drew " << args["map"].c_str() << '\n';
    }
}

//- It fails at the end if any sample is refused.
void showSamples(const argList& args)
{
    const SampleTable table(args["analysis"]);
    if (!table.ashes.empty())
    {
        std::cout << '\n' << table.printed() << std::flush;
        if (args.found("csv"))
        {
            writeNewFile(args["csv"], table.csv());
        }
        drawMap(args, table.ashes);
    }
    if (!table.refusals.empty())
    {
        fail(boost::join(table.refusals, "\n"));
    }
}

physics::MeltingCurve curveFrom(const argList& args)
{
    dictionary curve = entriesFrom(args, {"temperatureUnit", "liquidUnit",
                                          "temperatureColumn", "liquidColumn"});
    if (args.found("chloride"))
    {
        curve.add("type", word("leverRule"));
        curve.add(
            new primitiveEntry("chlorideMolePercent", args.lookup("chloride")));
    }
    else if (args.found("table"))
    {
        curve.add("type", word("table"));
        curve.add(new primitiveEntry("file", token(args["table"])));
    }
    else
    {
        const dictionary given = entriesFrom(args, {"temperatures"});
        const scalarList values =
            Input(given).numbers("temperatures", range::any);
        const wordList keys{"firstMelting", "T15", "T70", "completeMelting"};
        if (values.size() != keys.size())
        {
            fail("-temperatures needs four: " + joined(keys));
        }
        curve.add("type", word("fourTemperatures"));
        forAll(keys, i)
        {
            curve.add(keys[i], values[i]);
        }
    }
    return MeltingModel::read(curve, cwd());
}

//- Round temperatures in °C across the melting range, and its two ends [K]
std::set<double> rowTemperatures(const physics::MeltingCurve& curve,
                                 double step)
{
    const double first = curve.firstMelting();
    const double last = curve.completeMelting();
    std::set<double> rows{first, last};
    const double margin = physics::MeltingCurve::jumpWidth;
    const auto from =
        long(std::floor((first - margin - physics::zeroCelsius) / step));
    const auto to = long(std::ceil((last - physics::zeroCelsius) / step));
    for (long i = from; i <= to; ++i)
    {
        const double T = physics::zeroCelsius + double(i) * step;
        if (std::abs(T - first) > 1e-6 && std::abs(T - last) > 1e-6)
        {
            rows.insert(T);
        }
    }
    return rows;
}

void printTemperatures(const physics::MeltingCurve& curve)
{
    std::cout << std::fixed << std::setprecision(2);
    for (const auto& [name, T] :
         {std::pair("firstMelting", curve.firstMelting()),
          std::pair("T15", curve.temperatureAt(physics::stickyFraction)),
          std::pair("T70", curve.temperatureAt(physics::flowingFraction)),
          std::pair("completeMelting", curve.completeMelting())})
    {
        std::cout << std::left << std::setw(16) << name << std::right
                  << std::setw(8) << T - physics::zeroCelsius << " °C"
                  << std::setw(10) << T << " K\n";
    }
}

void printRows(const physics::MeltingCurve& curve, const SharedAsh& ash,
               const std::set<double>& rows)
{
    std::cout << "\n  T (°C)     T (K)  liquid (-)"
              << (ash ? "  h over 25 °C (kJ/kg)\n" : "\n");
    for (const double T : rows)
    {
        std::cout << std::setprecision(2) << std::setw(8)
                  << T - physics::zeroCelsius << std::setw(10) << T
                  << std::setprecision(4) << std::setw(12)
                  << curve.liquidFraction(T);
        if (ash)
        {
            const double gain =
                ash->enthalpy(T) - ash->enthalpy(physics::zeroCelsius + 25);
            std::cout << std::setprecision(1) << std::setw(12) << gain / 1000;
        }
        std::cout << '\n';
    }
}

//- As a table that Fireside reads back
void writeRows(const std::string& path, const physics::MeltingCurve& curve,
               const std::set<double>& rows)
{
    std::ostringstream file;
    file << "temperature (K),liquid (-)\n" << std::setprecision(10);
    for (const double T : rows)
    {
        if (T == curve.firstMelting() && curve.liquidFraction(T) > 0)
        {
            file << T << ",0\n";
        }
        file << T << ',' << curve.liquidFraction(T) << '\n';
    }
    writeNewFile(path, file.str());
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
        for (const word& name : knownAshes(args).names())
        {
            std::cout << name << '\n';
        }
        return 0;
    }
    if (args.count({"ash", "analysis", "massPercent", "chloride", "table",
                    "temperatures"})
        != 1)
    {
        fail("give one of -ash, -analysis, -massPercent, -chloride, -table and "
             "-temperatures. -help says more.");
    }
    if (args.found("map") && fileName(args["map"]).ext() != "svg")
    {
        fail("-map draws an SVG picture. Give a name that ends in .svg");
    }
    if (args.found("analysis"))
    {
        showSamples(args);
        return 0;
    }

    const dictionary options = entriesFrom(args, {"ash", "step"});
    const Input input(options);
    const SharedAsh ash = args.found("ash") ? knownAshes(args).named(input)
                          : args.found("massPercent") ? analysedAsh(args)
                                                      : nullptr;
    if (args.found("map") && !(ash && ash->salts()))
    {
        fail("-map needs -analysis, -massPercent, or an -ash of the type "
             "saltMixture");
    }
    const physics::MeltingCurve curve = ash ? ash->curve() : curveFrom(args);
    const std::set<double> rows = rowTemperatures(
        curve,
        input.number(
            "step", {0.01, true, 1e3, true, "a number from 0.01 to 1000"}, 10));

    if (args.found("csv"))
    {
        writeRows(args["csv"], curve, rows);
    }
    std::cout << '\n';
    printTemperatures(curve);
    printRows(curve, ash, rows);
    if (ash && ash->salts())
    {
        drawMap(args, {{args.getOrDefault<word>("ash", "ash"), *ash->salts()}});
    }
    return 0;
}
