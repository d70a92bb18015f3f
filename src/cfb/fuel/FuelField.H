// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "cfb/fuel/FuelFeed.H"
#include "cfb/solids/Recirculation.H"
#include "cfb/solids/SolidsFlow.H"
#include "physics/bed/stirredCell.H"

namespace Foam::fireside
{

//- What a fuel's particles meet in the furnace
struct Surroundings
{
    const Bed& bed;
    const SolidsFlow& solids;
    const Updraught& updraught;
    const Dispersion& dispersion;
    const scalarField& T;

    //- mol/m3
    scalarField O2, H2O, CO2;
};

//- One fuel's char, volatiles and moisture, size by size (eqs. 4.4 to 4.7)
class FuelField
{
public:
    enum Part
    {
        moisture,
        volatiles,
        fixedCarbon,
        parts
    };

    //- kg/s of each part
    struct Losses
    {
        std::array<scalar, parts> flyAsh{}, bottomAsh{};
    };

private:
    struct Size
    {
        //- For the char, its density over the target profile's. For the others,
        //  their mass for each kg of char.
        std::array<std::unique_ptr<volScalarField>, parts> unknowns;

        //- kg/m3
        std::array<scalarField, parts> densities;
    };

    const Grid& grid_;
    const HotLoop& loop_;
    const physics::BySize& diameters_;
    std::vector<Size> sizes_;
    std::unique_ptr<volScalarField> char_;

    //- From the feed and from coarser sizes [kg/s]
    scalarField supply(std::size_t size, Part part) const;

    void solveSize(const Surroundings& gas, std::size_t i,
                   const std::array<scalarField, parts>& heat,
                   const scalarField& steam, const scalarField& dioxide);

public:
    const FuelFeed feed;

    // The results, over all sizes
    scalarField drying, release;              // kg/(m3 s)
    scalarField burning, waterGas, boudouard; // see physics::CharStock
    Losses losses;
    scalar charMass = 0;

    FuelField(FuelFeed fuel, const Grid& grid, const HotLoop& loop,
              const physics::BySize& diameters);

    void solve(const Surroundings& gas);

    const scalarField& charDensity() const { return *char_; }
};

} // namespace Foam::fireside
