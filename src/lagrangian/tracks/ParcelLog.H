// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "ash/Ashes.H"
#include "common/output/CsvFile.H"

namespace Foam::fireside
{

//- Notes parcels in flight, for a table that gains rows whenever the run
//  writes: those of a steady cloud's last evolution, or else all that are new.
class ParcelLog
{
public:
    //- A parcel's sub-step, whatever its type. The state is that at the end.
    struct Flight
    {
        label origProc, origId;
        scalar age, dt;
        point start, end;
        vector velocity;
        scalar mass; // of all its particles
        scalar diameter, temperature;
        bool endsOnBoundary;
    };

protected:
    const Time& time_;
    const SharedAsh ash_; // null if the parcels do not melt
    CsvFile file_;
    scalar sampledTime_ = 0;

    virtual void writeRows() = 0;
    virtual void clear() = 0;

public:
    ParcelLog(const objectRegistry& region, const word& name,
              std::string headings, SharedAsh ash)
        : time_(region.time()),
          ash_(std::move(ash)),
          file_(region, name, std::move(headings))
    {
    }

    virtual ~ParcelLog() = default;

    //- Before an evolution that stands for this time [s]
    void open(scalar time, bool steady)
    {
        if (steady)
        {
            clear();
            sampledTime_ = 0;
        }
        sampledTime_ += time;
    }

    virtual void note(const Flight& flight) = 0;

    void write()
    {
        if (sampledTime_ > 0)
        {
            writeRows();
            file_.flush();
        }
        clear();
        sampledTime_ = 0;
    }
};

} // namespace Foam::fireside
