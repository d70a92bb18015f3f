// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/Input.H"
#include "common/output/runSummary.H"
#include "lagrangian/CloudObserver.H"

#include <InjectionModel.H>

namespace Foam::fireside
{

//- Sees that a cloud gets every size. By default a transient injector skips a
//  parcel that stands for less than one particle, and gives its mass to smaller
//  ones. In a thin slice of a boiler those are much of the carryover.
template<class CloudType>
class InjectionGuard : public CloudObserver<CloudType>
{
    struct Members : InjectionModel<CloudType>
    {
        using InjectionModel<CloudType>::delayedVolume_;
        using InjectionModel<CloudType>::minParticlesPerParcel_;
    };

    wordHashSet warnedOf_;

    //- A measured table is drawn by mass, which suits parcels of equal mass.
    static void checkBasis(const dictionary& injector)
    {
        const dictionary* sizes = injector.findDict("sizeDistribution");
        if (sizes && sizes->get<word>("type") == "measured"
            && injector.get<word>("parcelBasisType") != "mass")
        {
            Input(injector).refuse("parcelBasisType",
                                   "must be mass with measured sizes");
        }
    }

    void beforeEvolution() override
    {
        for (auto& injector : this->owner().injectors())
        {
            if (!injector.coeffDict().found("minParticlesPerParcel"))
            {
                injector.*(&Members::minParticlesPerParcel_) = 0;
            }
            checkBasis(injector.coeffDict());
        }
    }

    bool afterMove(typename CloudType::parcelType&, scalar,
                   const point&) override
    {
        return true;
    }

    void afterEvolution() override
    {
        for (const auto& injector : this->owner().injectors())
        {
            if (injector.*(&Members::delayedVolume_) > 0
                && warnedOf_.insert(injector.modelName()))
            {
                Caution() << "The injector " << injector.modelName()
                          << " of the cloud " << this->owner().name()
                          << " skips its largest sizes, whose "
                          << "parcels would hold fewer particles than its "
                          << "minParticlesPerParcel, "
                          << injector.*(&Members::minParticlesPerParcel_)
                          << ". Remove that entry to inject every size.";
            }
        }
    }

    explicit InjectionGuard(CloudType& owner) : CloudObserver<CloudType>(owner)
    {
    }

public:
    //- Unless the cloud has one
    static void addTo(CloudType& cloud)
    {
        for (const auto& function : cloud.functions())
        {
            if (dynamic_cast<const InjectionGuard*>(&function))
            {
                return;
            }
        }
        cloud.functions().append(new InjectionGuard(cloud));
    }

    autoPtr<CloudFunctionObject<CloudType>> clone() const override
    {
        return autoPtr<CloudFunctionObject<CloudType>>(
            new InjectionGuard(*this));
    }
};

} // namespace Foam::fireside
