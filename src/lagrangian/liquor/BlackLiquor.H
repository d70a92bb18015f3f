// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "lagrangian/liquor/DropFates.H"
#include "lagrangian/liquor/LiquorGas.H"
#include "lagrangian/liquor/liquorOf.H"
#include "lagrangian/melting/LumpedMelting.H"
#include "lagrangian/walls/Deposition.H"
#include "physics/liquor/LiquorDrop.H"

namespace Foam::fireside
{

//- A stock parcel as a drop of liquor. Its member dTarget, which only a spray's
//  break-up would use, keeps the diameter that it was fired with, and is 0
//  before its first move. Its mass and size then tell how far it has burnt.
struct FiredDrop
{
    scalar diameter;
    scalar mass; // of all the parcel's drops
    physics::LiquorDrop::State state;

    template<class Parcel>
    FiredDrop(const Parcel& p, const physics::LiquorDrop& drop)
        : diameter(p.dTarget()),
          mass(p.nParticle() * drop.properties().density
               * Parcel::volume(diameter)),
          state{drop.progressOf(p.nParticle() * p.mass() / mass,
                                p.d() / diameter),
                p.T()}
    {
    }
};

//- The cloud's entries in the deposit's mass balance; null if it has none
template<class CloudType>
CloudAccount* accountOf(CloudType& cloud)
{
    auto* walls =
        dynamic_cast<Deposition<CloudType>*>(&cloud.patchInteraction());
    return walls ? &walls->account() : nullptr;
}

//- Burns a drop in each sub-step
template<class CloudType>
class DropBurner : public HeatHook<CloudType>
{
    using Base = HeatHook<CloudType>;
    using Kinematic = typename CloudType::kinematicCloudType;
    using Base::cloud_;
    using typename Base::Parcel;
    using typename Base::Substep;
    using typename Base::TrackingData;

    const std::shared_ptr<const physics::LiquorDrop> drop_;
    const std::shared_ptr<const LiquorGas> gas_;
    const std::shared_ptr<DropFates> fates_;

    //- Return the heat that is left for the gas's sensible enthalpy [J]
    scalar giveSpecies(const Parcel& p, const FiredDrop& before,
                       const physics::LiquorDrop::State& after) const
    {
        scalar heat =
            before.mass
            * (drop_->enthalpy(before.state) - drop_->enthalpy(after));
        if constexpr (isCoal<Kinematic>)
        {
            physics::Species given = drop_->gases(after.progress);
            physics::addTo(given, -1, drop_->gases(before.state.progress));
            for (const auto& [ours, theirs, chemicalHeat] : gas_->carriers())
            {
                const scalar moles = before.mass * given[ours];
                const scalar mass = moles * physics::molarMasses[ours];
                static_cast<basicReactingMultiphaseCloud&>(cloud_).rhoTrans(
                    theirs)[p.cell()] += mass;
                cloud_.UTrans()[p.cell()] += mass * p.U();
                heat -= moles * chemicalHeat;
            }
        }
        return heat;
    }

    void act(Parcel& p, TrackingData& td, const Substep& step) const override
    {
        const bool isNew = p.dTarget() <= 0;
        if (isNew)
        {
            p.dTarget() = p.d();
            fates_->add(DropFates::parcels, p.d(), 1);
            fates_->add(DropFates::fired, p.d(), p.nParticle() * p.mass());
        }
        const FiredDrop before(p, *drop_);
        const tetIndices tet = p.currentTetIndices();
        const scalar kappa = td.kappaInterp().interpolate(p.coordinates(), tet);
        const physics::LiquorDrop::Gas gas{td.Tc(),
                                           kappa,
                                           td.muc(),
                                           td.Cpc() * td.muc() / kappa,
                                           gasReynolds(p, td) / p.d(),
                                           gas_->oxygen(p.cell()),
                                           this->settings_.emissivity,
                                           this->irradiation(p, td, tet)};
        const auto burnt =
            drop_->burn(before.state, before.diameter, gas, step.dt);
        fates_->noteFlight(before.mass * step.dt, burnt.isStalled);

        const scalar held = p.nParticle() * p.mass();
        const scalar left = before.mass * drop_->mass(burnt.state.progress);
        p.d() = before.diameter * drop_->size(burnt.state.progress);
        p.rho() = left / (p.nParticle() * p.volume());
        if (CloudAccount* account = accountOf<Kinematic>(cloud_))
        {
            account->remove(Ledger::released, held - left);
        }
        if (cloud_.solution().coupled())
        {
            const scalar radiated = before.mass * burnt.radiated;
            this->giveToGas(p, gas.around(p.d()),
                            -giveSpecies(p, before, burnt.state) - radiated,
                            radiated, step.dt);
        }
        p.T() = burnt.state.temperature;
    }

public:
    DropBurner(CloudType& cloud, const MeltingSettings& settings,
               std::shared_ptr<const physics::LiquorDrop> drop,
               std::shared_ptr<DropFates> fates)
        : Base(cloud, settings),
          drop_(std::move(drop)),
          gas_(std::make_shared<LiquorGas>(
              cloud.mesh(), cloud.particleProperties(),
              cloud.solution().coupled(), isCoal<Kinematic>)),
          fates_(std::move(fates))
    {
    }

