// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Enters threeEddy in the stock clouds' tables. The colliding cloud's is also
// that of DPMFoam, and the multiphase cloud's that of the coal solvers.

#include <basicKinematicCloud.H>
#include <basicKinematicCollidingCloud.H>
#include <basicReactingCloud.H>
#include <basicReactingMultiphaseCloud.H>
#include <basicSprayCloud.H>
#include <basicThermoCloud.H>

#include "common/parcels/CloudEntry.H"
#include "dispersion/ThreeEddy.H"

namespace Foam::fireside
{

namespace
{

template<class Cloud, class Kinematic = typename Cloud::kinematicCloudType>
using In = CloudEntry<DispersionModel<Kinematic>, ThreeEddy<Kinematic>>;

const In<basicKinematicCloud> kinematic;
const In<basicKinematicCollidingCloud> colliding;
const In<basicThermoCloud> thermal;
const In<basicReactingCloud> reacting;
const In<basicReactingMultiphaseCloud> multiphase;
const In<basicSprayCloud> spray;

} // namespace

} // namespace Foam::fireside
