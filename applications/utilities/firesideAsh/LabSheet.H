// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "analyte.H"
#include "common/input/UserTable.H"
#include "physics/ash/saltAnalysis.H"

#include <map>

namespace Foam::fireside
{

struct Sample
{
    std::string name;
    ::fireside::physics::SaltAnalysis analysis;
};

//- A laboratory's analyses of ashes, with a sample to a row or to a column
class LabSheet
{
    struct Cell
    {
        const UserTable::Row* row;
        std::size_t column;
        std::string text;
    };

    //- A row, or a column if the samples stand in those
    using Record = std::vector<Cell>;

    //- Where an analyte is in each record
    struct Place
    {
        std::size_t index;
        double factor;
        std::optional<double> unit; // per cents
    };

    const UserTable table_;
    bool inColumns_ = false;
    Record header_;
    std::vector<Record> records_; // without the header and any title
    std::map<Analyte::Kind, Place> places_;

    [[noreturn]] void refuse(const Cell& cell,
                             const std::string& problem) const;

    std::vector<Record> recordsOf(bool inColumns) const;
    void findHeader();
    void findAnalytes();
    void findUnits();

    //- If the record is one of units
    void readUnits(const Record& record);

    //- Refuse cells that have slipped out of their columns
    void checkWidths() const;

    std::size_t numbersIn(const Record& record) const;

    //- Empty if it has none
    std::string nameOf(const Record& record) const;

    //- In per cents. None if it was not analysed.
    std::optional<double> amount(const Record& record,
                                 Analyte::Kind kind) const;

public:
    explicit LabSheet(const std::string& path);

    std::vector<Sample> samples() const;
};

} // namespace Foam::fireside
