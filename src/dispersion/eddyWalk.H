// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/parcels/NextCell.H"
#include "dispersion/GasFluctuations.H"

namespace Foam::fireside
{

//- A parcel at the end of a flight, whatever its type
struct Walker
{
    label origProc, origId;
    scalar age;    // before the flight, s
    scalar flight; // s

    const barycentric& weights;
    tetIndices tet;

    //- The vectors that follow are as the next cell has them.
    const NextCell& next;
    vector velocity;
    vector gasVelocity; // the mean

    scalar relaxationTime;
    vector settling; // the drift that its weight would give it, m/s

    //- What the tracking allows the next flight
    scalar maxTime, maxLength;

    //- The parcel's UTurb and tTurb. The eddies' three unit normal numbers are
    //  the first over minus the second. With a second that is not negative, as
    //  a new parcel has and a stock model leaves, there are no eddies yet.
    vector& eddy;
    scalar& scale;
};

//- Renew the parcel's eddies, and return the gas's fluctuation at it [m/s]
vector eddyWalk(const GasFluctuations& field, const ThreeEddySettings& settings,
                const Walker& p);

} // namespace Foam::fireside
