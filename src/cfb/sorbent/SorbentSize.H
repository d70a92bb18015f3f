// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "cfb/gas/PotentialFlow.H"
#include "cfb/solids/Recirculation.H"
#include "cfb/sorbent/SorbentFeed.H"

namespace Foam::fireside
{

//- A field for each of the lime's reactions
using LimeFields = std::array<scalarField, physics::lime::reactions>;

//- One size of one sorbent: its flow and its compounds (eqs. 5.1 to 5.3).
//
//  Amounts are in kg as fed, which no reaction changes. The inert part and the
//  CaS go with them, and CaO is the rest, so two shares of the calcium are the
//  unknowns.
class SorbentSize
{
public:
    //- Fresh or from coarser sizes: in all, and times the two shares [kg/s]
    struct Supply
    {
        scalarField all, carbonated, sulphated;
    };

private:
    const Grid& grid_;
    PotentialFlow flow_;
    std::unique_ptr<volScalarField> carbonated_, sulphated_;
    const physics::LimeRates corrections_;

    //- The calcium's share that is not CaS
    const scalar active_;

    class Transport;
    void solveSulphate(const Transport& transport, const scalarField& supply,
                       const LimeFields& constants);
    void solveCarbonate(const Transport& transport, const scalarField& supply,
                        const LimeFields& constants);

public:
    //- kg/m3
    scalarField density;

    //- Of each compound: what leaves, times its share of the calcium [kg/s]
    Compounds flyAsh{}, bottomAsh{};

    SorbentSize(const Grid& grid, const SorbentFeed& feed, std::size_t size);

    //- It lies as the shape says, and breaks at this rate [1/s]. The constants
    //  are physics::limeConstants.
    void solve(const Supply& supply, const scalarField& shape, scalar breaking,
               const Recirculation& routes, const Dispersion& dispersion,
               scalar dispersionFactor, const LimeFields& constants);

    //- Of the calcium
    Compounds shares(label celli) const;

    //- The share that each reaction takes from, with its corrections
    physics::LimeRates reactants(label celli) const;

    //- Add what breaks off at this rate [1/s]
    void addTo(Supply& supply, scalar rate) const;
};

} // namespace Foam::fireside
