// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "ash/MeltingModel.H"
#include "ash/meltingRows.H"
#include "common/input/tableColumns.H"
#include "common/input/textFile.H"
#include "common/output/runSummary.H"

#include <addToRunTimeSelectionTable.H>

#include <algorithm>

namespace Foam::fireside
{

namespace
{

using Row = MeltingRows::Row;
using Points = std::vector<physics::MeltingCurve::Point>;

// Shares of the whole: what is taken for a program's or an instrument's noise
constexpr scalar greatestDip = 0.02;
constexpr scalar lastDigits = 0.005;

scalar mostLiquid(const MeltingRows& table)
{
    return std::max_element(table.rows.begin(), table.rows.end(),
                            [](const Row& a, const Row& b)
                            { return a.liquid < b.liquid; })
        ->liquid;
}

//- Whether several rows are at the highest liquid content
bool levelsOff(const MeltingRows& table)
{
    const scalar level = (1 - lastDigits / 5) * mostLiquid(table);
    return std::count_if(table.rows.begin(), table.rows.end(),
                         [&](const Row& row) { return row.liquid > level; })
           > 1;
}

//- The number that stands for all liquid. As a curve must come near it, the
//  numbers themselves tell where nothing else does.
scalar wholeOf(const MeltingRows& table, const Input& input)
{
    const word unit =
        agreedUnit({table.file, table.headerLine, table.liquidUnit}, input,
                   "liquidUnit", {"percent", "fraction"});
    if (table.scale == MeltingRows::Scale::phases)
    {
        return 1;
    }
    const scalar most = mostLiquid(table);
    const scalar whole =
        unit == "percent" || (unit.empty() && most > 2) ? 100 : 1;
    if (table.scale == MeltingRows::Scale::grams && unit.empty()
        && mag(most / whole - 1) > lastDigits && levelsOff(table))
    {
        Caution() << table.file.c_str()
                  << " gives the liquid's mass, but not the ash's." << nl
                  << "    It levels off at " << most
                  << ", which is taken to be all of the ash.";
        return most;
    }
    return whole;
}

//- Stop at the first row that breaks the order, and then have the rows rise
void orderRows(MeltingRows& table)
{
    auto& rows = table.rows;
    const auto step = [](const Row& a, const Row& b)
    {
        return a.temperature == b.temperature ? b.liquid - a.liquid
                                              : b.temperature - a.temperature;
    };

    // By the majority, so that one bad row is blamed and not all the others
    label rises = 0;
    for (std::size_t i = 1; i < rows.size(); ++i)
    {
        const scalar change = step(rows[i - 1], rows[i]);
        rises += label(change > 0) - label(change < 0);
    }
    const scalar order = rises < 0 ? -1 : 1;

    for (std::size_t i = 1; i < rows.size(); ++i)
    {
        const Row& a = rows[i - 1];
        const Row& b = rows[i];
        const std::string before = " on line " + std::to_string(a.line);
        if (order * (b.temperature - a.temperature) < 0)
        {
            refuseLine(table.file, b.line,
                       "the temperature " + name(b.temperature)
                           + " is out of order, after " + name(a.temperature)
                           + before);
        }
    }
    if (order < 0)
    {
        std::reverse(rows.begin(), rows.end());
    }
}

//- Hold the level across small dips, and stop at a deep one
void evenOutDips(MeltingRows& table, scalar whole)
{
    Row peak{0, 0, 0};
    Row deepest{0, 0, 0};
    label dips = 0;
    for (Row& row : table.rows)
    {
        const scalar depth = peak.liquid - row.liquid;
        if (depth > greatestDip * whole)
        {
            refuseLine(
                table.file, row.line,
                "the curve is not monotonic. The liquid content must "
                "not fall by over 2% as the temperature rises, but it is "
                    + name(row.liquid) + " at " + name(row.temperature)
                    + ", and " + name(peak.liquid) + " at "
                    + name(peak.temperature) + " on line "
                    + std::to_string(peak.line));
        }
        if (depth <= 0)
        {
            peak = row;
            continue;
        }
        ++dips;
        if (depth > deepest.liquid)
        {
            deepest = {row.line, row.temperature, depth};
        }
        row.liquid = peak.liquid;
    }
    if (dips > 0)
    {
        Info << "    Evened out dips of the liquid content in " << dips
             << " of the rows. The deepest is " << 100 * deepest.liquid / whole
             << "% of the ash, on line " << deepest.line << '.' << nl;
    }
}

//- For a table that ends a little off 100%. As its last digits drift, the first
//  row that comes near the end is taken for complete melting.
void scaleToWhole(Points& points)
{
    const scalar end = points.back().liquid;
    for (auto& point : points)
    {
        point.liquid =
            point.liquid > end * (1 - lastDigits / 5) ? 1 : point.liquid / end;
    }
    Info << "    The table ends at " << 100 * end
         << "% liquid, which is evened out to 100%." << nl;
}

//- A table that stops just short of all liquid goes on along its last slope
void complete(Points& points, const MeltingRows& table)
{
    const auto last = points.back();
    if (last.liquid >= 1 && last.liquid < 1 + 1e-4)
    {
        for (auto& point : points)
        {
            point.liquid = min(point.liquid, 1.0);
        }
        return;
    }
    const auto before = points[points.size() > 1 ? points.size() - 2 : 0];
    constexpr scalar longest = 50; // K
    const scalar gain = last.liquid - before.liquid;
    const scalar reach =
        (last.temperature - before.temperature) * (1 - last.liquid);
    // Among phases, a trace of such as spinel may never melt.
    const scalar shortfall =
        table.scale == MeltingRows::Scale::phases ? greatestDip : lastDigits;
    if (last.liquid > 1
        || (last.liquid >= 1 - shortfall
            && (levelsOff(table) || reach > longest * gain)))
    {
        scaleToWhole(points);
        return;
    }
    if (last.liquid < 0.9 || gain == 0 || reach > longest * gain)
    {
        refuseLine(table.file, table.rows.back().line,
                   "the table ends at " + name(100 * last.liquid)
                       + "% liquid. Add a row for complete melting, or mend "
                         "the unit of the liquid content");
    }
    points.push_back({last.temperature + reach / gain, 1});
    Info << "    The table ends at " << 100 * last.liquid
         << "% liquid. Its last slope leads to 100% at "
         << points.back().temperature << " K." << nl;
}

} // namespace

//- Liquid content against temperature, in the dictionary or in a file.
//
//      meltingCurve { type table; file "ash.csv"; }
struct MeltingTable : MeltingModel
{
    TypeName("table");

