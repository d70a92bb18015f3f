// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "deposit/layer/Layer.H"
#include "deposit/passage/Blockage.H"

namespace Foam::fireside
{

//- Jets that remove deposit, on a schedule or when it has become too much
//
//      deposit
//      {
//          sootblowers
//          {
//              lance { position (0 0 0); reach 1; interval 28800; share 0.7; }
//          }
//      }
class Sootblowers
{
    struct Blower
    {
        word name;

        //- The two ends of the nozzle's path
        point position, end;
        scalar reach;

        std::optional<scalar> interval, belowPerformance, abovePressureDrop;
        scalar minInterval;

        //- One of the two
        std::optional<scalar> share, peakPressure;
        scalar coreLength = GREAT;

        //- The fouling time of its last blow
        scalar last;

        Blower(word ownName, const dictionary& dict, const dictionary& state);
        scalar distance(const point& place) const;
    };

    const AllSites& sites_;
    std::vector<Blower> blowers_;
    std::optional<physics::StrengthLaw> strength_;

    //- Of the faces and the cells
    pointField centres() const;

public:
    //- The state is empty for new ones
    Sootblowers(const AllSites& sites, const Input& deposit,
                const dictionary& state);

    bool empty() const { return blowers_.empty(); }

    //- To the next blow that has a set time [s]
    scalar timeLeft(scalar foulingTime) const;

    wordList due(const Blockage::Reading& now,
                 std::optional<scalar> performance) const;

    //- The share of each site's mass that these remove
    scalarField removed(const wordList& names, const Layer& layer,
                        const Banks& banks) const;

    void noteBlow(const wordList& names, scalar foulingTime);

    dictionary state() const;
};

} // namespace Foam::fireside
