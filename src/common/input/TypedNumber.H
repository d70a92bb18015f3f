// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include <optional>
#include <string>

namespace Foam::fireside
{

//- A number as people write it: 1073.5, 1073,5, 1,073.5, 1 073, 9.37% or 605 °C
class TypedNumber
{
    std::string digits_;
    std::string unit_;

    TypedNumber(std::string digits, std::string unit);

public:
    //- None if the text is something else
    static std::optional<TypedNumber> read(const std::string& text);

    //- What follows the number; mostly nothing
    const std::string& unit() const { return unit_; }

    //- The mark that can only be its decimal one, or '\0'
    char decimalMark() const;

    //- The value among numbers that show these decimal marks. None for such as
    //  1,073 where they do not tell whether that is about one or a thousand.
    std::optional<double> value(const std::string& marksInUse) const;
};

} // namespace Foam::fireside
