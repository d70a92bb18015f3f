// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "sampleTable.H"

#include "LabSheet.H"
#include "ash/saltInput.H"
#include "common/output/CsvFile.H"
#include "physics/ash/SaltEquilibrium.H"

#include <iomanip>
#include <sstream>

namespace Foam::fireside
{

namespace
{

const std::vector<std::pair<std::string, std::string>> sampleColumns{
    {"Cl", "mol %"},          {"K", "mol %"},
    {"CO3", "mol %"},         {"S", "mol %"},
    {"firstMelting", "degC"}, {"T15", "degC"},
    {"T70", "degC"},          {"completeMelting", "degC"},
    {"latentHeat", "kJ/kg"}};

std::vector<double> figuresOf(const physics::SaltMix& salts)
{
    namespace ion = physics::ion;
    std::vector<double> figures;
    for (const int i : {ion::Cl, ion::K, ion::CO3, ion::S})
    {
        figures.push_back(100 * salts.ratios[i]);
    }
    const physics::SaltEquilibrium melt(salts);
    for (const double liquid :
         {0.0, physics::stickyFraction, physics::flowingFraction, 1.0})
    {
        figures.push_back(melt.withLiquid(liquid).temperature
                          - physics::zeroCelsius);
    }
    figures.push_back(melt.latentHeat() / 1000);
    return figures;
}

//- In letters, which UTF-8 may give several bytes
int lengthOf(const std::string& text)
{
    return int(std::count_if(text.begin(), text.end(),
                             [](char c) { return (c & 0xc0) != 0x80; }));
}

} // namespace

SampleTable::SampleTable(const std::string& path)
{
    for (const auto& [name, analysis] : LabSheet(path).samples())
    {
        Info << name.c_str() << ':' << nl;
        const std::string subject = "The analysis of '" + name + "'";
        const Closure closure = closeAndCheck(analysis, subject);
        if (closure.salts)
        {
            ashes.push_back({name, *closure.salts});
        }
        else
        {
            refusals.push_back(subject + ' ' + closure.problem + '.');
        }
    }
}

std::string SampleTable::printed() const
{
    int longest = lengthOf("sample");
    for (const NamedSalts& ash : ashes)
    {
        longest = std::max(longest, lengthOf(ash.name));
    }
    std::ostringstream text;
    text << std::fixed << std::setprecision(2);
    const auto line = [&](const std::string& name, const auto& cellAt)
    {
        text << name << std::string(longest - lengthOf(name), ' ');
        for (std::size_t i = 0; i < sampleColumns.size(); ++i)
        {
            text << std::setw(std::max(lengthOf(sampleColumns[i].first), 6) + 2)
                 << cellAt(i);
        }
        text << '\n';
    };
    line("sample", [](std::size_t i) { return sampleColumns[i].first; });
    line("", [](std::size_t i) { return sampleColumns[i].second; });
    for (const NamedSalts& ash : ashes)
    {
        line(ash.name, [figures = figuresOf(ash.salts)](std::size_t i)
             { return figures[i]; });
    }
    return text.str();
}

std::string SampleTable::csv() const
{
    std::ostringstream text;
    text << "sample" << std::fixed << std::setprecision(3);
    for (const auto& [heading, unit] : sampleColumns)
    {
        text << ',' << heading << " (" << unit << ')';
    }
    for (const NamedSalts& ash : ashes)
    {
        text << '\n' << CsvFile::cell(ash.name);
        for (const double figure : figuresOf(ash.salts))
        {
            text << ',' << figure;
        }
    }
    return text.str() + '\n';
}

} // namespace Foam::fireside
