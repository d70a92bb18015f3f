// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/sizes/SizeLabel.H"
#include "common/sizes/sizeColumns.H"

namespace Foam::fireside
{

//- The rows of a table of sizes, from the finest up, and the class that each
//  stands for
class SizeRows
{
public:
    struct Row
    {
        int line;
        SizeLabel::Kind kind;
        scalar size; // m, as are the edges
        scalar amount;

        //- An open class starts at 0, or ends at GREAT.
        std::optional<scalar> lower, upper;
    };

private:
    std::string path_;
    std::vector<Row> rows_;

    //- The last size has no amount, so it only closes the class before it.
    bool endsWithEdge_ = false;

    void putAround();

public:
    SizeRows(const UserTable& table, const SizeColumns& columns,
             const Input& input);

    const std::vector<Row>& all() const { return rows_; }
    std::size_t count(SizeLabel::Kind kind) const;
    bool endsWithEdge() const { return endsWithEdge_; }

    //- Without that of a last edge
    scalarField amounts() const;

    //- What the labels show the sizes to be: lowerEdges, upperEdges or nothing
    word shownEdges() const;

    //- Give each row both edges. The plain sizes are middles, lowerEdges or
    //  upperEdges.
    void findEdges(const word& sizesAre);
};

} // namespace Foam::fireside
