// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "cfb/gas/PotentialFlow.H"
#include "cfb/solids/WallLayer.H"

namespace Foam::fireside
{

//- The net flow of the bed, as the gradient of a potential (eqs. 3.8 and 3.9)
class SolidsFlow
{
    const Grid& grid_;
    const HotLoop& loop_;
    PotentialFlow potential_;

public:
    //- Through the inner faces [kg/s]
    scalarField flows;

    //- For each separator [kg/s]
    struct Leg
    {
        scalar arriving, caught, intake;
    };
    std::vector<Leg> legs;

    //- All that the separators lose [kg/s]
    scalar flyAsh = 0;

    //- What the drain takes from each cell [kg/s]
    scalarField drained;

    SolidsFlow(const Grid& grid, const HotLoop& loop);

    //- The gain is each cell's by reactions [kg/s].
    void update(const Bed& bed, const WallLayer& layer,
                const scalarField& gain);

    //- With the outlets' faces too
    scalarField allFlows(const Bed& bed) const;
};

} // namespace Foam::fireside