    autoPtr<ParticleForce<Kinematic>> clone() const override
    {
        return autoPtr<ParticleForce<Kinematic>>(new DropBurner(*this));
    }
};

//- Takes out the drops that reach the bed or the furnace's walls, and tallies
template<class CloudType>
class FateObserver : public CloudObserver<CloudType>
{
    using Parcel = typename CloudType::parcelType;

    const std::shared_ptr<const physics::LiquorDrop> drop_;
    const std::shared_ptr<DropFates> fates_;

    void addFlying()
    {
        for (const Parcel& p : this->owner())
        {
            if (p.dTarget() > 0)
            {
                fates_->add(DropFates::inFlight, p.dTarget(),
                            FiredDrop(p, *drop_).mass);
            }
        }
    }

    void beforeEvolution() override
    {
        if (!fates_->hasBegun())
        {
            addFlying();
        }
        fates_->open(sampledTime(this->owner()),
                     this->owner().solution().steadyState());
    }

    bool afterMove(Parcel& p, scalar, const point&) override
    {
        if (!p.onBoundaryFace() || p.dTarget() <= 0)
        {
            return true;
        }
        const polyPatch& patch = p.mesh().boundaryMesh()[p.patch()];
        const FiredDrop drop(p, *drop_);
        const auto fate =
            fates_->fateAt(patch.index(), patch.whichFace(p.face()));
        if (!fate)
        {
            if (isA<wallPolyPatch>(patch)
                && drop.state.progress < physics::LiquorDrop::oxidising)
            {
                fates_->add(DropFates::unburnt, drop.diameter, drop.mass);
            }
            return true;
        }

        const scalar mass = p.nParticle() * p.mass();
        fates_->add(*fate, drop.diameter, drop.mass);
        if (*fate == DropFates::bed)
        {
            fates_->add(DropFates::massToBed, drop.diameter, mass);
            fates_->add(DropFates::heatToBed, drop.diameter,
                        drop.mass * drop_->heatingValue(drop.state.progress));
        }
        if (CloudAccount* account = accountOf(this->owner()))
        {
            account->remove(*fate == DropFates::escaped ? Ledger::escaped
                                                        : Ledger::shed,
                            mass);
        }
        return false;
    }

    void afterEvolution() override
    {
        addFlying();
        fates_->close(this->owner().solution().steadyState());
    }

public:
    FateObserver(CloudType& owner,
                 std::shared_ptr<const physics::LiquorDrop> drop,
                 std::shared_ptr<DropFates> fates)
        : CloudObserver<CloudType>(owner),
          drop_(std::move(drop)),
          fates_(std::move(fates))
    {
    }

    autoPtr<CloudFunctionObject<CloudType>> clone() const override
    {
        return autoPtr<CloudFunctionObject<CloudType>>(new FateObserver(*this));
    }
};

//- Parcels that are drops of black liquor. They dry, swell and burn, and end as
//  beads of smelt that melt and freeze as in lumpedMelting.
//
//      heatTransferModel blackLiquor;
//      blackLiquorCoeffs
//      {
//          drySolids          0.75;
//          analysis           { C 35; H 3.6; O 33.9; N 0.1; S 5.5; Na 19;
//                               K 2.2; Cl 0.5; inert 0.2; }
//          higherHeatingValue 14.2e6;
//          bed                (floor);
//          walls              ("furnace.*");
//      }
template<class CloudType>
class BlackLiquor : public HookedHeatTransfer<CloudType>
{
    using Kinematic = typename CloudType::kinematicCloudType;

public:
    static constexpr char name[] = "blackLiquor";
    const word& type() const override { return wordOf<name>(); }

    BlackLiquor(const dictionary& models, CloudType& owner)
        : HookedHeatTransfer<CloudType>(owner)
    {
        const dictionary& cloud = owner.particleProperties();
        const auto& [drop, smelt] = liquorOf(owner.mesh(), cloud);
        const Input input(models.subDict("blackLiquorCoeffs"));
        requireInert(
            Input(models),
            "with blackLiquor, which dries and burns the drops itself");
        const MeltingSettings settings(owner.mesh(), cloud, input, smelt);
        warnOfOmissions(owner.name(), owner.forces().dict(),
                        settings.emissivity);

        const auto fates =
            std::make_shared<DropFates>(owner.mesh(), owner.name(), input);
        owner.forces().append(
            new DropBurner<CloudType>(owner, settings, drop, fates));
        owner.functions().append(
            new FateObserver<Kinematic>(owner, drop, fates));
        InjectionGuard<Kinematic>::addTo(owner);
        this->writeForParcels(owner, "liquidFraction",
                              [smelt = smelt](const auto& p)
                              { return smelt->curve().liquidFraction(p.T()); });
        this->writeForParcels(
            owner, "progress",
            [drop = drop](const auto& p) {
                return p.dTarget() > 0 ? FiredDrop(p, *drop).state.progress : 0;
            });
    }

    autoPtr<HeatTransferModel<CloudType>> clone() const override
    {
        return autoPtr<HeatTransferModel<CloudType>>(new BlackLiquor(*this));
    }
};

} // namespace Foam::fireside
