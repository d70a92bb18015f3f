// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

// The paths of a fuel's nitrogen in a fluidised bed (Myöhänen, 2011, figure
// 3.9). Myöhänen gives no rates. Those of the gas and the char are the set of
// Nikolopoulos et al., Fuel 115 (2014) 401, and those on CaO are assumed.

#include <array>

namespace fireside::physics::nitrogen
{

//- N2 is where the rest ends, and is not carried.
enum Gas
{
    HCN,
    NH3,
    NO,
    N2O,
    N2,
    carried = N2
};

//- Of each gas that is carried
using Amounts = std::array<double, carried>;

constexpr std::array<const char*, carried> gasNames{"HCN", "NH3", "NO", "N2O"};
constexpr Amounts molarMasses{27.026, 17.031, 30.006, 44.013};
constexpr std::array<double, carried + 1> atoms{1, 1, 1, 2, 2};

//- A exp(-Ta/T)
struct Constant
{
    const char* name;
    double A, Ta;
};

//- With concentrations in mol/m3. See docs/cfbNitrogen.md for their rates.
struct Laws
{
    Constant HCNOxidation{"HCNOxidation", 2.14e5, 10000};
    Constant HCNBranching{"HCNBranching", 1.02e9, 25460};
    Constant NH3Oxidation{"NH3Oxidation", 2.73e14, 38160};
    Constant NH3WithNO{"NH3WithNO", 1.11e12, 29400};
    Constant N2ODecay{"N2ODecay", 1.75e8, 23800};
    Constant N2OWithCO{"N2OWithCO", 2.51e11, 23180};
    Constant charBranching{"charBranching", 4.86e-5, -14999};
    Constant NH3OnChar{"NH3OnChar", 3.38e7, 10000};
    Constant NOOnChar{"NOOnChar", 1.17e8, 13221};
    Constant NOWithCOOnChar{"NOWithCOOnChar", 0, 10000};
    Constant N2OOnChar{"N2OOnChar", 2.9e9, 16983};
    Constant NH3OnCaO{"NH3OnCaO", 1, 0};
    Constant HCNOnCaO{"HCNOnCaO", 1, 0};
    Constant N2OOnCaO{"N2OOnCaO", 0.1, 0};
    Constant O2OnCaO{"O2OnCaO", 50, 0};
    Constant H2OOnCaO{"H2OOnCaO", 60, 0};
    Constant O2OnChar{"O2OnChar", 1 / 0.054, 0};

    //- Of the burning char's nitrogen. The rest leaves as HCN.
    double charOxidised = 1;

    //- NO's share of the NH3 that CaO oxidises; Zijlma et al. (2002)
    double NOYieldOnCaO = 0.67;

    std::array<Constant*, 17> constants();
};

//- What the main solution has in a cell
struct Cell
{
    double T;
    double O2, CO, H2O;              // mol in a m3 of gas
    double gasFraction;              // of the volume
    double charFraction;             // the same
    double CaO;                      // kg/m3
    double volatileHCN, volatileNH3; // mol/(m3 s)
    double burntN, gasifiedN;        // of the char, the same
};

struct Path
{
    const char* name;

    //- The moles of HCN, NH3, NO, N2O and N2 that it makes
    std::array<double, carried + 1> gives;
};

constexpr std::array<Path, 19> paths{{{"volatilesToHCN", {1}},
                                      {"volatilesToNH3", {0, 1}},
                                      {"charToHCN", {1}},
                                      {"charToNO", {0, 0, 1}},
                                      {"charToN2O", {0, 0, -1, 1}},
                                      {"HCNToNO", {-1, 0, 1}},
                                      {"HCNToN2O", {-1, 0, -1, 1}},
                                      {"NH3ToNO", {0, -1, 1}},
                                      {"NH3WithNO", {0, -1, -1, 0, 1}},
                                      {"N2ODecay", {0, 0, 0, -1, 1}},
                                      {"N2OWithCO", {0, 0, 0, -1, 1}},
                                      {"NH3OnChar", {0, -1, 0, 0, 0.5}},
                                      {"NOOnChar", {0, 0, -1, 0, 0.5}},
                                      {"NOWithCOOnChar", {0, 0, -1, 0, 0.5}},
                                      {"N2OOnChar", {0, 0, 0, -1, 1}},
                                      {"NH3ToNOOnCaO", {0, -1, 1}},
                                      {"NH3ToN2OnCaO", {0, -1, 0, 0, 0.5}},
                                      {"HCNOnCaO", {-1, 0, 1}},
                                      {"N2OOnCaO", {0, 0, 0, -1, 1}}}};

using PathRates = std::array<double, paths.size()>;

//- The paths in one cell, with all that does not depend on the four gases
//  worked out once
class Kinetics
{
    PathRates constants_;
    double gasBranching_, charBranching_;

public:
    Kinetics(const Laws& laws, const Cell& cell);

    //- At these mol in a m3 of gas [mol/(m3 s)]
    PathRates rates(const Amounts& c) const;
};

} // namespace fireside::physics::nitrogen
