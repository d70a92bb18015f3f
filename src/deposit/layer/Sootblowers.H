// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/output/CsvFile.H"
#include "deposit/blowing/JetLoads.H"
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

        //- One of the three
        std::optional<scalar> share, peakPressure;
        std::optional<Lance> lance;
        scalar coreLength = GREAT;

        std::optional<scalar> steam; // for one blow, kg

        //- Of a lance on any site, in its last blow [Pa]
        std::optional<scalar> greatestImpact;

        //- The fouling time of its last blow
        scalar last;

        Blower(word ownName, const dictionary& dict, const dictionary& state);
        scalar distance(const point& place) const;
    };

    const AllSites& sites_;
    const Shape& shape_;
    std::vector<Blower> blowers_;
    std::optional<physics::StrengthLaw> strength_;
    std::optional<Adhesion> adhesion_;

    //- Of the last blow that this run has made with a lance [Pa]
    std::optional<volScalarField> impactPressure_;

    bool hasWarnedOfSlowJet_ = false;
    CsvFile table_;

    //- The share of each site's column that the lances among these remove
    scalarField removedByJets(const wordList& names, const Layer& layer,
                              const Banks& banks,
                              const Layer::Columns& columns);

    //- In the gas around a blower that has a lance
    physics::SteamJet jetOf(const Blower& blower) const;

    //- Of the faces and the cells
    pointField centres() const;

public:
    //- The state is empty for new ones
    Sootblowers(const AllSites& sites, const Shape& shape, const Input& deposit,
                const dictionary& state);

    bool empty() const { return blowers_.empty(); }

    const std::optional<physics::StrengthLaw>& strength() const
    {
        return strength_;
    }

    //- Once the gas is there
    void check() const;

    //- If they all blow together by the clock alone [s]
    std::optional<scalar> sharedInterval() const;

    bool allBlewAt(scalar foulingTime) const;

    //- To the next blow that has a set time [s]
    scalar timeLeft(scalar foulingTime) const;

    wordList due(const Blockage::Reading& now,
                 std::optional<scalar> performance) const;

    //- The share of each site's mass that these remove
    scalarField removed(const wordList& names, const Layer& layer,
                        const Banks& banks);

    void noteBlow(const wordList& names, label cycle, scalar foulingTime);

    //- All have made so many blows that were not solved, the last at this time
    void noteSkipped(label blows, label cycle, scalar foulingTime);

    //- Write the field, and return the state
    dictionary store() const;
};

} // namespace Foam::fireside
