// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "LabSheet.H"

#include "common/input/labAmount.H"
#include "common/input/tableColumns.H"
#include "common/input/textFile.H"

#include <boost/algorithm/string.hpp>

namespace Foam::fireside
{

namespace
{

bool namesAnalyte(const std::string& text)
{
    return analyteIn(text).has_value();
}

bool says(const std::string& text, const std::string& pattern)
{
    return matches(boost::to_lower_copy(text.substr(0, 200)), pattern);
}

template<class Record>
bool isHeader(const Record& record)
{
    return std::count_if(record.begin(), record.end(),
                         [](const auto& cell)
                         { return namesAnalyte(cell.text); })
           >= 3;
}

} // namespace

LabSheet::LabSheet(const std::string& path)
    : table_(path, UserTable::Names{namesAnalyte})
{
    findHeader();
    findAnalytes();
    findUnits();
    checkWidths();
}

void LabSheet::refuse(const Cell& cell, const std::string& problem) const
{
    refuseLine(table_.path(), cell.row->line, problem);
}

std::vector<LabSheet::Record> LabSheet::recordsOf(bool inColumns) const
{
    const auto& rows = table_.rows();
    std::size_t width = 0;
    for (const UserTable::Row& row : rows)
    {
        width = std::max(width, row.cells.size());
    }
    if (width > std::size_t(longestList)
        || rows.size() > 10 * std::size_t(longestList))
    {
        refuseLine(table_.path(), 0,
                   "it is too large for a table of analyses, which may have "
                   "1000 columns and 10000 rows");
    }
    std::vector<Record> records(inColumns ? width : rows.size());
    for (std::size_t i = 0; i < rows.size(); ++i)
    {
        for (std::size_t j = 0; j < width; ++j)
        {
            records[inColumns ? j : i].push_back(
                {&rows[i], j,
                 j < rows[i].cells.size() ? rows[i].cells[j] : ""});
        }
    }
    return records;
}

void LabSheet::findHeader()
{
    // A title may list the ions too, so the header is the last before a number.
    for (const bool inColumns : {false, true})
    {
        for (Record& record : recordsOf(inColumns))
        {
            const auto hasNumber = [](const Record& earlier)
            {
                return std::any_of(earlier.begin(), earlier.end(),
                                   [](const Cell& cell)
                                   { return TypedNumber::read(cell.text); });
            };
            if (isHeader(record)
                && (header_.empty()
                    || std::none_of(records_.begin(), records_.end(),
                                    hasNumber)))
            {
                header_ = std::move(record);
                records_.resize(inColumns ? records_.size() : 0);
            }
            else if (inColumns || !header_.empty())
            {
                records_.push_back(std::move(record));
            }
        }
        if (!header_.empty())
        {
            inColumns_ = inColumns;
            return;
        }
    }
    refuseLine(table_.path(), 0,
               "no row or column has the names Na, K, Cl and SO4, with "
               "amounts by mass");
}

void LabSheet::findAnalytes()
{
    std::string leftOut;
    for (std::size_t i = 0; i < header_.size(); ++i)
    {
        const Cell& heading = header_[i];
        const auto analyte = analyteIn(heading.text);
        if (!analyte)
        {
            leftOut += heading.text.empty() ? "" : " '" + heading.text + "'";
        }
        else if (analyte->kind == Analyte::unclearSulphur)
        {
            refuse(heading, "'" + heading.text
                                + "' could be total sulphur or sulphide. Call "
                                  "it 'total S' or 'sulphide'");
        }
        else if (!places_
                      .try_emplace(analyte->kind,
                                   Place{i, analyte->factor,
                                         percentsPerUnit(heading.text)})
                      .second)
        {
            refuse(heading, "'" + heading.text + "' gives "
                                + Analyte::names[analyte->kind]
                                + " a second time. Each ion must have one row "
                                  "or one column");
        }
    }
    if (!leftOut.empty())
    {
        Info << "Not read as amounts:" << leftOut.c_str() << nl;
    }
    for (const auto kind : {Analyte::Na, Analyte::K, Analyte::Cl})
    {
        if (!places_.count(kind))
        {
            refuse(header_.front(), std::string("no heading names ")
                                        + Analyte::names[kind]
                                        + " by mass. Give it, even if it is 0");
        }
    }
}

void LabSheet::findUnits()
{
    for (const Record& record : records_)
    {
        const bool mayBeUnits = numbersIn(record) == 0;
        for (auto& [kind, place] : places_)
        {
            const Cell& cell = record[place.index];
            if (isHeader(record) && cell.text != header_[place.index].text)
            {
                refuse(cell, "a second table begins here, with other headings. "
                             "Give it a file of its own");
            }
            if (mayBeUnits && says(cell.text, "^[^a-z]*m?mol"))
            {
                refuse(cell, "the unit is '" + cell.text
                                 + "', but the amounts must be by mass");
            }
        }
        if (mayBeUnits)
        {
            readUnits(record);
        }
    }
}

void LabSheet::readUnits(const Record& record)
{
    bool hasUnits = false;
    bool hasOthers = false;
    for (const auto& [kind, place] : places_)
    {
        const std::string& text = record[place.index].text;
        const auto unit =
            says(text, "^[<±]") ? std::nullopt : percentsPerUnit(text);
        hasUnits = hasUnits || unit;
        hasOthers = hasOthers || unit.value_or(1) != 1;
    }
    for (auto& [kind, place] : places_)
    {
        const Cell& cell = record[place.index];
        if (!hasUnits || place.unit || (cell.text.empty() && !hasOthers))
        {
            continue;
        }
        const auto unit = unitOf(kind, cell.text);
        if (!unit)
        {
            refuse(cell,
                   "the unit of " + std::string(Analyte::names[kind])
                       + (cell.text.empty()
                              ? " is empty, and the others are not all %"
                              : ", '" + cell.text + "', is not understood")
                       + ". Give %, g/kg or mg/kg, with 'as NaCl' or the like "
                         "if that is meant");
        }
        place.unit = unit->percents;
        place.factor = unit->factor.value_or(place.factor);
    }
}

void LabSheet::checkWidths() const
{
    const Cell& first = header_[places_.begin()->second.index];
    for (const Record& record : records_)
    {
        for (const auto& [kind, place] : places_)
        {
            const Cell& cell = record[place.index];
            const auto& cells = cell.row->cells;
            const std::size_t width = first.row->cells.size();
            const bool hasSlipped = table_.showsEmptyCells()
                                        ? !inColumns_ && cells.size() > width
                                              && TypedNumber::read(cells[width])
                                        : cells.size() != width;
            if (hasSlipped && numbersIn(record) > 1)
            {
                refuse(cell, "there are " + std::to_string(cells.size())
                                 + " cells, but line "
                                 + std::to_string(first.row->line) + " has "
                                 + std::to_string(width)
                                 + ". Separate the columns by semicolons or "
                                   "tabs");
            }
        }
    }
}

std::size_t LabSheet::numbersIn(const Record& record) const
{
    return std::count_if(
        places_.begin(), places_.end(),
        [&](const auto& place)
        { return TypedNumber::read(record[place.second.index].text); });
}

std::string LabSheet::nameOf(const Record& record) const
{
    std::size_t firstAmount = header_.size();
    for (const auto& [kind, place] : places_)
    {
        firstAmount = std::min(firstAmount, place.index);
    }
    const std::size_t width = header_[firstAmount].row->cells.size();
    std::string name;
    for (std::size_t i = 0; i < header_.size(); ++i)
    {
        // Between spaces, a title's words are not above the columns.
        const std::string& text = record[i].text;
        if (text.empty()
            || (!table_.showsEmptyCells()
                && record[i].row->cells.size() != width))
        {
            continue;
        }
        if (says(header_[i].text,
                 R"(^(sample|name|id|ion|analyte|element|component|parameter))"
                 R"([ _]?(name|id|no\.?)?:?$)"))
        {
            return text;
        }
        if (i < firstAmount && (inColumns_ || name.empty())
            && !says(text, R"(^[(\[]?(wt|mass)?[-. ]*(%|m?g/kg)[)\]]?$)"))
        {
            name = text;
        }
    }
    return name;
}

std::optional<double> LabSheet::amount(const Record& record,
                                       Analyte::Kind kind) const
{
    const auto found = places_.find(kind);
    if (found == places_.end())
    {
        return std::nullopt;
    }
    const Place& place = found->second;
    const Cell& cell = record[place.index];
    const std::string tight = boost::erase_all_copy(cell.text, " ");
    if (says(tight, R"(^(-*|–|—|nan|null|#?n[./]?a\.?)$)"))
    {
        return std::nullopt;
    }
    if (meansNoneFound(tight))
    {
        return 0;
    }
    const double value = table_.number(*cell.row, cell.column);
    const std::string unit = table_.unit(*cell.row, cell.column);
    if (value < 0 || !(unit.empty() || unit == "%"))
    {
        refuse(cell, "'" + cell.text + "' cannot be an amount of "
                         + Analyte::names[kind]);
    }
    if (place.unit.value_or(1) < 1e-3 && value < 1000
        && says(tight, R"(^[1-9]\d{0,2}[.,]\d{3}$)"))
    {
        refuse(cell,
               "'" + cell.text
                   + "' is in mg/kg, where its mark could be for decimals or "
                     "for thousands. Write the number with no mark");
    }
    return value * place.factor * (unit.empty() ? place.unit.value_or(1) : 1);
}

std::vector<Sample> LabSheet::samples() const
{
    std::vector<Sample> samples;
    for (const Record& record : records_)
    {
        std::string name = nameOf(record);
        if (numbersIn(record) == 0)
        {
            continue;
        }
        if (numbersIn(record) == 1
            || says(name,
                    R"(±|\+/-|^(std|stdev|r?sd|lo[dq]|m?dl|mu)\b|deviation)"
                    R"(|uncertainty|limit|^method|^(no|nr|#|item)\.?$)"))
        {
            const Cell& cell = record.front();
            Info << "Not read as a sample: "
                 << (inColumns_ ? "column " : "line ")
                 << (inColumns_ ? label(cell.column + 1) : cell.row->line)
                 << ' ' << name.c_str() << nl;
            continue;
        }
        if (name.empty())
        {
            name = "sample " + std::to_string(samples.size() + 1);
        }
        const auto needed = [&](Analyte::Kind kind)
        {
            const auto value = amount(record, kind);
            if (!value)
            {
                refuse(record[places_.at(kind).index],
                       "'" + name + "' has no amount of " + Analyte::names[kind]
                           + ". Give one, even if it is 0");
            }
            return *value;
        };
        samples.push_back(
            {name,
             {needed(Analyte::Na), needed(Analyte::K), needed(Analyte::Cl),
              amount(record, Analyte::SO4), amount(record, Analyte::CO3),
              amount(record, Analyte::sulphide),
              amount(record, Analyte::totalSulphur)}});
    }
    if (samples.empty())
    {
        refuse(header_.front(), "no sample follows the headings");
    }
    return samples;
}

} // namespace Foam::fireside
