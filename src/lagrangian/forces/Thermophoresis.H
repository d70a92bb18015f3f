// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/gas/wallHeat.H"
#include "common/input/unusual.H"
#include "lagrangian/forces/DriftForce.H"

#include <fvcGrad.H>
#include <wallFvPatch.H>

namespace Foam::fireside
{

//- The temperature's gradient in each cell. Beside a wall, the part normal to
//  it is the wall's own, which a wall function makes steeper than the cell's.
inline vectorField temperatureGradient(const Gas& gas)
{
    const volScalarField& T = gas.thermo().T();
    vectorField gradient(fvc::grad(T)().primitiveField());
    for (const fvPatch& patch : T.mesh().boundary())
    {
        if (!isA<wallFvPatch>(patch))
        {
            continue;
        }
        const label patchi = patch.index();
        const scalarField atWall(-convectedHeat(gas, patchi)
                                 / gas.thermo().kappa(patchi));
        const vectorField normals(patch.nf());
        forAll(atWall, facei)
        {
            vector& inCell = gradient[patch.faceCells()[facei]];
            inCell +=
                (atWall[facei] - (inCell & normals[facei])) * normals[facei];
        }
    }
    return gradient;
}

//- Drift down the temperature's gradient, after Talbot et al. (1980).
//
//      particleForces { slipDrag; thermophoresis { kappa 0.5; } }
template<class CloudType>
class Thermophoresis : public DriftForce<CloudType>
{
    using typename DriftForce<CloudType>::Parcel;
    using typename DriftForce<CloudType>::TrackingData;

    const fluidThermo& gas_;
    const scalar kappa_; // the particle's, W/(m K)
    scalarField pressure_;
    vectorField gradient_;

    vector drift(const Parcel& p, const TrackingData& td, scalar,
                 scalar) const override
    {
        const scalar knudsen = knudsenNumber(p, td, pressure_);
        const scalar K =
            physics::talbotCoefficient(knudsen, td.kappa()[p.cell()] / kappa_,
                                       physics::slipCorrection(knudsen));
        return -K * td.muc() / (td.rhoc() * td.Tc()) * gradient_[p.cell()];
    }

public:
    static constexpr char name[] = "thermophoresis";
    const word& type() const override { return wordOf<name>(); }

    Thermophoresis(CloudType& owner, const fvMesh& mesh, const dictionary& dict)
        : DriftForce<CloudType>(owner, mesh, dict, name),
          gas_(gasThermo(mesh, dict)),
          kappa_(usualNumber(Input(forceEntries(dict, name), {"kappa"}),
                             "kappa", usual::conductivity))
    {
    }

    autoPtr<ParticleForce<CloudType>> clone() const override
    {
        return autoPtr<ParticleForce<CloudType>>(new Thermophoresis(*this));
    }

    void cacheFields(const bool store) override
    {
        DriftForce<CloudType>::cacheFields(store);
        pressure_ = store ? thermodynamicPressure(gas_) : scalarField();
        gradient_ = store ? temperatureGradient(
                        Gas(this->mesh(), this->owner().particleProperties()))
                          : vectorField();
    }
};

} // namespace Foam::fireside
