// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "common/input/tableColumns.H"

#include "common/input/textFile.H"

#include <stringOps.H>

#include <fstream>
#include <regex>
#include <tuple>

namespace Foam::fireside
{

std::string findFile(const Input& input, const fileName& folder)
{
    const std::string name = stringOps::expand(input.text("file"), true);
    const std::string beside = folder + '/' + name;
    const bool absolute = name.find('/') == 0;
    for (const std::string& path :
         {absolute ? name : beside,
          absolute ? name : folder.path() + '/' + name})
    {
        if (std::ifstream(path))
        {
            return path;
        }
    }
    input.refuse("file", "is '" + name + "', but there is no file "
                             + (absolute ? name : beside));
}

bool matches(const std::string& heading, const std::string& pattern)
{
    return std::regex_search(heading, std::regex(pattern));
}

word temperatureUnitIn(const std::string& text)
{
    // A lone letter counts in brackets or after T: elsewhere K is potassium.
    const auto names = [&](const std::string& letter, const std::string& full)
    {
        const std::string inDegrees = "(°|deg[a-z]*)[ ._]*" + letter + "\\b";
        const std::string inBrackets = "[(\\[] *o?" + letter + "\\b";
        const std::string afterT =
            "^(t|theta|temp|temperature)?[ _/,]*(in )?o?" + letter + "( |$)";
        return matches(text, full + '|' + inDegrees + '|' + inBrackets + '|'
                                 + afterT);
    };
    wordList units;
    for (const auto& [letter, full, unit] :
         {std::tuple("c", "celsius", "degC"), std::tuple("k", "kelvin", "K"),
          std::tuple("f", "fahrenheit", "degF")})
    {
        if (names(letter, full))
        {
            units.append(unit);
        }
    }
    return units.size() == 1 ? units[0] : word();
}

bool isTemperature(const UserTable& table, std::size_t column)
{
    const std::string heading = table.heading(column);
    return matches(heading, R"(^(t|theta|temp[a-z]*)(\b|_)|temperat)")
           || !temperatureUnitIn(heading).empty();
}

word columnUnit(const UserTable& table, std::size_t column,
                word (*unitIn)(const std::string&))
{
    word unit = unitIn(table.heading(column));
    for (const auto& row : table.rows())
    {
        const std::string typed =
            table.isBlank(row, column) ? "" : table.unit(row, column);
        if (typed.empty())
        {
            continue;
        }
        const word own = unitIn(typed);
        if (own.empty() || (!unit.empty() && own != unit))
        {
            refuseLine(table.path(), row.line,
                       "the unit of '" + row.cells[column]
                           + "' is not that of its column");
        }
        unit = own;
    }
    return unit;
}

word agreedUnit(const StatedUnit& own, const Input& input, const word& key,
                const wordList& choices)
{
    word given = input.has(key) ? input.choice(key, choices) : own.name;
    if (!own.name.empty() && own.name != given)
    {
        refuseLine(own.file, own.line,
                   "the table is in " + own.name + ", but " + key + " is "
                       + given);
    }
    return given;
}

TemperatureUnit temperatureUnit(const StatedUnit& own, const Input& input)
{
    const word unit =
        agreedUnit(own, input, TemperatureUnit::key, TemperatureUnit::names());
    if (unit.empty())
    {
        refuseLine(own.file, own.line,
                   "the temperatures could be in °C or K. Give temperatureUnit "
                   "as degC, K or degF, or head a file's column 'T (°C)'");
    }
    return TemperatureUnit(unit);
}

} // namespace Foam::fireside
