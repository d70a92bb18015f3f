// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/Input.H"
#include "common/gas/Gas.H"
#include "common/gas/gasPressure.H"
#include "physics/aerosol/aerosol.H"

#include <ParticleForce.H>

namespace Foam::fireside
{

//- A force's own entries. For a bare name the cloud passes the whole list.
inline dictionary forceEntries(const dictionary& dict, const word& name)
{
    if (dict.dictName() == name)
    {
        return dict;
    }
    return dictionary(dict.name() + '.' + name);
}

//- The Knudsen number of a parcel in its cell, at the absolute pressure
template<class Parcel>
scalar knudsenNumber(const Parcel& p, const typename Parcel::trackingData& td,
                     const scalarField& pressure)
{
    return physics::knudsenNumber(
        physics::meanFreePath(td.muc(), pressure[p.cell()], td.rhoc()), p.d());
}

//- The drag of a sphere, with Cunningham's correction for slip.
//
//      particleForces { slipDrag; }
template<class CloudType>
class SlipDrag : public ParticleForce<CloudType>
{
    using Parcel = typename CloudType::parcelType;

    const fluidThermo& gas_;
    const std::optional<scalar> slip_;
    scalarField pressure_; // during an evolution

public:
    static constexpr char name[] = "slipDrag";
    const word& type() const override { return wordOf<name>(); }

    SlipDrag(CloudType& owner, const fvMesh& mesh, const dictionary& dict)
        : ParticleForce<CloudType>(owner, mesh, dict, name, false),
          gas_(gasThermo(mesh, dict)),
          slip_(optionalPositive(
              Input(forceEntries(dict, name), {"slipCorrection"}),
              "slipCorrection"))
    {
    }

    autoPtr<ParticleForce<CloudType>> clone() const override
    {
        return autoPtr<ParticleForce<CloudType>>(new SlipDrag(*this));
    }

    void cacheFields(const bool store) override
    {
        pressure_ = store ? thermodynamicPressure(gas_) : scalarField();
    }

    forceSuSp calcCoupled(const Parcel& p,
                          const typename Parcel::trackingData& td, const scalar,
                          const scalar, const scalar Re,
                          const scalar mu) const override
    {
        const scalar slip =
            slip_ ? *slip_
                  : physics::slipCorrection(knudsenNumber(p, td, pressure_));
        return {Zero, physics::dragOverStokes(Re)
                          / physics::mobility(p.d(), mu, slip)};
    }
};

} // namespace Foam::fireside
