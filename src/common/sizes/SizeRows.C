// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "common/sizes/SizeRows.H"

#include "common/input/textFile.H"

namespace Foam::fireside
{

namespace
{

using LabelKind = SizeLabel::Kind;

//- Reads the cells of one column as lengths
class SizeCells
{
    const UserTable& table_;
    const std::size_t column_;
    const word unit_;

public:
    //- A column that names no unit has this one, which may be none.
    SizeCells(const UserTable& table, std::size_t column, const Input& input,
              const word& fallback = word::null)
        : table_(table),
          column_(column),
          unit_(agreedUnit({table.path(), table.headerLine(),
                            lengthUnitIn(table.heading(column)).empty()
                                ? fallback
                                : word(lengthUnitIn(table.heading(column)))},
                           input, "sizeUnit", {"nm", "um", "mm", "m"}))
    {
    }

    const word& unit() const { return unit_; }

    bool isBlank(const UserTable::Row& row) const
    {
        return table_.isBlank(row, column_);
    }

    SizeLabel label(const UserTable::Row& row) const
    {
        const auto own = column_ < row.originals.size()
                             ? SizeLabel::read(row.originals[column_])
                             : std::nullopt;
        if (own)
        {
            return *own;
        }
        table_.number(row, column_); // refuses what is no number
        return {LabelKind::plain, row.cells[column_], "", ""};
    }

