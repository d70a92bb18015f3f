// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

// Which column of a user's table holds what, and in which unit.

#include "common/input/TemperatureUnit.H"
#include "common/input/UserTable.H"

#include <algorithm>

namespace Foam::fireside
{

using Columns = std::vector<std::size_t>;

//- The entry 'file': a path from this folder, from the one above it, or from
//  the root. It is plain text, since a fileName would lose its spaces.
std::string findFile(const Input& input, const fileName& folder);

//- Whether a regular expression is found in the text
bool matches(const std::string& heading, const std::string& pattern);

//- Empty unless the text names just one
word temperatureUnitIn(const std::string& text);

bool isTemperature(const UserTable& table, std::size_t column);

//- The unit in a column's heading or after its numbers, which must all agree
word columnUnit(const UserTable& table, std::size_t column,
                word (*unitIn)(const std::string&));

//- The column that a keyword gives, or the only one that passes a test
template<class Test>
std::optional<std::size_t> findColumn(const Input& input, const word& key,
                                      const Columns& columns, const Test& test)
{
    if (input.has(key))
    {
        return input.count(key, {1, longestList}) - 1;
    }
    Columns found;
    std::copy_if(columns.begin(), columns.end(), std::back_inserter(found),
                 test);
    return found.size() == 1 ? std::optional(found[0]) : std::nullopt;
}

//- The unit that a table names, which may be none, and where
struct StatedUnit
{
    std::string file;
    int line;
    word name;
};

//- What the table says, or the keyword, or nothing. They must not disagree.
word agreedUnit(const StatedUnit& own, const Input& input, const word& key,
                const wordList& choices);

//- The same for the temperatures, which must have one
TemperatureUnit temperatureUnit(const StatedUnit& own, const Input& input);

} // namespace Foam::fireside