    physics::MeltingCurve curve(const dictionary& dict,
                                const fileName& folder) const override
    {
        const Input input(dict,
                          {"type", "file", "values", TemperatureUnit::key,
                           "liquidUnit", "temperatureColumn", "liquidColumn"});
        MeltingRows table = input.either("file", "values")
                                ? fileRows(input, folder)
                                : inlineRows(input);
        const TemperatureUnit unit = temperatureUnit(
            {table.file, table.headerLine, table.temperatureUnit}, input);
        const scalar whole = wholeOf(table, input);

        for (const Row& row : table.rows)
        {
            if (row.liquid < -lastDigits * whole
                || row.liquid > whole * (1 + greatestDip))
            {
                refuseLine(table.file, row.line,
                           "the liquid content " + name(row.liquid)
                               + " is not from 0 to " + name(whole));
            }
            if (!unit.isPlausible(row.temperature))
            {
                refuseLine(table.file, row.line,
                           "the temperature " + name(row.temperature)
                               + " is not from 200 to 5000 K");
            }
        }
        orderRows(table);
        evenOutDips(table, whole);

        Points points;
        for (const Row& row : table.rows)
        {
            points.push_back(
                {unit.toKelvin(row.temperature), row.liquid / whole});
        }
        complete(points, table);
        return physics::MeltingCurve(points);
    }
};

defineTypeNameAndDebug(MeltingTable, 0);
addToRunTimeSelectionTable(MeltingModel, MeltingTable, dictionary);

} // namespace Foam::fireside
