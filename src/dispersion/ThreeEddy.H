// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/parcels/NextCell.H"
#include "common/parcels/SubstepHook.H"
#include "dispersion/eddyWalk.H"

#include <DispersionModel.H>

namespace Foam::fireside
{

//- The UTurb of the parcel whose sub-step has begun. A spray parcel asks for
//  its forces again for breakup, and must not then take a second step.
using DueParcel = std::shared_ptr<const vector*>;

//- Renews a parcel's eddies, and has it see their velocity
template<class CloudType>
class VelocitySeen : public SubstepHook<CloudType>
{
    using Hook = SubstepHook<CloudType>;
    using Force = ParticleForce<CloudType>;
    using typename Hook::Parcel;
    using typename Hook::Substep;
    using typename Hook::TrackingData;

    const ThreeEddySettings settings_;
    const DueParcel due_;

    // For one evolution
    std::shared_ptr<const GasFluctuations> field_;
    std::vector<const Force*> drags_;
    std::vector<const Force*> bodyForces_;

    CloudGas gas() const
    {
        const CloudType& cloud = this->owner();
        return {cloud.rho(), cloud.U(), cloud.mu()};
    }

    void act(Parcel& p, TrackingData& td, const Substep& step) const override
    {
        if (std::exchange(*due_, nullptr) != &p.UTurb())
        {
            return;
        }
        const auto [dt, mass, Re, mu] = step;
        scalar friction = ROOTVSMALL;
        for (const Force* drag : drags_)
        {
            friction += drag->calcCoupled(p, td, dt, mass, Re, mu).Sp();
        }
        vector weight(Zero);
        for (const Force* force : bodyForces_)
        {
            weight += force->calcNonCoupled(p, td, dt, mass, Re, mu).Su();
        }

        const scalar mobility = 1 / friction;

        const CloudType& cloud = this->owner();
        const scalar maxCo = cloud.solution().maxCo();
        const vector mean = td.Uc() - p.UTurb();
        const NextCell next(p.mesh(), p.cell(), p.face(),
                            [&] { return p.position(); });
        p.UTurb() = next.ahead(p.UTurb());
        td.Uc() = mean
                  + next.back(eddyWalk(
                      *field_, settings_,
                      {p.origProc(), p.origId(), p.age(), dt, p.coordinates(),
                       p.currentTetIndices(), next, next.ahead(p.U()),
                       next.ahead(mean), mass * mobility,
                       next.ahead(weight * mobility),
                       min(maxCo, scalar(1)) * cloud.solution().trackTime(),
                       maxCo * cloud.cellLengthScale()[p.cell()], p.UTurb(),
                       p.tTurb()}));
    }

public:
    VelocitySeen(CloudType& cloud, const dictionary& models, DueParcel due)
        : Hook(cloud),
          settings_(models),
          due_(std::move(due))
    {
        const wordList forces = cloud.forces().dict().toc();
        if (std::none_of(forces.begin(), forces.end(), isDrag))
        {
            Input(models).refuse("dispersionModel",
                                 "is threeEddy, which needs a drag force among "
                                 "the particleForces");
        }
        if (!settings_.scales)
        {
            gas().turbulence(models); // refuses a laminar case at the start
        }
    }

    autoPtr<Force> clone() const override
    {
        return autoPtr<Force>(new VelocitySeen(*this));
    }

    void cacheFields(const bool store) override
    {
        field_.reset();
        drags_.clear();
        bodyForces_.clear();
        if (!store)
        {
            return;
        }
        field_ = std::make_shared<const GasFluctuations>(
            gas(), settings_, this->owner().subModelProperties());
        for (const Force& force : this->owner().forces())
        {
            if (force.type() != Hook::name)
            {
                (isDrag(force.type()) ? drags_ : bodyForces_).push_back(&force);
            }
        }
    }
};

//- Turbulent dispersion by three independent eddies, after Mehrotra, Silcox and
//  Smith.
//
//      dispersionModel threeEddy;
//      threeEddyCoeffs { CL 0.15; }    // optional
template<class CloudType>
class ThreeEddy : public DispersionModel<CloudType>
{
    const DueParcel due_ = std::make_shared<const vector*>(nullptr);

public:
    static constexpr char name[] = "threeEddy";
    const word& type() const override { return wordOf<name>(); }

    ThreeEddy(const dictionary& models, CloudType& owner)
        : DispersionModel<CloudType>(owner)
    {
        owner.forces().append(new VelocitySeen<CloudType>(owner, models, due_));
    }

    autoPtr<DispersionModel<CloudType>> clone() const override
    {
        return autoPtr<DispersionModel<CloudType>>(new ThreeEddy(*this));
    }

    //- The last eddies give the Reynolds number. The hook then replaces them.
    vector update(const scalar, const label, const vector&, const vector& Uc,
                  vector& UTurb, scalar&) override
    {
        *due_ = &UTurb;
        return Uc + UTurb;
    }
};

} // namespace Foam::fireside
