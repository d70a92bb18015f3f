// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "lagrangian/CloudObserver.H"

namespace Foam::fireside
{

//- v1912 can pass a parcel that slides along a cyclic patch to and fro for
//  ever, with no time going by. This moves it a little into its cell.
template<class CloudType>
class StallGuard : public CloudObserver<CloudType>
{
    //- In a row
    label stalls_ = 0;

    void beforeEvolution() override { stalls_ = 0; }
    void afterEvolution() override {}

    bool afterMove(typename CloudType::parcelType& p, scalar dt,
                   const point&) override
    {
        stalls_ = dt > 1e-10 * p.age() ? 0 : stalls_ + 1;
        if (stalls_ > 100)
        {
            p.track(1e-3 * (p.mesh().cellCentres()[p.cell()] - p.position()),
                    0);
            stalls_ = 0;
        }
        return true;
    }

public:
    explicit StallGuard(CloudType& owner) : CloudObserver<CloudType>(owner) {}

    autoPtr<CloudFunctionObject<CloudType>> clone() const override
    {
        return autoPtr<CloudFunctionObject<CloudType>>(new StallGuard(*this));
    }
};

} // namespace Foam::fireside
