// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "lagrangian/forces/DriftForce.H"
#include "physics/numerics/keyedRandom.H"

namespace Foam::fireside
{

//- Brownian motion, as a random drift that is held for a span of time. A span
//  covers many sub-steps, so their lengths, which faces cut, do not matter.
//
//      particleForces { slipDrag; Brownian; }
template<class CloudType>
class Brownian : public DriftForce<CloudType>
{
    using typename DriftForce<CloudType>::Parcel;
    using typename DriftForce<CloudType>::TrackingData;

    const label seed_;

    struct Span
    {
        label index;
        scalar length; // s
    };

    //- The span of the next sub-step, which flies the velocity found in this
    Span comingSpan(const Parcel& p, scalar dt) const
    {
        const scalar age = p.age() + dt;
        if (this->owner().solution().steadyState())
        {
            // With no time step to go by, each span adds a tenth to the age.
            constexpr scalar growth = 1.1;
            const scalar index = std::floor(std::log(age) / std::log(growth));
            return {label(index),
                    max((growth - 1) * std::pow(growth, index), dt)};
        }

        const scalar step = this->owner().solution().trackTime();
        const label index = this->mesh().time().timeIndex();
        constexpr scalar roundOff = 1e-9;
        const bool endsStep = p.stepFraction() > 1 - roundOff;

        // A new parcel has a flight of its own before it joins the step.
        if (age < (p.stepFraction() + roundOff) * step)
        {
            return {endsStep ? index : -1, step};
        }
        return {endsStep ? index + 1 : index, step};
    }

    vector drift(const Parcel& p, const TrackingData& td, scalar dt,
                 scalar friction) const override
    {
        const Span span = comingSpan(p, dt);
        physics::KeyedRandom random{seed_, p.origProc(), p.origId(),
                                    span.index};
        const vector normal{random.normal(), random.normal(), random.normal()};
        const scalar D = physics::brownianDiffusivity(td.Tc(), 1 / friction);
        return std::sqrt(2 * D / span.length) * normal;
    }

public:
    static constexpr char name[] = "Brownian";
    const word& type() const override { return wordOf<name>(); }

    Brownian(CloudType& owner, const fvMesh& mesh, const dictionary& dict)
        : DriftForce<CloudType>(owner, mesh, dict, name),
          seed_(Input(forceEntries(dict, name), {"seed"}).count("seed", {0}, 0))
    {
    }

    autoPtr<ParticleForce<CloudType>> clone() const override
    {
        return autoPtr<ParticleForce<CloudType>>(new Brownian(*this));
    }
};

} // namespace Foam::fireside
