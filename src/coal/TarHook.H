// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "coal/TarRelease.H"
#include "common/parcels/SubstepHook.H"

#include <basicReactingMultiphaseCloud.H>

namespace Foam::fireside
{

using CoalCloud = basicReactingMultiphaseCloud;

//- Books the tar of each sub-step in the parcel's cell, which a
//  devolatilisation model is not told
class TarHook : public SubstepHook<CoalCloud::kinematicCloudType>
{
    //- For all the species of the gas
    static scalarList inCarrier(const CoalCloud& cloud, const scalarList& Y)
    {
        if (!cloud.solution().coupled())
        {
            return {};
        }
        const auto& composition = cloud.composition();
        scalarList all(composition.carrier().species().size(), Zero);
        forAll(Y, i)
        {
            all[composition.localToCarrierId(composition.idGas(), i)] = Y[i];
        }
        return all;
    }

protected:
    using Force = ParticleForce<CoalCloud::kinematicCloudType>;

    CoalCloud& cloud_;
    TarRelease& release_;

public:
    //- The tar's make-up is in the species of the parcels' gas phase.
    TarHook(CoalCloud& cloud, const scalarList& species)
        : SubstepHook(cloud),
          cloud_(cloud),
          release_(TarRelease::New(cloud.mesh(), cloud.name(),
                                   inCarrier(cloud, species)))
    {
        if (cloud.solution().resetSourcesOnStartup())
        {
            release_.field() = 0;
        }
    }

    void cacheFields(const bool beforeEvolution) override
    {
        const cloudSolution& solution = cloud_.solution();
        if (beforeEvolution)
        {
            release_.beginEvolution();
        }
        else
        {
            release_.endEvolution(
                solution.steadyState(),
                solution.coupled() ? solution.relaxCoeff("rho") : 1);
        }
    }
};

} // namespace Foam::fireside
