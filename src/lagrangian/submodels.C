// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Enters the submodels in the stock clouds' tables. This is one file for all,
// because the clouds' headers are slow to compile.

#include <basicReactingCloud.H>
#include <basicReactingMultiphaseCloud.H>
#include <basicThermoCloud.H>

#include "common/parcels/CloudEntry.H"
#include "lagrangian/forces/Brownian.H"
#include "lagrangian/forces/MorsiAlexanderDrag.H"
#include "lagrangian/forces/SlipDrag.H"
#include "lagrangian/forces/Thermophoresis.H"
#include "lagrangian/injection/InletLoading.H"
#include "lagrangian/liquor/BlackLiquor.H"
#include "lagrangian/liquor/LiquorGun.H"
#include "lagrangian/melting/LumpedMelting.H"
#include "lagrangian/tracks/ParcelLogger.H"
#include "lagrangian/tracks/PlaneStatistics.H"
#include "lagrangian/tracks/TrackHistory.H"
#include "lagrangian/walls/Deposition.H"
#include "lagrangian/walls/WallRebound.H"

namespace Foam::fireside
{

namespace
{

template<class Cloud>
class Submodels
{
    using Kinematic = typename Cloud::kinematicCloudType;
    using Thermal = typename Cloud::thermoCloudType;

    template<template<class> class Model>
    using Force = CloudEntry<ParticleForce<Kinematic>, Model<Kinematic>>;

    template<class Kind>
    using Function = CloudEntry<CloudFunctionObject<Kinematic>,
                                ParcelLogger<Kinematic, Kind>>;

    Force<SlipDrag> slipDrag_;
    Force<MorsiAlexanderDrag> morsiAlexanderDrag_;
    Force<Thermophoresis> thermophoresis_;
    Force<Brownian> brownian_;
    CloudEntry<PatchInteractionModel<Kinematic>, Deposition<Kinematic>>
        deposition_;
    CloudEntry<PatchInteractionModel<Kinematic>, WallRebound<Kinematic>>
        wallRebound_;
    CloudEntry<HeatTransferModel<Thermal>, LumpedMelting<Thermal>>
        lumpedMelting_;
    CloudEntry<InjectionModel<Kinematic>, InletLoading<Kinematic>>
        inletLoading_;
    Function<TrackHistory> trackHistory_;
    Function<PlaneStatistics> planeStatistics_;
};

template<class Cloud>
class LiquorModels
{
    using Kinematic = typename Cloud::kinematicCloudType;
    using Thermal = typename Cloud::thermoCloudType;

    CloudEntry<HeatTransferModel<Thermal>, BlackLiquor<Thermal>> blackLiquor_;
    CloudEntry<InjectionModel<Kinematic>, LiquorGun<Kinematic>> liquorGun_;
};

const LiquorModels<basicThermoCloud> liquorInThermoCloud;
const LiquorModels<basicReactingMultiphaseCloud> liquorInMultiphaseCloud;
const Submodels<basicThermoCloud> inThermoCloud;
const Submodels<basicReactingCloud> inReactingCloud;
const Submodels<basicReactingMultiphaseCloud> inMultiphaseAndCoalClouds;

} // namespace

} // namespace Foam::fireside
