// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "lagrangian/tracks/ParcelLog.H"

namespace Foam::fireside
{

//- The states of chosen parcels along their tracks.
//
//      cloudFunctions
//      {
//          tracks { type trackHistory; every 100; interval 0.01; }
//      }
class TrackHistory : public ParcelLog
{
    //- origProc, origId, age, position, velocity, diameter and temperature
    using Row = FixedList<scalar, 11>;

    labelHashSet listed_;
    label every_ = 1;
    label maxTracks_ = 0;
    scalar interval_ = 0; // s
    DynamicList<Row> rows_;

    bool isChosen(label origId) const;

    void writeRows() override;
    void clear() override { rows_.clear(); }

public:
    static constexpr char name[] = "trackHistory";

    TrackHistory(const objectRegistry& region, const word& report,
                 const dictionary& dict, const Ashes& ashes);

    void note(const Flight& flight) override;
};

} // namespace Foam::fireside
