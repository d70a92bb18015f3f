// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

// What the models that solve a parcel's energy equation have in common.

#include "common/gas/dropWithGas.H"
#include "common/parcels/SubstepHook.H"
#include "lagrangian/melting/MeltingSettings.H"
#include "lagrangian/melting/film.H"
#include "physics/ash/lumpedHeating.H"

#include <HeatTransferModel.H>

namespace Foam::fireside
{

//- Finds the radiation that a parcel meets, and books its heat with the gas
template<class CloudType>
class HeatHook : public SubstepHook<typename CloudType::kinematicCloudType>
{
    using Hook = SubstepHook<typename CloudType::kinematicCloudType>;

    //- For an evolution whose own was made before G was filled
    std::shared_ptr<const interpolation<scalar>> filledG_;

protected:
    using typename Hook::Parcel;
    using typename Hook::Substep;
    using typename Hook::TrackingData;

    CloudType& cloud_;
    const MeltingSettings settings_;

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

    //- The parcel, which still has the step's first temperature, has taken
    //  these heats from the gas and from the radiation [J]
    void giveToGas(const Parcel& p, const physics::Surroundings& around,
                   scalar convected, scalar radiated, scalar dt) const
    {
        const scalar exposure = p.nParticle() * p.areaS() * dt;
        cloud_.hsTrans()[p.cell()] -= convected;
        cloud_.hsCoeff()[p.cell()] += exposure * around.conductance;
        if (settings_.caseRadiation && around.emissivity > 0)
        {
            // The parcel books its emission at that temperature.
            const scalar booked = exposure * around.radiation(p.T());
            cloud_.radAreaPT4()[p.cell()] +=
                (booked - radiated)
                / (4 * around.emissivity * physics::stefanBoltzmann);
        }
    }

public:
    HeatHook(CloudType& cloud, MeltingSettings settings)
        : Hook(cloud),
          cloud_(cloud),
          settings_(std::move(settings))
    {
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
    }
};

//- A heat transfer model that leaves its work to such a hook
template<class CloudType>
class HookedHeatTransfer : public HeatTransferModel<CloudType>
{
protected:
    //- Have a field of this name in each time folder
    template<class Value>
    static void writeForParcels(CloudType& cloud, const word& name,
                                Value valueOf)
    {
        const word hook = cloud.name() + ':' + name;
        dropWithGas(cloud.mesh(), hook);
        WriteHook::attach(cloud.mesh(), hook,
                          [&cloud, name, valueOf]
                          {
                              IOField<scalar> values(
                                  IOobject(name, cloud.time().timeName(), cloud,
                                           IOobject::NO_READ,
                                           IOobject::NO_WRITE, false),
                                  cloud.size());
                              label i = 0;
                              for (const auto& p : cloud)
                              {
                                  values[i++] = valueOf(p);
                              }
                              values.write(cloud.size() > 0);
                          });
    }

public:
    explicit HookedHeatTransfer(CloudType& owner)
        : HeatTransferModel<CloudType>(owner)
    {
    }

    //- So that the parcel leaves its temperature alone
    bool active() const override { return false; }

    scalar Nu(const scalar, const scalar) const override { return 0; }
};

} // namespace Foam::fireside
