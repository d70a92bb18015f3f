// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "lagrangian/forces/SlipDrag.H"
#include "lagrangian/melting/cloudAsh.H"
#include "lagrangian/melting/film.H"
#include "physics/aerosol/drag.H"

namespace Foam::fireside
{

//- The drag of a large particle: a sphere's once it has melted enough to be
//  round, and until then an irregular one's.
//
//      particleForces { MorsiAlexanderDrag { shapeFactor 0.8; } gravity; }
template<class CloudType>
class MorsiAlexanderDrag : public ParticleForce<CloudType>
{
    using Parcel = typename CloudType::parcelType;

    bool film_ = false;
    std::optional<physics::HaiderLevenspiel> irregular_;
    scalar roundFrom_ = GREAT; // K

public:
    static constexpr char name[] = "MorsiAlexanderDrag";
    const word& type() const override { return wordOf<name>(); }

    MorsiAlexanderDrag(CloudType& owner, const fvMesh& mesh,
                       const dictionary& dict)
        : ParticleForce<CloudType>(owner, mesh, dict, name, false)
    {
        const dictionary entries = forceEntries(dict, name);
        const Input input(entries,
                          {"shapeFactor", "roundFrom", "ash", "properties"});
        film_ = usesFilm(input);
        const scalar shape =
            input.number("shapeFactor",
                         {0.026, true, 1, true, "a number from 0.026 to 1"}, 1);
        if (shape < 1)
        {
            irregular_.emplace(shape);
        }

        const Ashes ashes = cloudAshes(owner);
        if (ashes.usual() || input.has("ash") || input.has("roundFrom"))
        {
            const SharedAsh ash = ashes.named(input);
            roundFrom_ = ash->curve().temperatureAt(
                input.number("roundFrom", range::aboveZero, 0.3));
        }
        else if (irregular_)
        {
            Info << "    With no ash to melt, the particles are never round"
                 << nl;
        }
    }

    autoPtr<ParticleForce<CloudType>> clone() const override
    {
        return autoPtr<ParticleForce<CloudType>>(new MorsiAlexanderDrag(*this));
    }

    forceSuSp calcCoupled(const Parcel& p,
                          const typename Parcel::trackingData& td, const scalar,
                          const scalar, const scalar filmRe,
                          const scalar filmMu) const override
    {
        const scalar Re = film_ ? filmRe : gasReynolds(p, td);
        const scalar overStokes = irregular_ && p.T() < roundFrom_
                                      ? (*irregular_)(Re)
                                      : physics::morsiAlexander(Re);
        return {Zero,
                overStokes
                    / physics::mobility(p.d(), film_ ? filmMu : td.muc(), 1)};
    }
};

} // namespace Foam::fireside
