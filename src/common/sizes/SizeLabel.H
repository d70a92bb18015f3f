// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include <optional>
#include <string>

namespace Foam::fireside
{

//- A cell of a table of sizes, as a laboratory writes it: 75 µm, 45-63,
//  -63+45, <45, >500 or Pan
struct SizeLabel
{
    enum class Kind
    {
        plain,
        range,
        below,
        above,
        pan
    };

    Kind kind = Kind::plain;

    //- The numbers as they are typed. Only a range has a second.
    std::string first, second;

    //- Empty, or one of nm, um, mm and m
    std::string unit;

    static std::optional<SizeLabel> read(const std::string& cell);

    //- As a UserTable::Translate. The row of a total is passed over.
    static std::optional<std::string> translate(const std::string& cell);
};

//- The unit of length that a heading in lower case names, or nothing
std::string lengthUnitIn(const std::string& heading);

} // namespace Foam::fireside
