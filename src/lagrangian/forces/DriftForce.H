// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/parcels/SubstepHook.H"
#include "lagrangian/forces/SlipDrag.H"

#include <algorithm>
#include <vector>

namespace Foam::fireside
{

//- A force of the gas's molecules, which is known by the drift that it causes.
//  It is that drift times the friction of the cloud's own drag law, so the
//  drift is right whichever law that is.
template<class CloudType>
class DriftForce : public ParticleForce<CloudType>
{
    //- Valid for one evolution: a steady cloud replaces its forces after each
    std::vector<const ParticleForce<CloudType>*> drags_;

protected:
    using Parcel = typename CloudType::parcelType;
    using TrackingData = typename Parcel::trackingData;

    //- At the end of a sub-step of length dt, with this friction [kg/s]
    virtual vector drift(const Parcel& p, const TrackingData& td, scalar dt,
                         scalar friction) const = 0;

public:
    DriftForce(CloudType& owner, const fvMesh& mesh, const dictionary& dict,
               const word& name)
        : ParticleForce<CloudType>(owner, mesh, dict, name, false)
    {
        const dictionary& forces =
            dict.dictName() == name ? dict.parent() : dict;
        const wordList names = forces.toc();
        if (std::none_of(names.begin(), names.end(), isDrag))
        {
            Input(forces).refuse(name,
                                 "needs a drag force too, such as slipDrag");
        }
    }

    void cacheFields(const bool store) override
    {
        drags_.clear();
        for (const auto& force : this->owner().forces())
        {
            if (store && isDrag(force.type()))
            {
                drags_.push_back(&force);
            }
        }
    }

    //- Coupled, since the gas bears the reaction
    forceSuSp calcCoupled(const Parcel& p, const TrackingData& td,
                          const scalar dt, const scalar mass, const scalar Re,
                          const scalar mu) const override
    {
        scalar friction = 0;
        for (const auto* drag : drags_)
        {
            friction += drag->calcCoupled(p, td, dt, mass, Re, mu).Sp();
        }
        if (friction <= 0)
        {
            return {Zero, 0};
        }
        return {friction * drift(p, td, dt, friction), 0};
    }
};

} // namespace Foam::fireside
