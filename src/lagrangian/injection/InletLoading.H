// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "lagrangian/injection/EqualParcels.H"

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
class InletLoading : public EqualParcels<CloudType>
{
    InletFeed feed_;

    std::optional<label> prepare(scalar from, scalar to) override
    {
        return feed_.prepare(from, to, this->owner().rndGen());
    }

public:
    static constexpr char name[] = "inletLoading";
    const word& type() const override { return wordOf<name>(); }

    InletLoading(const dictionary& dict, CloudType& owner, const word& injector)
        : EqualParcels<CloudType>(dict, owner, injector, name),
          feed_(owner.mesh(), dict)
    {
    }

    autoPtr<InjectionModel<CloudType>> clone() const override
    {
        return autoPtr<InjectionModel<CloudType>>(new InletLoading(*this));
    }

    scalar timeEnd() const override { return this->SOI_ + feed_.duration(); }
    scalar averageParcelMass() override { return feed_.parcelMass(); }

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
        parcel.d() = this->sizes_->sample();
    }
};

} // namespace Foam::fireside
