// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "cfb/solids/Bed.H"
#include "physics/bed/lime.H"

#include <numeric>

namespace Foam::fireside
{

//- An amount of each of the lime's compounds
using Compounds = std::array<scalar, physics::lime::compounds>;

inline scalar calciumIn(const Compounds& amounts)
{
    return std::accumulate(amounts.begin(), amounts.end(), 0.0);
}

//- A limestone as the boiler's dictionary gives it
struct SorbentFeed
{
    word name;

    //- Its place in the bed's feeds and in its inventory
    std::size_t material;

    //- kmol in a kg, and each compound's share of that
    scalar calcium = 0;
    Compounds shares{};

    //- The mass fraction
    scalar inert = 0;

    //- For each size
    std::vector<physics::LimeRates> corrections;
    physics::BySize dispersionFactors;

    //- It adds itself to the bed.
    SorbentFeed(word ownName, const Grid& grid, const dictionary& dict,
                Bed& bed, std::size_t sizes);

    //- What a kg weighs once its calcium has these shares [kg]
    scalar weight(const Compounds& now) const;
};

} // namespace Foam::fireside
