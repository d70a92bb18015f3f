// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "ash/Ashes.H"

namespace fireside::physics
{
class LiquorDrop;
}

namespace Foam::fireside
{

struct CloudLiquor
{
    std::shared_ptr<const physics::LiquorDrop> drop;

    //- What the bead melts as
    SharedAsh smelt;
};

//- From a cloud's blackLiquorCoeffs and its constantProperties. It is read
//  once, by the first submodel that asks. Call it on all ranks.
const CloudLiquor& liquorOf(const objectRegistry& region,
                            const dictionary& cloudProperties);

//- Of a cloud of liquor without radiation, drag or gravity
void warnOfOmissions(const word& cloud, const dictionary& forces,
                     scalar emissivity);

inline bool burnsLiquor(const dictionary& subModels)
{
    return subModels.lookupOrDefault<word>("heatTransferModel", "")
           == "blackLiquor";
}

} // namespace Foam::fireside
