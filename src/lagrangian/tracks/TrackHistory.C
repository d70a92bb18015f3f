// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "lagrangian/tracks/TrackHistory.H"

#include <algorithm>

namespace Foam::fireside
{

TrackHistory::TrackHistory(const objectRegistry& region, const word& report,
                           const dictionary& dict, const Ashes& ashes)
    : ParcelLog(region, report,
                "time,origProc,origId,age,x,y,z,Ux,Uy,Uz,diameter,temperature,"
                "liquidFraction",
                ashes.ifAny(Input(dict)))
{
    const Input input(
        dict, {"type", "parcels", "every", "maxTracks", "interval", "ash"});
    if (input.either("every", "parcels"))
    {
        every_ = input.count("every", {1});
        maxTracks_ = input.count("maxTracks", {1, 100000}, 100);
    }
    else
    {
        for (const scalar id : input.numbers("parcels", range::nonNegative))
        {
            if (id != std::floor(id) || id > labelMax)
            {
                input.refuse("parcels", "must list whole numbers");
            }
            listed_.insert(label(id));
        }
    }
    interval_ = input.number("interval", range::nonNegative, 0);
}

bool TrackHistory::isChosen(label origId) const
{
    return listed_.empty()
               ? origId % every_ == 0 && origId / every_ < maxTracks_
               : listed_.found(origId);
}

void TrackHistory::note(const Flight& flight)
{
    if (!isChosen(flight.origId))
    {
        return;
    }
    const scalar before = flight.age - flight.dt;
    const bool isDue =
        interval_ == 0 || before <= 0
        || std::floor(flight.age / interval_) > std::floor(before / interval_);
    if (flight.endsOnBoundary || (isDue && flight.dt > 0))
    {
        const point& x = flight.end;
        const vector& U = flight.velocity;
        rows_.append({scalar(flight.origProc), scalar(flight.origId),
                      flight.age, x[0], x[1], x[2], U[0], U[1], U[2],
                      flight.diameter, flight.temperature});
    }
}

void TrackHistory::writeRows()
{
    List<List<Row>> ofRanks(Pstream::nProcs());
    ofRanks[Pstream::myProcNo()] = rows_;
    Pstream::gatherList(ofRanks);

    DynamicList<Row> all;
    for (const List<Row>& part : ofRanks)
    {
        all.append(part);
    }
    std::sort(all.begin(), all.end());
    for (const Row& row : all)
    {
        std::optional<scalar> liquid;
        if (ash_)
        {
            liquid = ash_->curve().liquidFraction(row.last());
        }
        file_.row(time_.value(), CsvFile::Cells(row.begin(), row.end()),
                  liquid);
    }
}

} // namespace Foam::fireside
