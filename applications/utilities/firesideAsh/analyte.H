// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

// What a heading of a laboratory's table names, and in which unit.

#include <array>
#include <optional>
#include <string>

namespace Foam::fireside
{

struct Analyte
{
    enum Kind
    {
        Na,
        K,
        Cl,
        SO4,
        CO3,
        sulphide,
        totalSulphur,
        unclearSulphur, // a bare S, which could be either of those two
        count
    };
    static constexpr std::array<const char*, count> names{
        "Na", "K", "Cl", "SO4", "CO3", "sulphide", "total sulphur", "S"};

    Kind kind;

    //- Its mass over that of the formula that it is reported as, such as Na2O
    double factor;
};

//- None for anything else, such as a ratio or an uncertainty
std::optional<Analyte> analyteIn(const std::string& heading);

//- The per cents in one of the unit of mass that the text names, if it does
std::optional<double> percentsPerUnit(const std::string& text);

//- A cell that gives an analyte's unit, such as "g/kg" or "% as NaCl"
struct AnalyteUnit
{
    double percents;

    //- As Analyte has it, if the cell names a formula
    std::optional<double> factor;
};

//- None unless all of the text is understood
std::optional<AnalyteUnit> unitOf(Analyte::Kind kind, const std::string& text);

} // namespace Foam::fireside
