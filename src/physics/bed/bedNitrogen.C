// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "physics/bed/bedNitrogen.H"

#include <cmath>

namespace fireside::physics::nitrogen
{

std::array<Constant*, 17> Laws::constants()
{
    return {&HCNOxidation, &HCNBranching,   &NH3Oxidation,  &NH3WithNO,
            &N2ODecay,     &N2OWithCO,      &charBranching, &NH3OnChar,
            &NOOnChar,     &NOWithCOOnChar, &N2OOnChar,     &NH3OnCaO,
            &HCNOnCaO,     &N2OOnCaO,       &O2OnCaO,       &H2OOnCaO,
            &O2OnChar};
}

Kinetics::Kinetics(const Laws& laws, const Cell& cell)
{
    const auto k = [&](const Constant& constant)
    { return constant.A * std::exp(-constant.Ta / cell.T); };
    gasBranching_ = k(laws.HCNBranching);
    charBranching_ = k(laws.charBranching);

    // Langmuir's coverage by oxygen
    const double onChar = k(laws.O2OnChar) * cell.O2;
    const double onLime = k(laws.O2OnCaO) * cell.O2;
    const double lime =
        cell.CaO * onLime / (1 + onLime + k(laws.H2OOnCaO) * cell.H2O);

    const double gas = cell.gasFraction;
    const double carbon = cell.charFraction;
    const double oxidised = laws.charOxidised * cell.burntN;
    const double cyanide = gas * k(laws.HCNOxidation) * cell.O2;
    const double ammonia = lime * k(laws.NH3OnCaO);
    constants_ = {cell.volatileHCN,
                  cell.volatileNH3,
                  cell.gasifiedN + cell.burntN - oxidised,
                  oxidised,
                  oxidised * charBranching_,
                  cyanide,
                  cyanide * gasBranching_,
                  gas * k(laws.NH3Oxidation) * cell.O2,
                  gas * k(laws.NH3WithNO) * std::sqrt(cell.O2),
                  gas * k(laws.N2ODecay),
                  gas * k(laws.N2OWithCO) * cell.CO,
                  carbon * k(laws.NH3OnChar) * onChar / (1 + onChar),
                  carbon * k(laws.NOOnChar),
                  carbon * k(laws.NOWithCOOnChar) * cell.CO,
                  carbon * k(laws.N2OOnChar),
                  ammonia * laws.NOYieldOnCaO,
                  ammonia * (1 - laws.NOYieldOnCaO),
                  lime * k(laws.HCNOnCaO),
                  cell.CaO * k(laws.N2OOnCaO)};
}

PathRates Kinetics::rates(const Amounts& c) const
{
    const double ofChar = 1 / (1 + charBranching_ * c[NO]);
    const double ofHCN = c[HCN] / (1 + gasBranching_ * c[NO]);
    PathRates result{1,
                     1,
                     1, // released
                     ofChar,
                     ofChar * c[NO], // burnt
                     ofHCN,
                     ofHCN * c[NO],
                     c[NH3], // in the gas
                     std::sqrt(c[NH3] * c[NO]),
                     c[N2O],
                     c[N2O], //
                     c[NH3],
                     c[NO],
                     c[NO],
                     c[N2O], // on char
                     c[NH3],
                     c[NH3],
                     c[HCN],
                     c[N2O]}; // on CaO
    for (std::size_t i = 0; i < result.size(); ++i)
    {
        result[i] *= constants_[i];
    }
    return result;
}

} // namespace fireside::physics::nitrogen
