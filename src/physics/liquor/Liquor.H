// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "physics/ash/SaltMix.H"
#include "physics/fuel/species.H"

namespace fireside::physics
{

//- What a kg of black liquor's dry solids comes apart into. All its chlorine
//  goes to chloride, its sulphur to sulphide, and the other alkali to
//  carbonate.
class Liquor
{
public:
    //- Mass fractions of the dry solids
    struct Analysis
    {
        Elements elements;
        double Na, K, Cl, inert;
        double higherHeatingValue; // J/kg
        double charCarbon;         // without that of the carbonate
    };

    //- Of Na2S + 2 O2 = Na2SO4, at 298 K and at 1273 K, from NASA's polynomials
    //  [J/kmol]
    static constexpr double sulphideHeat = 1022e6;
    static constexpr double hotSulphideHeat = 970e6;

    //- Lower heating values [J/kmol]
    static constexpr double carbonHeat = 393.51e6;
    static constexpr double monoxideHeat = 282.98e6;
    static constexpr double methaneHeat = 802.56e6;

    double smelt;    // kg
    double sulphide; // kmol
    double carbon;   // in the char, kmol

    //- CO, CO2, H2O, CH4 and N2 [kmol]. As far as their elements allow, they
    //  have the heating value that the char and the sulphide leave.
    Species volatiles{};

    double heatingValue; // the lower, J

    //- What the volatiles, the char and the sulphide have over that [J]
    double heatOfPyrolysis;

    //- Of the smelt, once its sulphide has become sulphate
    SaltMix oxidised{};

    //- It throws std::invalid_argument, whose text is to follow "The analysis"
    explicit Liquor(const Analysis& analysis);
};

} // namespace fireside::physics
