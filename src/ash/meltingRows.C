// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "ash/meltingRows.H"

#include "common/tableColumns.H"
#include "common/textFile.H"

#include <stringOps.H>

#include <fstream>

namespace Foam::fireside
{

namespace
{

word liquidUnitIn(const std::string& text)
{
    // 'Fraction' alone is the quantity's name as often as its unit.
    return matches(text, "%|per ?cent|pct")                         ? "percent"
           : matches(text, R"([(\[] *(-|1|kg/kg|fraction) *[)\]])") ? "fraction"
                                                                    : "";
}

//- Of the temperature and of the liquid
std::pair<std::size_t, std::size_t> findColumns(const Input& input,
                                                const UserTable& table)
{
    const Columns columns = table.numberColumns();
    const auto isLiquid = [&](std::size_t i)
    {
        return !isTemperature(table, i)
               && matches(table.heading(i), "liq|melt|molten");
    };
    auto temperature =
        findColumn(input, "temperatureColumn", columns,
                   [&](std::size_t i) { return isTemperature(table, i); });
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
        // Newer OpenFOAM gives a line's first token to the line before.
        const int line = int(tokens[i + 1].lineNumber());
        if (i + 4 >= tokens.size() || tokens[i] != token::BEGIN_LIST
            || !tokens[i + 1].isNumber() || !tokens[i + 2].isNumber()
            || tokens[i + 3] != token::END_LIST)
        {
            refuseLine(table.file, line,
                       "a row of 'values' must be two numbers in brackets, "
                       "with decimal points: (605 9.37)");
        }
        table.rows.push_back(
            {line, tokens[i + 1].number(), tokens[i + 2].number()});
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
