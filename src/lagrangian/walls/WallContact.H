// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "deposit/StickingLaw.H"
#include "lagrangian/walls/Bounce.H"
#include "lagrangian/walls/CloudAccount.H"

#include <indexedOctree.H>
#include <treeDataFace.H>

namespace Foam::fireside
{

//- What becomes of a cloud's parcels at the walls. It lives outside the cloud's
//  submodels, because a steady cloud replaces those with copies.
class WallContact
{
public:
    //- A parcel, whatever its type
    struct Particle
    {
        label origProc, origId;
        scalar diameter, density, temperature;
        scalar count;
        scalar gasViscosity;
        scalar ashFraction;
        vector& velocity;
    };

    struct FeedCells
    {
        label patch, face;
        vector normal; // into the wall
        vector velocity;
    };

private:
    const fvMesh& mesh_;
    Deposit& deposit_;
    const Input input_;
    const volScalarField& T_;
    const labelList patches_;
    const autoPtr<StickingLaw> sticking_;
    const SharedAsh ash_;
    const Bounce bounce_;
    const scalar minAshFraction_;
    const scalar abrasiveness_;
    const label seed_;
    const bool interception_;
    CloudAccount account_;

    //- This rank's faces of the patches, for interception
    std::optional<indexedOctree<treeDataFace>> faces_;

    //- In this evolution, for each cell of the banks
    std::vector<Banks::Exchange> banks_;
    scalarField bankAreas_, bankDepths_;

    labelList readPatches() const;
    bool sticks(const Particle& p, const FeedCells& wall, scalar speed) const;

    //- The steel that a parcel would take, if it struck at this speed and with
    //  this share of it towards the wall [kg]
    scalar wear(const Particle& p, scalar speed, scalar steepness) const;

public:
    WallContact(const fvMesh& mesh, const word& cloud, const dictionary& models,
                const Ashes& ashes);

    CloudAccount& account() { return account_; }

    //- If one is set. For a coal that has no solid 'ash'.
    void refuseMinAshFraction() const;

    //- Return whether the parcel flies on
    bool hit(const Particle& p, const FeedCells& wall);

    bool isInBank(label celli) const
    {
        return deposit_.banks().cells().siteOf(celli) >= 0;
    }

    //- Return the share of a parcel that sticks to a bank's tubes, as it flies
    //  for this time in a cell with gas of this density
    scalar crossBank(const Particle& p, label celli, scalar gasDensity,
                     scalar time);

    //- Before each evolution, since the walls may have grown
    void findWalls();

    //- With interception, where a particle of this radius touches a wall
    std::optional<FeedCells> touched(const point& centre, scalar radius) const;
    bool intercepts() const { return faces_.has_value(); }
};

} // namespace Foam::fireside
