// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/Input.H"
#include "physics/soot/sootRates.H"

namespace Foam::fireside
{

//- The entries of coalSoot
struct SootSettings
{
    struct Schmidt
    {
        scalar molecular, turbulent;
    };

    //- The variants of Brown's table 6.2
    bool empiricalSoot = false;
    bool empiricalTar = false;
    std::optional<scalar> numberDensity; // 1/m3

    //- Of the gas's carbon, in the empirical tar or soot
    scalar carbonShare = 0;

    physics::SootConstants constants;
    Schmidt tarSchmidt{};
    Schmidt sootSchmidt{};

    bool thermophoresis;
    bool oxidationByOH;
    bool gasification;
    bool coupled;
    bool writeRates;

    //- The limiter of the convection; empty for upwind
    word limiter;

    static wordList keys();
    explicit SootSettings(const Input& input);
};

} // namespace Foam::fireside
