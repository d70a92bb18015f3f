// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "lagrangian/injection/EqualParcels.H"
#include "lagrangian/liquor/Spray.H"

namespace Foam::fireside
{

//- A gun that sprays black liquor in a fan
//
//      injectionModels
//      {
//          front
//          {
//              type             liquorGun;
//              position         (0.1 5 7);
//              direction        (1 0 0);
//              tilt             -10;
//              drySolidsPerDay  400;
//              nozzleDiameter   0.024;
//              medianDiameter   2.5e-3;
//              parcelsPerSecond 2000;
//          }
//      }
template<class CloudType>
class LiquorGun : public EqualParcels<CloudType>
{
    Spray spray_;
    point position_;

    //- -1 if it is another rank's
    label cell_ = -1;

    //- The parcel that is being made
    label index_ = 0;

    scalar parcelMass() override { return spray_.parcelMass(index_); }

    std::optional<label> prepare(scalar from, scalar to) override
    {
        return spray_.prepare(from, to);
    }

    void findCell()
    {
        label face = -1;
        label corner = -1;
        position_ = spray_.position();
        if (!this->findCellAtPosition(cell_, face, corner, position_, false))
        {
            Input(this->coeffDict())
                .refuse("position",
                        "is outside the mesh. Put it just inside the wall");
        }
    }

public:
    static constexpr char name[] = "liquorGun";
    const word& type() const override { return wordOf<name>(); }

    LiquorGun(const dictionary& dict, CloudType& owner, const word& injector)
        : EqualParcels<CloudType>(dict, owner, injector, name),
          spray_(owner.mesh(), dict, owner.particleProperties())
    {
        findCell();
    }

    autoPtr<InjectionModel<CloudType>> clone() const override
    {
        return autoPtr<InjectionModel<CloudType>>(new LiquorGun(*this));
    }

    void updateMesh() override { findCell(); }
    scalar timeEnd() const override { return this->SOI_ + spray_.duration(); }
    scalar averageParcelMass() override { return spray_.parcelMass(); }

    void setPositionAndCell(const label, const label, const scalar,
                            vector& position, label& cell, label&,
                            label&) override
    {
        position = position_;
        cell = cell_;
    }

    void setProperties(const label index, const label, const scalar,
                       typename CloudType::parcelType& parcel) override
    {
        index_ = index;
        parcel.U() = spray_.velocity(index);
        parcel.d() =
            this->sizes_ ? this->sizes_->sample() : spray_.diameter(index);
    }
};

} // namespace Foam::fireside
