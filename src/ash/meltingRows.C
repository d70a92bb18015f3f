// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "ash/meltingRows.H"

#include "ash/phaseColumns.H"
#include "common/input/textFile.H"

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

[[noreturn]] void refuseColumns(const UserTable& table)
{
    refuseLine(table.path(), table.headerLine(),
               "it is open which of the "
                   + std::to_string(table.numberColumns().size())
                   + " columns of numbers to read. Head just one "
                     "'temperature' and one 'liquid', or give their numbers as "
                     "temperatureColumn and liquidColumn. Several liquids need "
                     "a column for each solid, or one headed 'total'");
}

Columns without(Columns columns, const Columns& taken)
{
    for (const std::size_t column : taken)
    {
        columns.erase(std::remove(columns.begin(), columns.end(), column),
                      columns.end());
    }
    return columns;
}

//- The entry 'liquidColumn': one number or a list, if it is there
Columns givenLiquids(const Input& input)
{
    const word key = "liquidColumn";
    if (!input.has(key))
    {
        return {};
    }
    if (input.tokens(key, "a column's number, or a list of them").size() < 2)
    {
        return {std::size_t(input.count(key, {1, longestList}) - 1)};
    }
    Columns columns;
    for (const scalar number : input.numbers(
             key, {1, true, longestList, true, "a column's number, from 1"}))
    {
        const auto column = std::size_t(number) - 1;
        if (number != std::floor(number) || without({column}, columns).empty())
        {
            input.refuse(key, "must list whole numbers, each of them once");
        }
        columns.push_back(column);
    }
    return columns;
}

std::size_t temperatureColumn(const Input& input, const UserTable& table,
                              const Columns& liquids)
{
    const Columns columns = table.numberColumns();
    const auto isHeaded = [&](std::size_t i)
    { return isTemperature(table, i); };
    // A phase such as (K,Na)Cl looks as if it were in kelvin.
    const auto isNamed = [&](std::size_t i)
    { return isHeaded(i) && matches(table.heading(i), "^t"); };
    auto found = findColumn(input, "temperatureColumn", columns, isHeaded);
    found = found ? found
                  : findColumn(input, "temperatureColumn", columns, isNamed);
    if (!found && columns.size() == 2 && liquids.size() < 2)
    {
        // Where no heading is a temperature's, they may be a title's words.
        found = without(columns, liquids)[0];
    }
    if (!found || without({*found}, liquids).empty())
    {
        refuseColumns(table);
    }
    return *found;
}

//- Of a table that lists no more than its liquid
Columns plainLiquids(const UserTable& table, const Columns& columns)
{
    if (columns.size() == 1)
    {
        return columns;
    }
    Columns liquids;
    std::copy_if(columns.begin(), columns.end(), std::back_inserter(liquids),
                 [&](std::size_t i)
                 {
                     return !isTemperature(table, i)
                            && matches(table.heading(i), "liq|melt|molten");
                 });
    if (liquids.size() > 1)
    {
        // They are phases, and not two ashes, if they end as one whole.
        const std::vector<double> sums = phaseSums(table, liquids);
        const double most = *std::max_element(sums.begin(), sums.end());
        if (min(mag(most - 1), mag(most / 100 - 1)) > 0.005)
        {
            refuseColumns(table);
        }
    }
    if (liquids.empty())
    {
        refuseColumns(table);
    }
    return liquids;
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
    const Columns given = givenLiquids(input);
    const std::size_t temperature = temperatureColumn(input, file, given);
    const Columns columns = without(file.numberColumns(), {temperature});

    // A user who picks among liquids wants that column as it stands.
    const Columns phases = liquidPhases(file, columns);
    Columns liquids = given.empty() ? phases : given;
    std::optional<std::vector<double>> amounts;
    if (!liquids.empty() && without(phases, liquids).empty())
    {
        amounts = liquidFractions(
            file, liquids, without(columns, liquids),
            input.has("liquidUnit")
                || !liquidUnitIn(file.heading(liquids[0])).empty());
    }
    if (!amounts && given.empty())
    {
        liquids = plainLiquids(file, columns);
    }
    Info << "    The temperature is in column " << label(temperature + 1)
         << ", and the liquid content in " << columnList(liquids).c_str() << nl;

    MeltingRows table{file.path(),
                      file.headerLine(),
                      {},
                      columnUnit(file, temperature, temperatureUnitIn),
                      columnUnit(file, liquids[0], liquidUnitIn),
                      amounts ? MeltingRows::Scale::phases
                      : isInGrams(file.heading(liquids[0]))
                          ? MeltingRows::Scale::grams
                          : MeltingRows::Scale::typed};
    if (!amounts
        && (liquids.size() > 1 || table.scale == MeltingRows::Scale::grams))
    {
        amounts = phaseSums(file, liquids);
    }
    for (const auto& row : file.rows())
    {
        table.rows.push_back({row.line, file.number(row, temperature),
                              amounts ? (*amounts)[table.rows.size()]
                                      : file.number(row, liquids[0])});
    }
    return table;
}

} // namespace Foam::fireside
