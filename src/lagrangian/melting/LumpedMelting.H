// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/gas/dropWithGas.H"
#include "common/output/runSummary.H"
#include "common/parcels/SubstepHook.H"
#include "lagrangian/melting/MeltingSettings.H"
#include "lagrangian/melting/film.H"
#include "physics/ash/lumpedHeating.H"
#include "physics/deposit/surfaceBalance.H"

#include <HeatTransferModel.H>

namespace Foam::fireside
{

//- Solves a parcel's energy equation in each sub-step
template<class CloudType>
class ParcelHeater : public SubstepHook<typename CloudType::kinematicCloudType>
{
    using Hook = SubstepHook<typename CloudType::kinematicCloudType>;
    using Force = ParticleForce<typename CloudType::kinematicCloudType>;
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

    CloudType& cloud_;
    const MeltingSettings settings_;
    const std::shared_ptr<Watch> watch_ = std::make_shared<Watch>();

    //- For an evolution whose own was made before G was filled
    std::shared_ptr<const interpolation<scalar>> filledG_;

    scalar irradiation(const Parcel& p, const TrackingData& td,
                       const tetIndices& tet) const
    {
        if (!settings_.caseRadiation)
        {
            return settings_.irradiation.value_or(0);
        }
        const interpolation<scalar>& G = filledG_ ? *filledG_ : td.GInterp();
        return max(G.interpolate(p.coordinates(), tet), scalar(0)) / 4;
    }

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
                settings_.emissivity, irradiation(p, td, tet)};
    }

    void giveToGas(const Parcel& p, const physics::Surroundings& around,
                   const physics::Heating& heating, scalar dt) const
    {
        const scalar mass = p.nParticle() * p.mass();
        const scalar exposure = p.nParticle() * p.areaS() * dt;
        cloud_.hsTrans()[p.cell()] -= mass * heating.convected;
        cloud_.hsCoeff()[p.cell()] += exposure * around.conductance;
        if (settings_.caseRadiation && around.emissivity > 0)
        {
            // The parcel books its emission at the step's first temperature.
            const scalar booked = exposure * around.radiation(p.T());
            cloud_.radAreaPT4()[p.cell()] +=
                (booked - mass * heating.radiated)
                / (4 * around.emissivity * physics::stefanBoltzmann);
        }
    }

    void act(Parcel& p, TrackingData& td, const Substep& step) const override
    {
        const physics::Ash& ash = *settings_.ash;
        const physics::Surroundings around = surroundings(p, td);
        const physics::Heating heating =
            physics::heat(ash, around, p.T(), step.dt * p.areaS() / step.mass);
        if (cloud_.solution().coupled())
        {
            giveToGas(p, around, heating, step.dt);
        }
        p.T() = heating.temperature;
        watch_->biot = std::max<scalar>(
            watch_->biot,
            around.biotNumber(p.T(), p.d(), ash.properties().conductivity));
    }

public:
    ParcelHeater(CloudType& cloud, MeltingSettings settings)
        : Hook(cloud),
          cloud_(cloud),
          settings_(std::move(settings))
    {
    }

    autoPtr<Force> clone() const override
    {
        return autoPtr<Force>(new ParcelHeater(*this));
    }

    void cacheFields(const bool beforeEvolution) override
    {
        filledG_.reset();
        if (beforeEvolution && settings_.caseRadiation
            && fillUnsolvedG(cloud_.T()))
        {
            const fvMesh& mesh = cloud_.mesh();
            filledG_.reset(interpolation<scalar>::New(
                               cloud_.solution().interpolationSchemes(),
                               mesh.lookupObject<volScalarField>("G"))
                               .ptr());
        }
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
class LumpedMelting : public HeatTransferModel<CloudType>
{
    static void writeLiquidFraction(const CloudType& cloud,
                                    const physics::Ash& ash)
    {
        IOField<scalar> liquid(
            IOobject("liquidFraction", cloud.time().timeName(), cloud,
                     IOobject::NO_READ, IOobject::NO_WRITE, false),
            cloud.size());
        label i = 0;
        for (const auto& p : cloud)
        {
            liquid[i++] = ash.curve().liquidFraction(p.T());
        }
        liquid.write(cloud.size() > 0);
    }

public:
    static constexpr char name[] = "lumpedMelting";
    const word& type() const override { return wordOf<name>(); }

    LumpedMelting(const dictionary&, CloudType& owner)
        : HeatTransferModel<CloudType>(owner)
    {
        const MeltingSettings settings(owner.mesh(),
                                       owner.particleProperties());
        owner.forces().append(new ParcelHeater<CloudType>(owner, settings));
        const word hook = owner.name() + ":liquidFraction";
        dropWithGas(owner.mesh(), hook);
        WriteHook::attach(owner.mesh(), hook,
                          [&owner, ash = settings.ash]
                          { writeLiquidFraction(owner, *ash); });
    }

    autoPtr<HeatTransferModel<CloudType>> clone() const override
    {
        return autoPtr<HeatTransferModel<CloudType>>(new LumpedMelting(*this));
    }

    //- So that the parcel leaves its temperature to the heater
    bool active() const override { return false; }

    scalar Nu(const scalar Re, const scalar Pr) const override
    {
        return physics::ranzMarshall(Re, Pr);
    }
};

} // namespace Foam::fireside
