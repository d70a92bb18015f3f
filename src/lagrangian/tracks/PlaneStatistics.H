// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/output/ParcelTable.H"
#include "lagrangian/tracks/ParcelLog.H"

namespace Foam::fireside
{

//- The parcels that cross a plane along its normal, by size, and in bins along
//  a direction if that is wanted.
//
//      cloudFunctions
//      {
//          atPlaten
//          {
//              type planeStatistics; point (6 0 0); normal (1 0 0);
//              bins { direction (0 1 0); from 13; to 24; number 11; }
//          }
//      }
class PlaneStatistics : public ParcelLog
{
    struct Bins
    {
        vector direction;
        scalar from, to; // m
        label number;
    };

    const point point_;
    const vector normal_;
    std::optional<Bins> bins_;
    ParcelTable table_;

    void writeRows() override;
    void clear() override { table_.clear(); }

public:
    static constexpr char name[] = "planeStatistics";

    PlaneStatistics(const objectRegistry& region, const word& report,
                    const dictionary& dict, const Ashes& ashes);

    void note(const Flight& flight) override;
};

} // namespace Foam::fireside
