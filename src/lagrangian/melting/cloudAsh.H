// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "lagrangian/liquor/liquorOf.H"

namespace Foam::fireside
{

//- The case's ashes. The usual one is that which the cloud melts, if it does.
template<class CloudType>
Ashes cloudAshes(const CloudType& cloud)
{
    Ashes ashes(cloud.mesh());
    const dictionary& models = cloud.subModelProperties();
    if (models.lookupOrDefault<word>("heatTransferModel", "")
        == "lumpedMelting")
    {
        ashes.makeUsual(Input(Input(models).subDict("lumpedMeltingCoeffs")));
    }
    else if (burnsLiquor(models))
    {
        ashes.makeUsual(
            liquorOf(cloud.mesh(), cloud.particleProperties()).smelt);
    }
    return ashes;
}

} // namespace Foam::fireside
