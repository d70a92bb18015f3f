// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "analyte.H"

#include "common/input/tableColumns.H"

#include <boost/algorithm/string.hpp>

#include <map>
#include <regex>

namespace Foam::fireside
{

namespace
{

struct Formula
{
    //- Sulphur stands for all of its forms.
    Analyte::Kind element;

    //- For each mole of that [g]
    double mass;

    //- What it means with no name beside it
    std::optional<Analyte::Kind> alone;
};

constexpr Analyte::Kind sulphur = Analyte::totalSulphur;

const std::map<std::string, Formula> formulae{
    {"na", {Analyte::Na, 22.990, Analyte::Na}},
    {"na2o", {Analyte::Na, 30.990, Analyte::Na}},
    {"k", {Analyte::K, 39.098, Analyte::K}},
    {"k2o", {Analyte::K, 47.098, Analyte::K}},
    {"cl", {Analyte::Cl, 35.453, Analyte::Cl}},
    {"nacl", {Analyte::Cl, 58.443, {}}},
    {"co3", {Analyte::CO3, 60.009, Analyte::CO3}},
    {"co2", {Analyte::CO3, 44.009, Analyte::CO3}},
    {"c", {Analyte::CO3, 12.011, {}}},
    {"na2co3", {Analyte::CO3, 105.989, {}}},
    {"so4", {sulphur, 96.06, Analyte::SO4}},
    {"so3", {sulphur, 80.06, Analyte::totalSulphur}},
    {"s", {sulphur, 32.06, Analyte::unclearSulphur}},
    {"na2so4", {sulphur, 142.04, {}}},
    {"na2s", {sulphur, 78.04, {}}}};

const std::map<std::string, Analyte::Kind> spelledOut{
    {"sodium", Analyte::Na},         {"potassium", Analyte::K},
    {"chloride", Analyte::Cl},       {"chlorine", Analyte::Cl},
    {"sulphate", Analyte::SO4},      {"carbonate", Analyte::CO3},
    {"sulphide", Analyte::sulphide}, {"sulphur", Analyte::unclearSulphur}};

//- The formula that each kind is counted as
constexpr std::array<const char*, Analyte::count> countedAs{
    "na", "k", "cl", "so4", "co3", "s", "s", "s"};

//- In lower case and one spelling, without charges and units
std::vector<std::string> wordsOf(std::string text)
{
    boost::to_lower(text);
    for (const auto& [from, to] : {std::pair("₂", "2"),
                                   {"₃", "3"},
                                   {"₄", "4"},
                                   {"²", "2"},
                                   {"⁻", "-"},
                                   {"sulf", "sulph"}})
    {
        boost::replace_all(text, from, to);
    }
    static const std::pair<std::regex, const char*> rewrites[]{
        {std::regex("_"), " "},
        {std::regex(R"(\bs[ ^(]*(2-|-2|--))"), "sulphide "},
        {std::regex(R"(\b(so4|co3)[ ^(]*(2-|-2))"), "$1 "},
        {std::regex(R"(\b(s|sulphur)(tot|total)\b|\btotal(s|sulphur)\b)"),
         "total sulphur"},
        {std::regex(
             R"(\b(wt?|m|mass|weight|percent|pct|[mku]?g|ppmw?|dry|basis)"
             R"(|d\.?[sbm]|solids|ash|of|in|by|as|content|ion)\b)"),
         " "},
        {std::regex("[^a-z0-9]+"), " "}};
    for (const auto& [pattern, plain] : rewrites)
    {
        text = std::regex_replace(text, pattern, plain);
    }
    boost::trim(text);
    std::vector<std::string> words;
    return boost::split(words, text, boost::is_space());
}

} // namespace

std::optional<Analyte> analyteIn(const std::string& heading)
{
    constexpr std::size_t longest = 80;
    if (heading.size() > longest || heading.find("±") != std::string::npos
        || heading.find("+/-") != std::string::npos)
    {
        return std::nullopt;
    }
    std::optional<Analyte::Kind> kind;
    const Formula* formula = nullptr;
    bool isTotal = false;
    for (const std::string& part : wordsOf(heading))
    {
        if (part == "total" || part == "tot")
        {
            isTotal = true;
        }
        else if (spelledOut.count(part) && !kind)
        {
            kind = spelledOut.at(part);
        }
        else if (formulae.count(part) && !formula)
        {
            formula = &formulae.at(part);
        }
        else if (formula && formula->alone && !kind && formulae.count(part)
                 && matches(heading, " as |4-S"))
        {
            kind = std::exchange(formula, &formulae.at(part))->alone;
        }
        else
        {
            return std::nullopt;
        }
    }
    if (!kind && formula)
    {
        kind = formula->alone;
    }
    if (!kind)
    {
        return std::nullopt;
    }
    const Formula& own = formulae.at(countedAs[*kind]);
    if (formula && formula->element != own.element)
    {
        return std::nullopt;
    }
    return Analyte{isTotal && *kind == Analyte::unclearSulphur ? sulphur
                                                               : *kind,
                   formula ? own.mass / formula->mass : 1};
}

std::optional<double> percentsPerUnit(const std::string& text)
{
    const std::string lower = boost::to_lower_copy(text.substr(0, 200));
    for (
        const auto& [pattern, percents] :
        {std::pair(
             R"(mg( \w+)? ?[/_] ?kg|mg[ .·]+kg|ppm|(u|µ|μ)g ?/ ?g|\bg ?/ ?t\b)",
             1e-4),
         {R"(g( \w+)? ?[/_] ?kg|g[ .·]+kg|mg ?/ ?g|kg ?/ ?t\b|‰)", 0.1},
         {"%|percent|g ?/ ?100 ?g", 1.0}})
    {
        if (matches(lower, pattern))
        {
            return percents;
        }
    }
    return std::nullopt;
}

std::optional<AnalyteUnit> unitOf(Analyte::Kind kind, const std::string& text)
{
    const auto percents = percentsPerUnit(text);
    if (!percents)
    {
        return std::nullopt;
    }
    AnalyteUnit unit{*percents, {}};
    const Formula& own = formulae.at(countedAs[kind]);
    for (const std::string& part : wordsOf(text.substr(0, 200)))
    {
        const auto formula = formulae.find(part);
        if (formula != formulae.end() && formula->second.element == own.element
            && !unit.factor)
        {
            unit.factor = own.mass / formula->second.mass;
        }
        else if (!matches(part,
                          "^(|1|100g?|t|ts|tm|ka|d|b|w|matter|sample|p)$"))
        {
            return std::nullopt;
        }
    }
    return unit;
}

} // namespace Foam::fireside
