// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

// Which columns of a table hold the sizes and the amounts, and of what kind.

#include "common/input/tableColumns.H"

namespace Foam::fireside
{

//- What a heading tells of its amounts
struct AmountHeading
{
    //- One of classes, undersize and oversize; or empty if it does not say
    word kind;

    //- One of mass, surface and number
    word basis = "mass";

    bool isCumulative = false;

    bool isPercent = false;

    //- Grams or counts, which add up to anything
    bool isAbsolute = false;

    //- Of a distribution's density: dV/dlogD, or %/µm
    bool isPerLogSize = false;
    bool isPerSize = false;

    AmountHeading(const UserTable& table, std::size_t column);
};

struct SizeColumns
{
    std::size_t size = 0;

    //- Where each class has both of its edges, 'size' is the lower one.
    std::optional<std::size_t> upperEdge;

    std::size_t amount = 0;

    //- The empty sieve or filter, where 'amount' was weighed with it
    std::optional<std::size_t> tare;

    //- By the keywords sizeColumn and amountColumn, or else by the headings
    SizeColumns(const UserTable& table, const Input& input);

private:
    void findSizes(const UserTable& table, const Input& input);
    void findAmounts(const UserTable& table, const Input& input);
};

} // namespace Foam::fireside
