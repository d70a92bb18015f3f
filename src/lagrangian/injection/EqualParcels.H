// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "lagrangian/injection/InletFeed.H"

#include <InjectionModel.H>
#include <distributionModel.H>

namespace Foam::fireside
{

//- An injector whose parcels in a step share a mass that it finds itself, by
//  default equally. So it needs none of the stock entries for the mass.
template<class CloudType>
class EqualParcels : public InjectionModel<CloudType>
{
    bool isOn_ = false;

    //- The number of parcels between two times since the start. It is none
    //  where no mass enters, and may be 0 for a short step.
    virtual std::optional<label> prepare(scalar from, scalar to) = 0;

    bool validInjection(const label) override { return true; }

    //- Of the parcel that is being made [kg]
    virtual scalar parcelMass() { return this->averageParcelMass(); }

    scalar setNumberOfParticles(const label, const scalar,
                                const scalar diameter,
                                const scalar density) override
    {
        return parcelMass()
               / (density * constant::mathematical::pi / 6 * pow3(diameter));
    }

protected:
    //- Null without the entry sizeDistribution. Copies share it.
    std::shared_ptr<const distributionModel> sizes_;

public:
    EqualParcels(const dictionary& dict, CloudType& owner, const word& injector,
                 const word& type)
        : InjectionModel<CloudType>(InletFeed::withStockEntries(dict), owner,
                                    injector, type)
    {
        this->volumeTotal_ = 1;

        // Added to a flow that has run, it does not make up for that time.
        if (this->nInjections_ == 0)
        {
            this->timeStep0_ = owner.mesh().time().value();
        }
        if (dict.found("sizeDistribution"))
        {
            sizes_.reset(
                distributionModel::New(Input(dict).subDict("sizeDistribution"),
                                       owner.rndGen())
                    .ptr());
        }
    }

    bool fullyDescribed() const override { return false; }

    label parcelsToInject(const scalar from, const scalar to) override
    {
        const auto count = prepare(from, to);
        isOn_ = count.has_value();
        return count.value_or(0);
    }

    //- The base class saves up a step that has some volume, but no parcel.
    scalar volumeToInject(const scalar, const scalar) override
    {
        return isOn_ ? 1 : 0;
    }
};

} // namespace Foam::fireside
