// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "deposit/blowing/Lance.H"
#include "deposit/blowing/Shade.H"
#include "deposit/walls/Shape.H"

namespace Foam::fireside
{

//- How a deposit holds on to its tube
//
//      deposit { adhesion { strength 5e4; width 0.05; } }
struct Adhesion
{
    scalar strength; // Pa
    scalar width;    // of the bond under a lump, m
    scalar dragCoefficient;
};

//- What the steam jets of one blow do to each site
class JetLoads
{
    const AllSites& sites_;
    const Shape& shape_;

    //- The mesh's, on top of whatever deposit it has not made room for
    const pointField points_;
    const Shade shade_;

    // For each site: just above its deposit, and the deposit's thickness
    pointField places_;
    const scalarField depths_;

    // For each face: of the deposit's surface, and of the clean wall
    vectorField normals_, cleanNormals_;

    //- Normal to the surface, and across the clean wall [Pa]
    scalarField impact_, drag_;
    boolList isSubsonic_;

    //- Which sites lose their whole deposit
    boolList debonded(const Adhesion& adhesion) const;

public:
    //- Call each of these on all ranks.
    JetLoads(const AllSites& sites, const Layer& layer, const Banks& banks,
             const Shape& shape);

    const pointField& places() const { return places_; }

    //- Add a blower's load on the sites in its reach, and return its greatest
    //  pressure on any [Pa]
    scalar add(const word& name, const Lance& given,
               const physics::SteamJet& jet, const boolList& isInReach);

    const scalarField& impactPressure() const { return impact_; }

    //- The share of each of these columns that breaks or comes off
    scalarField removed(const Layer::Columns& columns,
                        const physics::StrengthLaw& strength,
                        scalar particleDensity,
                        const std::optional<Adhesion>& adhesion) const;

    //- Whether any of these shares is the work of a jet that has slowed below
    //  the speed of sound
    bool reliesOnSlowJet(const scalarField& shares) const;
};

} // namespace Foam::fireside
