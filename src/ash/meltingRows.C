// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "ash/meltingRows.H"

#include "common/UserTable.H"
#include "common/textFile.H"

#include <stringOps.H>

#include <fstream>
#include <regex>
#include <tuple>

namespace Foam::fireside
{

namespace
{

using Columns = std::vector<std::size_t>;

bool mentions(const std::string& heading, const std::string& pattern)
{
    return std::regex_search(heading, std::regex(pattern));
}

const char* const temperatureWord = R"(^(t|theta|temp[a-z]*)(\b|_)|temperat)";

word temperatureUnitIn(const std::string& text)
{
    // A lone letter counts in brackets or after T: elsewhere K is potassium.
    const auto names = [&](const std::string& letter, const std::string& full)
    {
        const std::string inDegrees = "(°|deg[a-z]*)[ ._]*" + letter + "\\b";
        const std::string inBrackets = "[(\\[] *o?" + letter + "\\b";
        const std::string afterT =
            "^(t|theta|temp|temperature)?[ _/,]*(in )?o?" + letter + "( |$)";
        return mentions(text, full + '|' + inDegrees + '|' + inBrackets + '|'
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

word liquidUnitIn(const std::string& text)
{
    // 'Fraction' alone is the quantity's name as often as its unit.
    return mentions(text, "%|per ?cent|pct") ? "percent"
           : mentions(text, R"([(\[] *(-|1|kg/kg|fraction) *[)\]])")
               ? "fraction"
               : "";
}

//- The unit in a column's heading or after its numbers, which must all agree
word columnUnit(const UserTable& table, std::size_t column,
                word (*unitIn)(const std::string&))
{
    word unit = unitIn(table.heading(column));
    for (const auto& row : table.rows())
    {
        const std::string typed = table.unit(row, column);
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

//- The column that a keyword gives, or the only one that passes a test
template<class Test>
std::optional<std::size_t> findColumn(const Input& input, const word& key,
                                      const Columns& columns, const Test& test)
{
    if (input.has(key))
    {
        return input.count(key, 1) - 1;
    }
    Columns found;
    std::copy_if(columns.begin(), columns.end(), std::back_inserter(found),
                 test);
    return found.size() == 1 ? std::optional(found[0]) : std::nullopt;
}

//- Of the temperature and of the liquid
std::pair<std::size_t, std::size_t> findColumns(const Input& input,
                                                const UserTable& table)
{
    const Columns columns = table.numberColumns();
    const auto isTemperature = [&](std::size_t i)
    {
        return mentions(table.heading(i), temperatureWord)
               || !temperatureUnitIn(table.heading(i)).empty();
    };
    const auto isLiquid = [&](std::size_t i) {
        return !isTemperature(i)
               && mentions(table.heading(i), "liq|melt|molten");
    };
    auto temperature =
        findColumn(input, "temperatureColumn", columns, isTemperature);
    auto liquid = findColumn(input, "liquidColumn", columns, isLiquid);

    if (columns.size() == 2)
    {
        const auto other = [&](std::size_t i)
        { return columns[i == columns[0] ? 1 : 0]; };
        // Where no heading is a temperature's, they may be a title's words.
        if (!temperature)
        {
            temperature =
                input.has("liquidColumn") ? other(*liquid) : columns[0];
        }
        if (!input.has("liquidColumn"))
        {
            liquid = other(*temperature);
        }
    }
    if (!temperature || !liquid || *temperature == *liquid)
    {
        refuseLine(table.path(), table.headerLine(),
                   "it is open which of the " + std::to_string(columns.size())
                       + " columns of numbers to read. Head just one "
                         "'temperature' and one 'liquid', or give their "
                         "numbers as temperatureColumn and liquidColumn");
    }
    return {*temperature, *liquid};
}

//- As plain text, since a fileName would lose its spaces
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

} // namespace

MeltingRows inlineRows(const Input& input)
{
    const word key = "values";
    const string allowed = "a list of pairs: ((temperature liquid) ...)";
    const ITstream& tokens = input.tokens(key, allowed);
    MeltingRows table;
    table.file = input.dict().name();
    table.headerLine = input.dict().startLineNumber();

    // After the list's bracket, and any size, each row has four tokens.
    label i = !tokens.empty() && tokens[0].isLabel() ? 1 : 0;
    if (i + 5 >= tokens.size() || tokens[i] != token::BEGIN_LIST)
    {
        input.refuse(key, "must be " + allowed);
    }
    for (++i; i < tokens.size() - 1; i += 4)
    {
        if (i + 4 >= tokens.size() || tokens[i] != token::BEGIN_LIST
            || !tokens[i + 1].isNumber() || !tokens[i + 2].isNumber()
            || tokens[i + 3] != token::END_LIST)
        {
            refuseLine(table.file, tokens[i].lineNumber(),
                       "a row of 'values' must be two numbers in brackets, "
                       "with decimal points: (605 9.37)");
        }
        table.rows.push_back({int(tokens[i].lineNumber()),
                              tokens[i + 1].number(), tokens[i + 2].number()});
    }
    return table;
}

MeltingRows fileRows(const Input& input, const fileName& folder)
{
    const UserTable file(findFile(input, folder));
    const auto [temperature, liquid] = findColumns(input, file);

    Info << "    The temperature is in column " << label(temperature + 1)
         << ", and the liquid content in column " << label(liquid + 1) << nl;

    MeltingRows table{file.path(),
                      file.headerLine(),
                      {},
                      columnUnit(file, temperature, temperatureUnitIn),
                      columnUnit(file, liquid, liquidUnitIn)};
    for (const auto& row : file.rows())
    {
        table.rows.push_back({row.line, file.number(row, temperature),
                              file.number(row, liquid)});
    }
    return table;
}

} // namespace Foam::fireside
