// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Enters the submodels in the stock clouds' tables. This is one file for all,
// because the clouds' headers are slow to compile.

#include <basicReactingCloud.H>
#include <basicReactingMultiphaseCloud.H>
#include <basicThermoCloud.H>

#include "lagrangian/Brownian.H"
#include "lagrangian/Deposition.H"
#include "lagrangian/SlipDrag.H"
#include "lagrangian/Thermophoresis.H"

namespace Foam::fireside
{

namespace
{

template<class Cloud>
class Submodels
{
    using Kinematic = typename Cloud::kinematicCloudType;

    template<template<class> class Family, template<class> class Model>
    using Entry = typename Family<
        Kinematic>::template adddictionaryConstructorToTable<Model<Kinematic>>;

    Entry<ParticleForce, SlipDrag> slipDrag_{SlipDrag<Kinematic>::name};
    Entry<ParticleForce, Thermophoresis> thermophoresis_{
        Thermophoresis<Kinematic>::name};
    Entry<ParticleForce, Brownian> brownian_{Brownian<Kinematic>::name};
    Entry<PatchInteractionModel, Deposition> deposition_{
        Deposition<Kinematic>::name};
};

const Submodels<basicThermoCloud> inThermoCloud;
const Submodels<basicReactingCloud> inReactingCloud;
const Submodels<basicReactingMultiphaseCloud> inMultiphaseAndCoalClouds;

} // namespace

} // namespace Foam::fireside
