// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "lagrangian/injection/InletFeed.H"

#include <InjectionModel.H>
#include <distributionModel.H>

namespace Foam::fireside
{

//- Parcels of equal mass that the gas brings through an inlet. They follow its
//  flow and its velocity, face by face.
//
//      injectionModels
//      {
//          dust
//          {
//              type             inletLoading;
//              patch            inlet;
//              loading          5 g/Nm3;
//              parcelsPerSecond 2000;
//              sizeDistribution { type measured; file "sizes.csv"; }
//          }
//      }
template<class CloudType>
class InletLoading : public InjectionModel<CloudType>
{
    InletFeed feed_;
    autoPtr<distributionModel> sizes_;
    bool dustEnters_ = false;

    bool validInjection(const label) override { return true; }

    scalar setNumberOfParticles(const label, const scalar,
                                const scalar diameter,
                                const scalar density) override
    {
        return feed_.parcelMass()
               / (density * constant::mathematical::pi / 6 * pow3(diameter));
    }

public:
    static constexpr char name[] = "inletLoading";
    const word& type() const override { return wordOf<name>(); }

    InletLoading(const dictionary& dict, CloudType& owner, const word& injector)
        : InjectionModel<CloudType>(InletFeed::withStockEntries(dict), owner,
                                    injector, name),
          feed_(owner.mesh(), dict),
          sizes_(distributionModel::New(dict.subDict("sizeDistribution"),
                                        owner.rndGen()))
    {
        this->volumeTotal_ = 1;

        // Added to a flow that has run, it does not make up for that time.
        if (this->nInjections_ == 0)
        {
            this->timeStep0_ = owner.mesh().time().value();
        }
    }

    InletLoading(const InletLoading& other)
        : InjectionModel<CloudType>(other),
          feed_(other.feed_),
          sizes_(other.sizes_->clone())
    {
    }

    autoPtr<InjectionModel<CloudType>> clone() const override
    {
        return autoPtr<InjectionModel<CloudType>>(new InletLoading(*this));
    }

    scalar timeEnd() const override { return this->SOI_ + feed_.duration(); }
    scalar averageParcelMass() override { return feed_.parcelMass(); }
    bool fullyDescribed() const override { return false; }

    label parcelsToInject(const scalar from, const scalar to) override
    {
        const auto count = feed_.prepare(from, to, this->owner().rndGen());
        dustEnters_ = count.has_value();
        return count.value_or(0);
    }

    //- The base class saves up a step that has some volume, but no parcel.
    scalar volumeToInject(const scalar, const scalar) override
    {
        return dustEnters_ ? 1 : 0;
    }

    void setPositionAndCell(const label parcel, const label, const scalar,
                            vector& position, label& cell, label&,
                            label&) override
    {
        cell = feed_.place(parcel, this->owner().rndGen(), position);
    }

    void setProperties(const label, const label, const scalar,
                       typename CloudType::parcelType& parcel) override
    {
        parcel.U() = feed_.velocity();
        parcel.d() = sizes_->sample();
    }
};

} // namespace Foam::fireside
