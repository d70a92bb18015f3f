// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/output/ParcelTable.H"

#include <volFields.H>

#include <array>

namespace Foam::fireside
{

//- How a cloud's parcels met the walls, face by face and size by size. It holds
//  the latest window in which the cloud has evolved, so it outlasts a cycle.
class Impacts
{
    enum Quantity
    {
        arrived,
        stuck,
        speed,
        temperature,
        liquid,
        nQuantities
    };

    const fvMesh& mesh_;
    const word cloud_;
    const bool melts_;

    //- On each boundary face: masses per area, and their products with the rest
    std::array<scalarField, nQuantities> faces_;

    ParcelTable table_; // by patch
    scalar time_ = 0;   // s
    bool closed_ = false;

    volScalarField field(Quantity quantity, bool restored) const;

    //- What turns a face's sum into the value that is written
    scalar divisor(Quantity quantity, label face) const;

    label quantities() const { return melts_ ? nQuantities : liquid; }

public:
    //- The state is empty for a new record
    Impacts(const fvMesh& mesh, const word& cloud, ParcelTable table,
            bool melts, const dictionary& state);

    //- Count an evolution of this length, before any of its hits [s]
    void open(scalar time);

    void add(label patchi, label facei, const ParcelSample& sample,
             bool sticks);
    void closeWindow() { closed_ = true; }

    static std::string headings();

    //- Add rows that start with these cells
    void report(CsvFile& file, const CsvFile::Cells& start) const;

    //- Write the fields, and return the rest of the state
    dictionary store() const;
};

} // namespace Foam::fireside
