// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/Input.H"
#include "common/output/CsvFile.H"

#include <fvMesh.H>

namespace Foam::fireside
{

//- Where the fired liquor ends, by the size of its drops. A steady cloud's
//  tally is of its last evolution, and a transient one's of all its time.
class DropFates : public StateDictionary
{
public:
    //- Masses as they were fired [kg], but for the first and the last three
    enum Item
    {
        parcels,
        fired,
        bed,
        walls,
        escaped,
        inFlight,
        massToBed,
        heatToBed, // J
        unburnt, // in drops that met other surfaces before their char was gone
        nItems
    };

private:
    const fvMesh& mesh_;
    const word cloud_;
    const labelHashSet bed_, walls_;
    scalarList edges_;

    //- This rank's, with the items of each class together
    scalarField sums_;
    scalar sampledTime_ = 0;

    //- In this run: the mass as fired times its time in flight, and the part of
    //  that in which it could not dry or devolatilise [kg s]
    scalar flown_ = 0, stalled_ = 0;

    CsvFile bySize_, totals_;
    label writtenStep_ = -1;
    wordHashSet warnedOf_;

    static std::string shareHeadings();
    static CsvFile::Cells shares(const UList<scalar>& sums);

    scalarField gathered() const;
    scalarField totalOf(const scalarField& all) const;
    void beforeWrite() override;

public:
    //- The input has the entries bed, walls and sizeEdges.
    DropFates(const fvMesh& mesh, const word& cloud, const Input& input);

    bool hasBegun() const { return sampledTime_ > 0; }

    //- Before an evolution that stands for this time [s]
    void open(scalar time, bool steady);

    void add(Item item, scalar firedDiameter, scalar amount);
    void noteFlight(scalar massTime, bool isStalled)
    {
        flown_ += massTime;
        stalled_ += isStalled ? massTime : 0;
    }

    //- What a boundary face means for a drop: bed, walls, escaped, or none if
    //  that is for the cloud's wall model to say
    std::optional<Item> fateAt(label patchi, label facei) const;

    //- After the drops in flight have been added. Call it on all ranks.
    void close(bool steady);
};

} // namespace Foam::fireside
