// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "physics/ash/slag.H"

#include <cmath>

namespace fireside::physics
{

UrbainViscosity::UrbainViscosity(const OxideAnalysis& masses)
{
    double glassFormers = 0;
    double modifiers = 0;
    double amphoterics = 0;
    double all = 0;
    for (std::size_t i = 0; i < oxides.size(); ++i)
    {
        const double moles = masses[i] / oxides[i].molarMass;
        glassFormers += moles * oxides[i].glassFormer;
        modifiers += moles * oxides[i].modifier;
        amphoterics += moles * oxides[i].amphoteric;
        all += moles * oxides[i].moles;
    }
    const double N = glassFormers / all;
    const double alpha = modifiers / (modifiers + amphoterics);

    // From N^3 down to N^0, each a quadratic in alpha
    constexpr std::array<std::array<double, 3>, 4> terms{
        {{60.7619, -153.9276, 211.1616},
         {-40.9429, 234.0486, -300.04},
         {30.481, -117.1505, 129.9978},
         {13.8, 39.9355, -44.049}}};
    for (const auto& [a, b, c] : terms)
    {
        B_ = B_ * N + a + alpha * (b + alpha * c);
    }
}

double UrbainViscosity::logarithm(double temperature) const
{
    return std::log(0.1 * temperature) - 0.2693 * B_ - 11.6725
           + 1000 * B_ / temperature;
}

} // namespace fireside::physics