    scalar metres(const UserTable::Row& row, const SizeLabel& label,
                  const std::string& number) const
    {
        const std::string unit = label.unit.empty() ? unit_ : label.unit;
        const scalar value = table_.number(row, number);
        if (unit.empty() && value != 0)
        {
            refuseLine(table_.path(), table_.headerLine(),
                       "the sizes have no unit. Give sizeUnit as nm, um, mm or "
                       "m, or head their column 'size (µm)'");
        }
        const scalar length = value
                              * (unit == "nm"   ? 1e-9
                                 : unit == "um" ? 1e-6
                                 : unit == "mm" ? 1e-3
                                                : 1);
        if (length != 0 && (length < 1e-10 || length > 1))
        {
            refuseLine(table_.path(), row.line,
                       "the size " + number + ' ' + unit
                           + " is not from 0.1 nm to 1 m");
        }
        return length;
    }
};

bool namesPan(const UserTable::Row& row)
{
    return std::any_of(row.originals.begin(), row.originals.end(),
                       [](const std::string& cell)
                       {
                           const auto label = SizeLabel::read(cell);
                           return label && label->kind == LabelKind::pan;
                       });
}

SizeRows::Row sizeOf(const UserTable::Row& row, const SizeCells& cells)
{
    const SizeLabel label = cells.isBlank(row) && namesPan(row)
                                ? SizeLabel{LabelKind::pan, "0", "", ""}
                                : cells.label(row);
    SizeRows::Row read{
        row.line, label.kind, cells.metres(row, label, label.first), 0, {}, {}};
    if (label.kind == LabelKind::range)
    {
        const scalar other = cells.metres(row, label, label.second);
        read.upper = max(read.size, other);
        read.lower = read.size = min(read.size, other);
    }
    else if (read.size == 0)
    {
        read.kind = LabelKind::pan;
    }
    return read;
}

//- So that <45 comes before 45 and 45-63, and >45 after 45
std::pair<scalar, int> placeOf(const SizeRows::Row& row)
{
    return {row.size, row.kind == LabelKind::below   ? -1
                      : row.kind == LabelKind::above ? 1
                                                     : 0};
}

} // namespace

SizeRows::SizeRows(const UserTable& table, const SizeColumns& columns,
                   const Input& input)
    : path_(table.path())
{
    // Of two edges, the heading of one may have the unit of both.
    const SizeCells uppers(table, columns.upperEdge.value_or(columns.size),
                           input);
    const SizeCells sizes(table, columns.size, input, uppers.unit());
    const SizeCells tops(table, columns.upperEdge.value_or(columns.size), input,
                         sizes.unit());
    for (const UserTable::Row& row : table.rows())
    {
        Row read = columns.upperEdge && sizes.isBlank(row)
                       ? Row{row.line, LabelKind::pan, 0, 0, {}, {}}
                       : sizeOf(row, sizes);
        if (columns.upperEdge)
        {
            read.kind = LabelKind::range;
            read.lower = read.size;
            read.upper = tops.isBlank(row) ? GREAT : sizeOf(row, tops).size;
        }
        if (table.isBlank(row, columns.amount))
        {
            const bool isLast = &row == &table.rows().back() && !rows_.empty()
                                && read.size > rows_.back().size;
            if (!isLast && read.kind != LabelKind::pan)
            {
                refuseLine(path_, row.line,
                           "a size has no amount. Write 0 if none was found");
            }
            endsWithEdge_ = read.kind == LabelKind::plain;
        }
        else
        {
            const std::string& typed = row.originals[columns.amount];
            read.amount =
                typed[0] == '<' ? 0 : table.number(row, columns.amount);
            if (columns.tare)
            {
                read.amount -= table.number(row, *columns.tare);
            }
            if (read.amount < 0 || (typed[0] == '-' && read.amount != 0))
            {
                refuseLine(path_, row.line,
                           "the amount " + typed
                               + " is negative, or less than its tare");
            }
        }
        rows_.push_back(read);
    }

    std::stable_sort(rows_.begin(), rows_.end(),
                     [](const Row& a, const Row& b)
                     { return placeOf(a) < placeOf(b); });
    for (std::size_t i = 1; i < rows_.size(); ++i)
    {
        if (placeOf(rows_[i]) == placeOf(rows_[i - 1]))
        {
            refuseLine(path_, rows_[i].line,
                       "this size is also on line " + name(rows_[i - 1].line));
        }
    }
    if (rows_.size() < 2)
    {
        refuseLine(path_, rows_.front().line,
                   "a table needs two sizes or more");
    }
}

std::size_t SizeRows::count(SizeLabel::Kind kind) const
{
    return std::count_if(rows_.begin(), rows_.end(),
                         [&](const Row& row) { return row.kind == kind; });
}

scalarField SizeRows::amounts() const
{
    scalarField values;
    for (const Row& row : rows_)
    {
        values.append(row.amount);
    }
    values.resize(values.size() - (endsWithEdge_ ? 1 : 0));
    return values;
}

word SizeRows::shownEdges() const
{
    if (endsWithEdge_ || count(LabelKind::range) + count(LabelKind::pan) > 0
        || count(LabelKind::below) == 1 || count(LabelKind::above) > 1)
    {
        return "lowerEdges";
    }
    return count(LabelKind::above) + count(LabelKind::below) > 0 ? "upperEdges"
                                                                 : "";
}

void SizeRows::putAround()
{
    if (count(LabelKind::plain) < rows_.size())
    {
        refuseLine(path_, 0,
                   "its sizes cannot be the middles of their classes, since "
                   "some are ranges, limits or 0. Give sizesAre as lowerEdges "
                   "or upperEdges");
    }
    for (std::size_t i = 1; i < rows_.size(); ++i)
    {
        rows_[i].lower = rows_[i - 1].upper =
            sqrt(rows_[i - 1].size * rows_[i].size);
    }
    rows_.front().lower =
        sqr(rows_.front().size) / rows_.front().upper.value_or(1);
    rows_.back().upper =
        sqr(rows_.back().size) / rows_.back().lower.value_or(1);
}

void SizeRows::findEdges(const word& sizesAre)
{
    if (sizesAre == "middles")
    {
        putAround();
        return;
    }
    for (Row& row : rows_)
    {
        if (row.kind == LabelKind::below
            || (row.kind == LabelKind::plain && sizesAre == "upperEdges"))
        {
            row.upper = row.size;
        }
        else
        {
            row.lower = row.size;
        }
    }

    // What a row leaves open, its neighbour gives.
    for (std::size_t i = 0; i < rows_.size(); ++i)
    {
        Row& row = rows_[i];
        const scalar before = i == 0 ? 0 : rows_[i - 1].upper.value_or(0);
        row.lower = row.lower.value_or(before);
        if (!row.upper)
        {
            row.upper = i + 1 < rows_.size() ? rows_[i + 1].size : GREAT;
        }
        if (*row.lower < before * (1 - 1e-9) || *row.upper < *row.lower
            || (*row.upper == *row.lower && row.amount > 0))
        {
            refuseLine(path_, row.line,
                       "this class overlaps the one beside it");
        }
    }
}

} // namespace Foam::fireside
