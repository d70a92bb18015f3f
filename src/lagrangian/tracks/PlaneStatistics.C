// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "lagrangian/tracks/PlaneStatistics.H"

namespace Foam::fireside
{

PlaneStatistics::PlaneStatistics(const objectRegistry& region,
                                 const word& report, const dictionary& dict,
                                 const Ashes& ashes)
    : ParcelLog(
        region, report,
        std::string("time,position,diameter,parcels,massFlowRate,")
            + ParcelTable::stateHeadings,
        ashes.ifAny(
            {dict, {"type", "point", "normal", "bins", "sizeEdges", "ash"}})),
      point_(Input(dict).position("point")),
      normal_(Input(dict).direction("normal")),
      table_(Input(dict))
{
    if (dict.found("bins"))
    {
        const Input bins(Input(dict).subDict("bins"),
                         {"direction", "from", "to", "number"});
        bins_ = {bins.direction("direction"), bins.number("from", range::any),
                 bins.number("to", range::any),
                 bins.count("number", {1, 10000})};
        if (bins_->to <= bins_->from)
        {
            bins.refuse("to", "must be above 'from'");
        }
    }
}

void PlaneStatistics::note(const Flight& flight)
{
    // A sub-step that ends on the plane, as on a face in it, has crossed.
    const scalar roundOff = 1e-12 * (1 + mag(point_));
    const scalar before = ((flight.start - point_) & normal_) + roundOff;
    const scalar after = ((flight.end - point_) & normal_) + roundOff;
    if (before >= 0 || after < 0)
    {
        return;
    }

    scalar bin = 0;
    if (bins_)
    {
        const point crossing =
            flight.start
            + (flight.end - flight.start) * before / (before - after);
        bin = bins_->number * ((crossing & bins_->direction) - bins_->from)
              / (bins_->to - bins_->from);
        if (bin < 0 || bin >= bins_->number)
        {
            return;
        }
    }
    table_.add(label(bin),
               {flight.mass, flight.diameter, mag(flight.velocity),
                flight.velocity & normal_, flight.temperature,
                ash_ ? ash_->curve().liquidFraction(flight.temperature) : 0});
}

void PlaneStatistics::writeRows()
{
    using Table = ParcelTable;
    const List<Table::Row> rows = table_.gathered();
    if (rows.empty())
    {
        Info << "No parcel has crossed the plane through " << point_
             << " along " << normal_ << nl;
    }
    for (const Table::Row& row : rows)
    {
        std::optional<scalar> position;
        if (bins_)
        {
            position = bins_->from
                       + (row.first() + 0.5) * (bins_->to - bins_->from)
                             / bins_->number;
        }
        const Table::Sums& sums = row.second();
        file_.row(time_.value(), position,
                  sums[Table::diameter] / sums[Table::mass],
                  sums[Table::parcels], sums[Table::mass] / sampledTime_,
                  Table::states(sums, ash_ != nullptr));
    }
}

} // namespace Foam::fireside
