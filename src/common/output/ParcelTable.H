// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/Input.H"
#include "common/output/CsvFile.H"

#include <Tuple2.H>

#include <map>

namespace Foam::fireside
{

//- A parcel as it meets a wall or a plane
struct ParcelSample
{
    scalar mass; // of all its particles, kg
    scalar diameter;
    scalar speed;
    scalar normalSpeed;
    scalar temperature;
    scalar liquidFraction;
};

//- Sums over parcels, for each size class within numbered groups
class ParcelTable
{
public:
    //- Sums, and then the extremes. Those of the parcels' states are weighted
    //  by mass.
    enum Column
    {
        parcels,
        mass,
        stuck,
        diameter,
        speed,
        normalSpeed,
        temperature,
        liquid,
        coldest,
        driest,
        hottest,
        wettest,
        nColumns
    };
    using Sums = FixedList<scalar, nColumns>;
    using Row = Tuple2<label, Sums>;

private:
    //- Between the classes. With none, a decade has twenty. [m]
    scalarList edges_;

    std::map<std::pair<label, label>, Sums> rows_;

    label sizeClass(scalar diameter) const;

public:
    //- Reads the optional entry 'sizeEdges'
    explicit ParcelTable(const Input& input);

    void add(label group, const ParcelSample& sample, bool stuck = false);
    void add(const Row& row);
    void clear() { rows_.clear(); }

    //- The rows of all ranks together, by group and size. Call it on all ranks.
    List<Row> gathered() const;

    //- The means and extremes of a row, with no liquid unless the parcels melt
    static CsvFile::Cells states(const Sums& sums, bool melts);
    static constexpr char stateHeadings[] =
        "speed,normalSpeed,temperature,minTemperature,maxTemperature,"
        "liquidFraction,minLiquidFraction,maxLiquidFraction";
};

} // namespace Foam::fireside
