// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "common/input/TypedNumber.H"

#include <locale>
#include <regex>
#include <sstream>
#include <utility>

namespace Foam::fireside
{

namespace
{

bool couldBeThousands(const std::string& digits)
{
    static const std::regex form(R"([-+]?[1-9]\d{0,2}[.,]\d{3})");
    return std::regex_match(digits, form);
}

} // namespace

TypedNumber::TypedNumber(std::string digits, std::string unit)
    : digits_(std::move(digits)),
      unit_(std::move(unit))
{
}

std::optional<TypedNumber> TypedNumber::read(const std::string& text)
{
    // A spreadsheet marks a number that it keeps as text with an apostrophe.
    static const std::regex form(
        R"('?([-+]?(?:[1-9]\d{0,2}([ '.,])\d{3}(?:(?!\2)[.,]\d+)?)"
        R"(|(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[eE](?:-\d{1,3}|\+?0?\d{1,2}))?)))"
        R"( *(%|K|(?:°)? ?[CF]|(?:m|u|µ)?s|min|h)?)");
    constexpr std::size_t longest = 64;
    std::smatch parts;
    if (text.size() > longest || !std::regex_match(text, parts, form)
        || parts.str(1).back() == ',')
    {
        return std::nullopt;
    }
    return TypedNumber(parts[1], parts[3]);
}

char TypedNumber::decimalMark() const
{
    const std::size_t last = digits_.find_last_of(".,");
    return last == std::string::npos || couldBeThousands(digits_)
               ? '\0'
               : digits_[last];
}

std::optional<double> TypedNumber::value(const std::string& marksInUse) const
{
    char decimal = decimalMark();
    if (couldBeThousands(digits_))
    {
        const char own = digits_[digits_.size() - 4];
        if (marksInUse.empty() && own == ',')
        {
            return std::nullopt;
        }
        const bool isDecimal =
            marksInUse.empty() || marksInUse.find(own) != std::string::npos;
        decimal = isDecimal ? own : '\0';
    }

    std::string plain;
    for (const char c : digits_)
    {
        if (c == decimal)
        {
            plain += '.';
        }
        else if (std::string(" '.,").find(c) == std::string::npos)
        {
            plain += c;
        }
    }
    std::istringstream stream(plain);
    stream.imbue(std::locale::classic());
    double number = 0;
    stream >> number;
    return number;
}

} // namespace Foam::fireside
