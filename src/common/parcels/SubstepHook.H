// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/Input.H"

#include <ParticleForce.H>

namespace Foam::fireside
{

//- Acts on a parcel in each sub-step, before its velocity is integrated. It
//  stands among the forces, though it exerts none, since they alone are given
//  both the parcel and the gas that it sees.
template<class CloudType>
class SubstepHook : public ParticleForce<CloudType>
{
protected:
    using Parcel = typename CloudType::parcelType;
    using TrackingData = typename Parcel::trackingData;

    //- The last two are the film's, as the forces have them
    struct Substep
    {
        scalar dt, mass, Re, mu;
    };

    virtual void act(Parcel& p, TrackingData& td,
                     const Substep& step) const = 0;

public:
    static constexpr char name[] = "substepHook";
    const word& type() const override { return wordOf<name>(); }

    explicit SubstepHook(CloudType& cloud)
        : ParticleForce<CloudType>(cloud, cloud.mesh(), dictionary::null, name,
                                   false)
    {
    }

    forceSuSp calcNonCoupled(const Parcel& p, const TrackingData& td,
                             const scalar dt, const scalar mass,
                             const scalar Re, const scalar mu) const final
    {
        act(const_cast<Parcel&>(p), const_cast<TrackingData&>(td),
            {dt, mass, Re, mu});
        return {Zero, 0};
    }
};

//- OpenFOAM's drag laws, and ours, have the word in their names
inline bool isDrag(const word& force)
{
    return force.find("Drag") != std::string::npos;
}

} // namespace Foam::fireside
