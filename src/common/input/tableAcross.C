// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "common/input/tableAcross.H"

#include <algorithm>

namespace Foam::fireside
{

namespace
{

//- The places of the numbers in a line, if there are many and they rise
std::vector<std::size_t> risingNumbers(const UserTable::Row& line)
{
    std::vector<std::size_t> places;
    double last = -1;
    for (std::size_t i = 0; i < line.cells.size(); ++i)
    {
        if (const auto number = TypedNumber::read(line.cells[i]))
        {
            const double value = number->value(".,").value_or(0);
            if (value <= last)
            {
                return {};
            }
            last = value;
            places.push_back(i);
        }
    }
    constexpr std::size_t fewest = 8;
    return places.size() >= fewest ? places : std::vector<std::size_t>();
}

//- The cell before a line's numbers, if it is a short name with a unit. That of
//  a sample, or of another column, would mislead.
std::string labelOf(const UserTable::Row& line, std::size_t firstNumber)
{
    constexpr std::size_t longest = 24;
    const std::string cell = firstNumber > 0 ? line.cells[firstNumber - 1] : "";
    return cell.size() <= longest
                   && cell.find_first_of("%([") != std::string::npos
               ? cell
               : "";
}

} // namespace

std::vector<UserTable::Row>
turnedIfAcross(const std::vector<UserTable::Row>& lines, UserTable::Row& header)
{
    const auto hasNumberAt = [](const UserTable::Row& line, std::size_t place) {
        return place < line.cells.size()
               && TypedNumber::read(line.cells[place]);
    };
    const auto sizes = std::find_if(lines.begin(), lines.end(),
                                    [](const UserTable::Row& line)
                                    { return !risingNumbers(line).empty(); });
    if (sizes == lines.end())
    {
        return {};
    }

    // In an ordinary table the line has a header above it, or many rows like
    // it.
    const std::vector<std::size_t> places = risingNumbers(*sizes);
    const std::size_t middle = places[places.size() / 2];
    if (std::any_of(lines.begin(), sizes,
                    [&](const UserTable::Row& line) {
                        return middle < line.cells.size()
                               && !line.cells[middle].empty();
                    })
        || std::size_t(lines.end() - sizes) > places.size())
    {
        return {};
    }

    std::vector<UserTable::Row> rows(places.size());
    header = {sizes->line, {}, {}};
    for (auto line = sizes; line != lines.end(); ++line)
    {
        if (!hasNumberAt(*line, middle))
        {
            continue;
        }
        header.cells.push_back((line == sizes ? "size " : "")
                               + labelOf(*line, places.front()));
        for (std::size_t i = 0; i < places.size(); ++i)
        {
            const bool isThere = places[i] < line->cells.size();
            rows[i].line = line->line;
            rows[i].cells.push_back(isThere ? line->cells[places[i]] : "");
            rows[i].originals.push_back(isThere ? line->originals[places[i]]
                                                : "");
        }
    }
    return rows;
}

} // namespace Foam::fireside
