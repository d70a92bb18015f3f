// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/input/TypedNumber.H"

#include <functional>
#include <vector>

namespace Foam::fireside
{

//- A table of numbers in a text or CSV file, as a user or a spreadsheet saved
//  it. Titles, comments, blank rows and notes at the end are passed over.
class UserTable
{
public:
    struct Row
    {
        int line = 0;
        std::vector<std::string> cells;

        //- The same before they were translated
        std::vector<std::string> originals;
    };

    //- Gives the number that a cell stands for, or else the cell. A row of
    //  numbers is passed over if it gives none for one of its cells.
    using Translate =
        std::function<std::optional<std::string>(const std::string&)>;

private:
    std::string path_;
    Row header_;
    std::vector<Row> rows_;
    std::string decimalMarks_;
    std::string preamble_;

    //- Between spaces an empty cell shifts the rest of its row.
    bool showsEmptyCells_ = false;

    void findRows(const std::vector<Row>& all,
                  const std::vector<std::string>& lines, char separator,
                  bool isOfSizes);
    void findHeader(const std::vector<std::string>& lines, char separator);
    void dropPadding();
    void findDecimalMarks();
    TypedNumber typed(const Row& row, std::size_t column) const;
    double value(const Row& row, const TypedNumber& number,
                 const std::string& text) const;

public:
    explicit UserTable(std::string path);

    //- For a table of sizes. That may also lie across, with a column for each.
    UserTable(std::string path, const Translate& translate);

    //- For a sheet whose amounts have names, in a row or in a column. Every
    //  line that is not empty is a row, and the caller finds its way in them.
    struct Names
    {
        std::function<bool(const std::string&)> include;
    };
    UserTable(std::string path, const Names& names);

    const std::string& path() const { return path_; }
    const std::vector<Row>& rows() const { return rows_; }

    //- The columns in which any row has a number
    std::vector<std::size_t> numberColumns() const;

    //- In lower case, with any row of units; empty where there is none
    std::string heading(std::size_t column) const;

    //- The lines above the header, in lower case
    const std::string& preamble() const { return preamble_; }

    //- The header's line, or else the first row's
    int headerLine() const;

    //- Between spaces they are not seen.
    bool showsEmptyCells() const { return showsEmptyCells_; }

    //- Whether a cell is known to be empty, or holds dashes or NaN
    bool isBlank(const Row& row, std::size_t column) const;

    //- A cell's number and the unit typed after it. Other text ends the run.
    double number(const Row& row, std::size_t column) const;
    std::string unit(const Row& row, std::size_t column) const;

    //- A number that is a part of one of the row's cells
    double number(const Row& row, const std::string& part) const;
};

} // namespace Foam::fireside
