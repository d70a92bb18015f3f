// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/gas/Loading.H"

#include <Random.H>

namespace Foam::fireside
{

//- Where and when the gas that enters through a patch brings parcels, and how
//  much each of them weighs
class InletFeed
{
    const fvMesh& mesh_;
    label patchi_;
    Loading loading_;
    scalar parcelsPerSecond_;
    scalar duration_;

    // Of the present injection
    scalar parcelMass_ = 0; // kg
    scalar offset_ = 0;
    label face_ = -1;

    //- The share of the dust that enters before each of this rank's faces, and
    //  after the last
    scalarList before_;

    point pointOnFace(Random& chance) const;

public:
    InletFeed(const fvMesh& mesh, const dictionary& injector);

    //- The entries with those that a stock injector's base class asks for
    static dictionary withStockEntries(const dictionary& injector);

    scalar duration() const { return duration_; }

    //- As the gas flows now, on all ranks [kg/s]
    scalar massFlow() const;

    //- The number of parcels between two times since the start. It is none
    //  where no dust enters, and may be 0 for a short step. Call it on all
    //  ranks.
    std::optional<label> prepare(scalar from, scalar to, Random& chance);

    scalar parcelMass() const { return parcelMass_; }

    //- Find a parcel's place, and return its cell: -1 if it is another rank's
    label place(label parcel, Random& chance, point& position);

    //- Of the gas, where the last parcel was placed
    vector velocity() const;
};

} // namespace Foam::fireside
