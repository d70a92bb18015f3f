// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/gas/gasPressure.H"
#include "common/output/runSummary.H"

namespace Foam::fireside
{

//- The stock models of a reacting cloud read the field p itself, and raise it
//  to pMin. This warns if that is not the absolute pressure.
template<class CloudType>
void checkCloudPressure(const CloudType& cloud)
{
    const auto* gas =
        cloud.mesh().template findObject<fluidThermo>(basicThermo::dictName);
    if (!gas || !gas->incompressible()
        || !cloud.subModelProperties().found("phaseChangeModel"))
    {
        return;
    }
    constexpr scalar stockLeast = 1000; // Pa
    const scalar seen = max(gAverage(gas->p().primitiveField()),
                            cloud.particleProperties()
                                .subOrEmptyDict("constantProperties")
                                .getOrDefault("pMin", stockLeast));
    const scalar absolute = gAverage(thermodynamicPressure(*gas));
    if (seen < 0.9 * absolute)
    {
        Caution() << "The gas's density is that of a pressure of "
                  << label(round(absolute))
                  << " Pa, but OpenFOAM's own models of evaporation "
                     "and reaction in the cloud "
                  << cloud.name() << " see " << label(seen)
                  << " Pa. If p is a gauge pressure, put 'pMin "
                  << label(round(absolute))
                  << ";' under the cloud's constantProperties.";
    }
}

} // namespace Foam::fireside
