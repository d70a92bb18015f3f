// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

// A coal parcel gives no submodel the heat of its drying, devolatilisation and
// burning. It only adds that to its own temperature, if its heat transfer model
// is active. So lumpedMelting is then active but transfers nothing, lets the
// parcel do this with a heat capacity so large that no limit on T interferes,
// and reads the heat off the change.

#include "lagrangian/CloudObserver.H"
#include "lagrangian/walls/Deposition.H"
#include "physics/ash/lumpedHeating.H"

namespace Foam::fireside
{

constexpr scalar standInCapacity = 1e7; // J/(kg K)

//- Gives the parcels that heat capacity while their cloud evolves
template<class CloudType>
class CapacityStandIn : public CloudObserver<CloudType>
{
    using Parcel = typename CloudType::parcelType;

    void beforeEvolution() override
    {
        const auto& coal = compositionOf(this->owner());
        if (ashAmong(coal.Y0(coal.idSolid()), coal) <= 0)
        {
            Input(this->owner().subModelProperties())
                .refuse("heatTransferModel",
                        "is lumpedMelting, but the reacting parcels have no "
                        "solid named ash");
        }
        for (Parcel& p : this->owner())
        {
            afterMove(p, 0, point::zero);
        }
    }

    bool afterMove(Parcel& p, scalar, const point&) override
    {
        p.Cp() = p.age() > 0 ? standInCapacity : p.Cp();
        return true;
    }

    void afterEvolution() override
    {
        const auto& coal = compositionOf(this->owner());
        for (Parcel& p : this->owner())
        {
            const auto share = [&](label phase, const scalarField& parts) {
                return p.Y()[phase]
                       * coal.Cp(phase, parts, physics::atmosphere, p.T());
            };
            p.Cp() = share(coal.idGas(), p.YGas())
                     + share(coal.idLiquid(), p.YLiquid())
                     + share(coal.idSolid(), p.YSolid());
        }
    }

public:
    explicit CapacityStandIn(CloudType& owner) : CloudObserver<CloudType>(owner)
    {
    }

    autoPtr<CloudFunctionObject<CloudType>> clone() const override
    {
        return autoPtr<CloudFunctionObject<CloudType>>(
            new CapacityStandIn(*this));
    }
};

//- Put the parcel's temperature back to the sub-step's first, and return the
//  heat that its reactions have left in it [W/m2]. The viscosity is the film's.
template<class CloudType, class Parcel>
scalar takeReactionHeat(const CloudType& cloud, Parcel& p,
                        const typename Parcel::trackingData& td, scalar dt,
                        scalar filmViscosity)
{
    // The film's viscosity is in proportion to (2 T + T_gas)/3.
    const scalar first = td.Tc() * (3 * filmViscosity / td.muc() - 1) / 2;
    const scalar warmed = std::exchange(p.T(), first);
    const auto& constants = cloud.constProps();

    // Only in its first step, with Cp0, can radiation take it to a limit.
    if (p.age() == 0
        && (warmed <= constants.TMin() || warmed >= constants.TMax()))
    {
        return 0;
    }
    const scalar capacity = p.age() > 0 ? standInCapacity : constants.Cp0();
    scalar flux = p.mass() * capacity * (warmed - first) / (dt * p.areaS());
    if (cloud.radiation())
    {
        flux -=
            constants.epsilon0()
            * (td.GInterp().interpolate(p.coordinates(), p.currentTetIndices())
                   / 4
               - constant::physicoChemical::sigma.value() * pow4(first));
    }
    return flux;
}

//- The parcel has just given itself the heat capacity of all that is in it.
template<class CloudType>
physics::Makeup makeupOf(const typename CloudType::parcelType& p,
                         const CloudType& cloud)
{
    const auto& coal = compositionOf(cloud);
    const label ash = coal.componentNames(coal.idSolid()).find("ash");
    const scalar share = ashFraction(p, cloud);
    return {share, max(p.Cp() - share * coal.solids().properties()[ash].Cp(),
                       scalar(0))};
}

} // namespace Foam::fireside
