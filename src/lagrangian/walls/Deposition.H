// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/input/withCoeffs.H"
#include "lagrangian/CloudObserver.H"
#include "lagrangian/checks/InjectionGuard.H"
#include "lagrangian/checks/StallGuard.H"
#include "lagrangian/checks/checkCloudPressure.H"
#include "lagrangian/melting/cloudAsh.H"
#include "lagrangian/walls/WallContact.H"

#include <PatchInteractionModel.H>
#include <basicReactingMultiphaseCloud.H>
#include <reactingCloud.H>
#include <wallPolyPatch.H>

namespace Foam::fireside
{

template<class CloudType>
constexpr bool isCoal =
    std::is_same_v<CloudType, basicReactingMultiphaseCloud::kinematicCloudType>;

template<class CloudType>
const auto& compositionOf(const CloudType& coal)
{
    return static_cast<const basicReactingMultiphaseCloud&>(coal).composition();
}

//- The share of 'ash' in solids of these mass fractions
template<class Composition>
scalar ashAmong(const scalarField& solids, const Composition& composition)
{
    const label ash =
        composition.componentNames(composition.idSolid()).find("ash");
    return ash < 0 ? 0 : solids[ash];
}

//- The share of a coal parcel that is the solid 'ash'. Others are all ash.
template<class CloudType>
scalar ashFraction(const typename CloudType::parcelType& p,
                   const CloudType& cloud)
{
    if constexpr (isCoal<CloudType>)
    {
        const auto& composition = compositionOf(cloud);
        return p.Y()[composition.idSolid()] * ashAmong(p.YSolid(), composition);
    }
    return 1;
}

template<class CloudType>
WallContact::Particle particleOf(typename CloudType::parcelType& p,
                                 const CloudType& cloud)
{
    return {p.origProc(),
            p.origId(),
            p.d(),
            p.rho(),
            p.T(),
            p.nParticle(),
            cloud.mu()[p.cell()],
            ashFraction(p, cloud),
            p.U()};
}

//- Keeps the cloud's account around each evolution, and intercepts parcels
template<class CloudType>
class DepositionObserver : public CloudObserver<CloudType>
{
    using Parcel = typename CloudType::parcelType;

    std::shared_ptr<WallContact> contact_;

    CloudAccount::Stock stock() const
    {
        scalar injected = 0;
        for (const auto& injector : this->owner().injectors())
        {
            injected += injector.massInjected();
        }
        // The injectors count over all ranks, so one rank books them.
        return {Pstream::master() ? injected : 0, this->owner().massInSystem()};
    }

    void beforeEvolution() override
    {
        // A cloud has no composition yet when it makes its wall model.
        if constexpr (isCoal<CloudType>)
        {
            const auto& coal = compositionOf(this->owner());
            if (ashAmong(coal.Y0(coal.idSolid()), coal) <= 0)
            {
                contact_->refuseMinAshFraction();
            }
        }
        contact_->findWalls();
        contact_->account().open(stock(), sampledTime(this->owner()));
    }

    bool afterMove(Parcel& p, scalar dt, const point&) override
    {
        if (p.age() <= dt)
        {
            // A drop of liquor has swollen by now, and keeps its first size.
            const bool isSwollen = p.dTarget() > 0;
            contact_->account().feed().add(
                isSwollen ? p.dTarget() : p.d(),
                isSwollen ? this->owner().constProps().rho0() : p.rho());
        }
        if (contact_->isInBank(p.cell()))
        {
            // A bank takes its share of every parcel, so there is no scatter.
            const CloudType& cloud = this->owner();
            p.nParticle() *=
                1
                - contact_->crossBank(particleOf(p, cloud), p.cell(),
                                      cloud.rho()[p.cell()], dt);
        }
        if (!contact_->intercepts())
        {
            return true;
        }
        const auto wall = contact_->touched(p.position(), p.d() / 2);
        return !wall || (p.U() & wall->normal) <= 0
               || contact_->hit(particleOf(p, this->owner()), *wall);
    }

    void afterEvolution() override
    {
        const CloudType& cloud = this->owner();
        contact_->account().close(
            stock(), dynamic_cast<const reactingCloud*>(&cloud) != nullptr,
            cloud.solution().steadyState());
    }

public:
    DepositionObserver(CloudType& owner, std::shared_ptr<WallContact> contact)
        : CloudObserver<CloudType>(owner),
          contact_(std::move(contact))
    {
    }

    autoPtr<CloudFunctionObject<CloudType>> clone() const override
    {
        return autoPtr<CloudFunctionObject<CloudType>>(
            new DepositionObserver(*this));
    }
};

//- Parcels stick to the deposit's walls or rebound. They rebound from other
//  walls, and leave through open patches.
//
//      patchInteractionModel deposition;
//      depositionCoeffs
//      {
//          sticking    { type constant; efficiency 0.5; }
//          restitution 0.3;
//      }
template<class CloudType>
class Deposition : public PatchInteractionModel<CloudType>
{
    using Parcel = typename CloudType::parcelType;

    std::shared_ptr<WallContact> contact_;

public:
    static constexpr char name[] = "deposition";
    const word& type() const override { return wordOf<name>(); }

    Deposition(const dictionary& dict, CloudType& owner)
        : PatchInteractionModel<CloudType>(withCoeffs(dict, name), owner, name),
          contact_(std::make_shared<WallContact>(owner.mesh(), owner.name(),
                                                 dict, cloudAshes(owner)))
    {
        checkCloudPressure(owner);
        InjectionGuard<CloudType>::addTo(owner);
        owner.functions().append(new StallGuard<CloudType>(owner));
        owner.functions().append(
            new DepositionObserver<CloudType>(owner, contact_));
    }

    autoPtr<PatchInteractionModel<CloudType>> clone() const override
    {
        return autoPtr<PatchInteractionModel<CloudType>>(new Deposition(*this));
    }

    CloudAccount& account() { return contact_->account(); }

    bool correct(Parcel& p, const polyPatch& patch, bool& keep) override
    {
        if (isOpen(patch))
        {
            contact_->account().remove(Ledger::escaped,
                                       p.nParticle() * p.mass());
            keep = false;
            return true;
        }
        if (isA<wallPolyPatch>(patch))
        {
            WallContact::FeedCells wall{patch.index(),
                                        patch.whichFace(p.face()), Zero, Zero};
            this->owner().patchData(p, patch, wall.normal, wall.velocity);
            keep = contact_->hit(particleOf(p, this->owner()), wall);
            return true;
        }
        return false; // cyclics and symmetry planes are the tracking's affair
    }
};

} // namespace Foam::fireside
