// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include <array>

namespace fireside::physics
{

namespace ion
{
enum Index
{
    Na,
    K,
    Cl,
    SO4,
    CO3,
    S, // sulphide
    count
};

constexpr bool isCation(int index)
{
    return index < Cl;
}
} // namespace ion

//- An amount of each
using Ions = std::array<double, ion::count>;

constexpr Ions ionCharges{1, 1, 1, 2, 2, 2};
constexpr Ions ionMolarMasses{22.990e-3, 39.098e-3, 35.453e-3,
                              96.06e-3,  60.009e-3, 32.06e-3}; // kg/mol

//- An equivalent is a mole of charge [kg]
constexpr double equivalentMass(int index)
{
    return ionMolarMasses[index] / ionCharges[index];
}

//- The salts of an alkali ash. Each ion has its equivalents for one of Na + K,
//  which for chloride and potassium are the ratios that mills quote.
struct SaltMix
{
    Ions ratios;

    //- The rest is sodium, and sulphate
    static SaltMix of(double chloride, double potassium, double carbonate,
                      double sulphide)
    {
        const double rest = 1 - chloride - carbonate - sulphide;
        return {{1 - potassium, potassium, chloride, rest > 0 ? rest : 0,
                 carbonate, sulphide}};
    }

    //- Of an equivalent of the salts [kg]
    double mass() const
    {
        double sum = 0;
        for (int i = 0; i < ion::count; ++i)
        {
            sum += ratios[i] * equivalentMass(i);
        }
        return sum;
    }

    //- Whether the melting model is meant for it: a recovery boiler's ash, or
    //  nothing but chlorides
    bool isWithinModel() const
    {
        constexpr double rounding = 1e-9;
        return ratios[ion::Cl] > 1 - rounding
               || (ratios[ion::Cl] < 0.25 + rounding
                   && ratios[ion::K] < 0.3 + rounding
                   && ratios[ion::S] < 0.3 + rounding);
    }
};

} // namespace fireside::physics
