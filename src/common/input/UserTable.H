// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/input/TypedNumber.H"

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
    };

private:
    std::string path_;
    Row header_;
    std::vector<Row> rows_;
    std::string decimalMarks_;

    //- Between spaces an empty cell shifts the rest of its row.
    bool showsEmptyCells_ = false;

    void findHeader(const std::vector<std::string>& lines, char separator);
    void dropPadding();
    TypedNumber typed(const Row& row, std::size_t column) const;

public:
    explicit UserTable(std::string path);

    const std::string& path() const { return path_; }
    const std::vector<Row>& rows() const { return rows_; }

    //- The columns in which any row has a number
    std::vector<std::size_t> numberColumns() const;

    //- In lower case, with any row of units; empty where there is none
    std::string heading(std::size_t column) const;

    //- The header's line, or else the first row's
    int headerLine() const;

    //- Whether a cell is known to be empty, or holds dashes or NaN
    bool isBlank(const Row& row, std::size_t column) const;

    //- A cell's number and the unit typed after it. Other text ends the run.
    double number(const Row& row, std::size_t column) const;
    std::string unit(const Row& row, std::size_t column) const;
};

} // namespace Foam::fireside
