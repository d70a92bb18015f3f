// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/Input.H"

#include <fvMesh.H>

namespace Foam::fireside
{

//- The fan of drops from a liquor gun. Its parcels follow an even sequence in
//  place of chance, so that few of them cover it, alike on any number of ranks.
class Spray
{
    point position_;

    //- Along the gun, across the fan, and normal to both
    vector axis_, across_, normal_;

    scalar massFlow_;               // kg/s
    scalar speed_;                  // m/s
    scalar fanAngle_, spreadAngle_; // whole, rad
    scalar median_ = 0;             // m
    scalar sizeSpread_ = 0;
    scalar smallDropBias_ = 1;
    scalar parcelsPerSecond_;
    scalar duration_;

    //- In the sequence, so that two guns do not fire the same drops
    scalar offset_;

    // Of the present injection
    scalar first_ = 0;
    scalar parcelMass_ = 0; // the mean, kg
    scalar meanWeight_ = 1;

    void aim(const Input& input, const vector& gravity);

    //- From 0 to 1, in one of three independent directions
    scalar draw(label parcel, int direction) const;

    //- A parcel has less mass where the bias has put more of them.
    scalar weight(label parcel) const;

public:
    Spray(const fvMesh& mesh, const dictionary& gun,
          const dictionary& cloudProperties);

    const point& position() const { return position_; }
    scalar duration() const { return duration_; }

    //- The number of parcels between two times since the start. It is none
    //  where the gun is off, and may be 0 for a short step.
    std::optional<label> prepare(scalar from, scalar to);

    scalar parcelMass() const { return parcelMass_; }
    scalar parcelMass(label parcel) const
    {
        return parcelMass_ * weight(parcel) / meanWeight_;
    }
    vector velocity(label parcel) const;

    //- By the square-root normal law, unless the gun has a sizeDistribution
    scalar diameter(label parcel) const;
};

} // namespace Foam::fireside
