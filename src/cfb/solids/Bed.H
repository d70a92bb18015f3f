// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "cfb/solids/HotLoop.H"
#include "physics/bed/SolidsProfile.H"

namespace Foam::fireside
{

//- The gas above the feeds, as it lifts the solids
struct Updraught
{
    scalar velocity, density, viscosity;

    scalar terminalVelocity(scalar diameter, scalar particleDensity) const
    {
        return physics::terminalVelocity(diameter, particleDensity, density,
                                         viscosity);
    }

    //- How readily it carries a particle, from nearly 0 to 1
    scalar entrainment(scalar diameter, scalar particleDensity) const
    {
        return max(1 - terminalVelocity(diameter, particleDensity) / velocity,
                   1e-6);
    }
};

//- Ash, sand or sorbent that enters
struct InertFeed
{
    word name;
    scalar flow, temperature;
    FeedCells place;

    //- With those that Bed::addFeed reads
    static wordList keys();
    static InertFeed read(const word& name, const Grid& grid,
                          const Input& input);
};

//- The ash, the sand and the sorbent: how much there is of each size, where it
//  is, and how much of it circulates
class Bed
{
    const Grid& grid_;
    const HotLoop& loop_;
    const Input input_;
    const physics::BySize& sizes_;

    physics::SolidsProfile profile_{};

    //- The two shapes of the profile, each for 1 kg in all [1/m3]
    scalarField denseShape_, diluteShape_;

    //- One of the two is given.
    std::optional<scalar> mass_, bottomAsh_;

    //- The first, or else the correlation's two
    std::optional<scalar> netFlux_;
    scalar circulationFactor_ = 0;
    scalar circulatingSize_;

    std::unique_ptr<volScalarField> density_;

    void readProfile();
    void fitProfile();
    scalar greatestMass() const;
    void findCirculation(const Updraught& gas);

public:
    const scalar particleDensity;
    const scalar Cp;

    //- Of the upper half of the furnace [m2]
    const scalar crossSection;

    std::vector<InertFeed> feeds;
    physics::BedInventory inventory;

    //- Of all solids at the outlets [m/s]
    scalar exitVelocity = 0;

    Bed(const Grid& grid, const HotLoop& loop, const Input& boiler,
        const physics::BySize& sizes);

    //- Its entries are sizeShares, fragmentation and attrition.
    void addFeed(InertFeed feed, const Input& input);

    void update(const Updraught& gas);

    //- End the run, if this gas cannot make the solids circulate
    void checkVelocity(const Updraught& gas, const Input& boiler) const;

    //- End the run, if the feeds cannot keep the bed that was asked for
    void checkInventory() const;

    //- Of the suspension [kg/m3]
    const scalarField& density() const { return *density_; }
    const scalarField& denseShape() const { return denseShape_; }

    //- Where 1 kg of particles with this entrainment settles [1/m3]
    scalarField shape(scalar entrainment) const;

    //- The bed that leaves by one of an outlet's faces [m3/s]
    scalar exitRate(label facei) const
    {
        return exitVelocity * mag(grid_.mesh.faceAreas()[facei]);
    }

    //- What reaches a separator of something with this density [kg/s]
    scalar reaching(const Separator& separator,
                    const scalarField& density) const;

    //- The share of the bed's material that a separator catches
    scalar efficiency(const Separator& separator) const;
};

} // namespace Foam::fireside
