// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/output/runSummary.H"
#include "lagrangian/melting/HeatHook.H"
#include "lagrangian/melting/ReactionHeat.H"

namespace Foam::fireside
{

//- Solves a parcel's energy equation in each sub-step
template<class CloudType>
class ParcelHeater : public HeatHook<CloudType>
{
    using Hook = HeatHook<CloudType>;
    using Kinematic = typename CloudType::kinematicCloudType;
    using Force = ParticleForce<Kinematic>;
    using Hook::cloud_;
    using Hook::settings_;
    using typename Hook::Parcel;
    using typename Hook::Substep;
    using typename Hook::TrackingData;

    static constexpr scalar greatestBiot = 0.1;

    //- Shared with the copies that a steady cloud makes
    struct Watch
    {
        scalar biot = 0;
        bool warned = false;
    };

    const bool reacts_;
    const std::shared_ptr<Watch> watch_ = std::make_shared<Watch>();

    physics::Surroundings surroundings(const Parcel& p,
                                       const TrackingData& td) const
    {
        const tetIndices tet = p.currentTetIndices();
        const scalar kappa = td.kappaInterp().interpolate(p.coordinates(), tet);
        const scalar Nu = physics::ranzMarshall(gasReynolds(p, td),
                                                td.Cpc() * td.muc() / kappa);
        return {td.Tc(), Nu * kappa / p.d(),
                settings_.film
                    ? physics::filmConductanceSlope(kappa, td.Tc(), p.d())
                    : 0,
                settings_.emissivity, this->irradiation(p, td, tet)};
    }

    void act(Parcel& p, TrackingData& td, const Substep& step) const override
    {
        const physics::Ash& ash = *settings_.ash;
        physics::Surroundings around = surroundings(p, td);
        physics::Makeup makeup;
        if constexpr (isCoal<Kinematic>)
        {
            if (reacts_)
            {
                around.source =
                    takeReactionHeat(cloud_, p, td, step.dt, step.mu);
                makeup = makeupOf<Kinematic>(p, cloud_);
            }
        }
        const physics::Heating heating = physics::heat(
            ash, around, p.T(), step.dt * p.areaS() / step.mass, makeup);
        if (cloud_.solution().coupled())
        {
            const scalar mass = p.nParticle() * p.mass();
            this->giveToGas(p, around, mass * heating.convected,
                            mass * heating.radiated, step.dt);
        }

        // As in the stock parcel, which may evaporate too much in a long step
        p.T() = reacts_ ? max(heating.temperature, cloud_.constProps().TMin())
                        : heating.temperature;
        watch_->biot = std::max<scalar>(
            watch_->biot,
            around.biotNumber(p.T(), p.d(), ash.properties().conductivity));
    }

public:
    ParcelHeater(CloudType& cloud, const MeltingSettings& settings, bool reacts)
        : Hook(cloud, settings),
          reacts_(reacts)
    {
    }

    autoPtr<Force> clone() const override
    {
        return autoPtr<Force>(new ParcelHeater(*this));
    }

    void cacheFields(const bool beforeEvolution) override
    {
        Hook::cacheFields(beforeEvolution);
        if (beforeEvolution || watch_->warned)
        {
            return;
        }
        const scalar biot = returnReduce(watch_->biot, maxOp<scalar>());
        watch_->warned = biot > greatestBiot;
        if (watch_->warned)
        {
            Caution()
                << "A particle of the cloud " << cloud_.name()
                << " has a Biot number of " << biot << '.' << nl << "    Above "
                << greatestBiot
                << " it is not of one temperature inside, as lumpedMelting "
                   "takes it to be.";
        }
    }
};

//- The temperature and liquid content of a particle that melts over a range,
//  after Vafa (2001).
//
//      heatTransferModel   lumpedMelting;
//      lumpedMeltingCoeffs { ash smelt; }
template<class CloudType>
class LumpedMelting : public HookedHeatTransfer<CloudType>
{
    using Kinematic = typename CloudType::kinematicCloudType;

    bool reacts_;

public:
    static constexpr char name[] = "lumpedMelting";
    const word& type() const override { return wordOf<name>(); }

    LumpedMelting(const dictionary& models, CloudType& owner)
        : HookedHeatTransfer<CloudType>(owner),
          reacts_(!reactionIn(models).empty())
    {
        const Input input(Input(models).subDict("lumpedMeltingCoeffs"),
                          {"ash", "properties", "radiationTemperature"});
        if constexpr (!isCoal<Kinematic>)
        {
            requireInert(Input(models),
                         "with lumpedMelting in this cloud, whose parcels "
                         "cannot hold a solid ash beside what reacts");
        }
        else if (reacts_)
        {
            owner.functions().append(new CapacityStandIn<Kinematic>(owner));
        }
        const MeltingSettings settings(owner.mesh(), owner.particleProperties(),
                                       input, Ashes(owner.mesh()).named(input));
        owner.forces().append(
            new ParcelHeater<CloudType>(owner, settings, reacts_));
        this->writeForParcels(owner, "liquidFraction",
                              [ash = settings.ash](const auto& p)
                              { return ash->curve().liquidFraction(p.T()); });
    }

    autoPtr<HeatTransferModel<CloudType>> clone() const override
    {
        return autoPtr<HeatTransferModel<CloudType>>(new LumpedMelting(*this));
    }

    //- See ReactionHeat.H
    bool active() const override { return reacts_; }
};

} // namespace Foam::fireside
