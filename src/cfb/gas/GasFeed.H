// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "cfb/FeedCells.H"
#include "physics/fuel/species.H"

namespace Foam::fireside
{

//- Air, another gas, or flue gas that is recirculated
struct GasFeed
{
    word name;
    scalar flow, temperature;
    FeedCells place;

    //- kmol/s
    physics::Species moles{};

    GasFeed(word ownName, const Grid& grid, const dictionary& dict);

    bool isRecirculated() const { return isRecirculated_; }

    //- The share that it takes of the dry gas that leaves the furnace
    scalar followedShare() const { return followedShare_; }

    //- Take the composition from what leaves the furnace, if it is flue gas
    void follow(physics::Species flueGas);

private:
    enum class Source
    {
        given,
        wetFlueGas,
        dryFlueGas
    } source_ = Source::given;

    bool isRecirculated_;
    scalar followedShare_ = 0;

    void setComposition(const physics::Species& fractions);
};

} // namespace Foam::fireside
