// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "common/sizes/SizeLabel.H"

#include <boost/algorithm/string.hpp>

#include <regex>

namespace Foam::fireside
{

namespace
{

constexpr std::size_t longestLabel = 48;

// A code page that lacks the letter mu leaves a question mark.
const std::string microns =
    "(?:µ|μ|Μ|u|\\?) ?m|µ|μ|microns?|micromet(?:er|re)s?";

std::string namedUnit(const std::string& typed)
{
    static const std::regex isMicrons(microns);
    return std::regex_match(typed, isMicrons) ? "um" : typed;
}

} // namespace

std::optional<SizeLabel> SizeLabel::read(const std::string& cell)
{
    static const std::string number =
        R"((\d+(?:[ '.,]\d{3})?(?:[.,]\d+)?(?:e[-+]?\d{1,2})?|[.,]\d+))";
    static const std::string unit = " *(" + microns + "|nm|mm)?";
    static const std::regex pan(
        "(bottom |sieve )?pan|bottom|receiver|fines|back-? ?up|f"
        "|(back-? ?up|after|final)?[- ]?filter|(sieb)?boden|(auffang)?schale"
        "|pfanne|pohja|botten|fond");
    static const std::regex single("(<=?|≤|-|>=?|≥|\\+)? *" + number + unit
                                   + " *(\\+)?");
    static const std::regex range("-? *" + number + unit
                                  + " *(?:-|–|to|bis|\\.\\.\\.?|/? ?\\+) *"
                                  + number + unit);
    if (cell.size() > longestLabel)
    {
        return std::nullopt;
    }
    const std::string text = boost::to_lower_copy(cell);
    std::smatch parts;
    if (std::regex_match(text, pan))
    {
        return SizeLabel{Kind::pan, "0", "", ""};
    }
    if (std::regex_match(text, parts, single))
    {
        const std::string sign = parts.str(1) + parts.str(4);
        const bool isAbove = sign[0] == '>' || sign == "≥" || sign == "+";
        return SizeLabel{sign.empty() ? Kind::plain
                         : isAbove    ? Kind::above
                                      : Kind::below,
                         parts[2], "", namedUnit(parts[3])};
    }
    if (std::regex_match(text, parts, range)
        && (!parts[2].matched || namedUnit(parts[2]) == namedUnit(parts[4])))
    {
        return SizeLabel{Kind::range, parts[1], parts[3], namedUnit(parts[4])};
    }
    return std::nullopt;
}

std::optional<std::string> SizeLabel::translate(const std::string& cell)
{
    static const std::regex total(
        "(totals?|sum(me|ma)?|gesamt|loss|verlust|Σ)( mass| weight)?:?",
        std::regex::icase);
    static const std::regex weight(R"(([\d.,]+) ?g)");
    std::smatch parts;
    if (cell.size() > longestLabel)
    {
        return cell;
    }
    if (std::regex_match(cell, total))
    {
        return std::nullopt;
    }
    if (std::regex_match(cell, parts, weight))
    {
        return parts[1];
    }
    const auto label = read(cell);
    return label ? label->first : cell;
}

std::string lengthUnitIn(const std::string& heading)
{
    // After a stroke it is a density, as in %/µm, unless a symbol comes first.
    static const std::regex form("(?:^|[ (\\[_,]|^[a-z0-9_]+ ?/)(" + microns
                                 + "|nm|mm)(?:$|[ )\\]])|[(\\[](m)[)\\]]");
    std::smatch parts;
    return std::regex_search(heading, parts, form)
               ? namedUnit(parts.str(1) + parts.str(2))
               : "";
}

} // namespace Foam::fireside
