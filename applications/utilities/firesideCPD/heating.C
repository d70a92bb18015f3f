// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "heating.H"

#include "common/input/tableColumns.H"
#include "common/input/textFile.H"

namespace Foam::fireside
{

namespace
{

word timeUnitIn(const std::string& text)
{
    const auto names = [&](const std::string& unit)
    {
        return matches(text, "(^|[^a-z0-9µμ/]|(time|t) */)(" + unit
                                 + ")($|[^a-z0-9])");
    };
    return names("ms|msec|milliseconds?")    ? "ms"
           : names("us|µs|μs|microseconds?") ? "us"
           : names("min|mins|minutes?")      ? "min"
           : names("s|sec|secs|seconds?")    ? "s"
           : names("h|hr|hrs|hours?")        ? "h"
                                             : "";
}

scalar secondsIn(const word& unit)
{
    return unit == "ms"    ? 1e-3
           : unit == "us"  ? 1e-6
           : unit == "min" ? 60
           : unit == "h"   ? 3600
                           : 1;
}

//- Of the time and of the temperature
std::pair<std::size_t, std::size_t> findColumns(const Input& input,
                                                const UserTable& table)
{
    const Columns columns = table.numberColumns();
    const auto isTime = [&](std::size_t i)
    {
        // A column headed H or S is an element's, an enthalpy or an entropy.
        const std::string heading = table.heading(i);
        return matches(heading, "^(time|age)")
               || (!timeUnitIn(heading).empty()
                   && !matches(heading, R"(^[hs] *[(\[]|^h$)"));
    };
    auto time = findColumn(input, "timeColumn", columns, isTime);
    auto temperature = findColumn(
        input, "temperatureColumn", columns,
        [&](std::size_t i) { return !isTime(i) && isTemperature(table, i); });
    if (columns.size() == 2)
    {
        const auto other = [&](std::size_t i)
        { return columns[i == columns[0] ? 1 : 0]; };
        time = time ? *time : temperature ? other(*temperature) : columns[0];
        temperature = temperature ? *temperature : other(*time);
    }
    if (!time || !temperature || *time == *temperature)
    {
        refuseLine(table.path(), table.headerLine(),
                   "it is open which columns to read. Head just one 'time' and "
                   "one 'temperature', or give -timeColumn and "
                   "-temperatureColumn");
    }
    return {*time, *temperature};
}

} // namespace

std::vector<Moment> rampAndHold(const Input& input)
{
    constexpr scalar start = 300;
    const scalar T =
        input.number("T", {start, false, 5000, true,
                           "a number above 300, up to 5000, in K"});
    const scalar ramp =
        (T - start)
        / input.number("rate", {1e-6, true, 1e12, true,
                                "a number from 1e-6 to 1e12, in K/s"});
    const scalar hold = input.number(
        "hold", {0, true, 1e9, true, "a number from 0 to 1e9, in s"}, 0);

    // A row for every 50 K, and ten for the hold
    std::vector<Moment> moments;
    for (int i = 0; start + 50 * i < T; ++i)
    {
        moments.push_back({ramp * 50 * i / (T - start), start + 50 * i});
    }
    for (int i = 0; i <= (hold > 0 ? 10 : 0); ++i)
    {
        moments.push_back({ramp + hold * i / 10, T});
    }
    return moments;
}

std::vector<Moment> readHistory(const std::string& path, const Input& input)
{
    const UserTable table(path);
    const auto [time, temperature] = findColumns(input, table);
    const TemperatureUnit scale =
        temperatureUnit({path, table.headerLine(),
                         columnUnit(table, temperature, temperatureUnitIn)},
                        input);
    const word timeUnit = agreedUnit(
        {path, table.headerLine(), columnUnit(table, time, timeUnitIn)}, input,
        "timeUnit", {"s", "ms", "us", "min", "h"});
    if (timeUnit.empty())
    {
        refuseLine(path, table.headerLine(),
                   "the times could be in s, ms, us, min or h. Give -timeUnit, "
                   "or head "
                   "their column 'time (s)'");
    }
    const auto show =
        [&](const char* what, std::size_t column, const word& unit)
    {
        const std::string heading = table.heading(column);
        Info << "    The " << what << " is in column " << label(column + 1)
             << (heading.empty() ? "" : ", '" + heading + "'").c_str()
             << ", in " << unit << nl;
    };
    show("time", time, timeUnit);
    show("temperature", temperature, scale.unitName());

    std::vector<Moment> moments;
    for (const auto& row : table.rows())
    {
        const scalar T = table.number(row, temperature);
        const scalar t = table.number(row, time) * secondsIn(timeUnit);
        if (!scale.isPlausible(T))
        {
            refuseLine(path, row.line,
                       "the temperature " + name(T)
                           + " is not from 200 to 5000 K");
        }
        if (!moments.empty() && t < moments.back().time)
        {
            refuseLine(path, row.line,
                       "the time is earlier than the row above's");
        }
        moments.push_back({t, scale.toKelvin(T)});
    }
    if (moments.size() < 2 || moments.back().time == moments.front().time)
    {
        refuseLine(path, 0, "a history needs rows at two times or more");
    }
    return moments;
}

} // namespace Foam::fireside
