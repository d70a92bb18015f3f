// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "cfb/sorbent/SorbentSize.H"

namespace Foam::fireside
{

class GasSpecies;

//- All the limestone in the furnace, and what it exchanges with the gas
class Sorbents
{
public:
    struct Sorbent
    {
        SorbentFeed feed;
        std::vector<SorbentSize> sizes;
    };

private:
    const Grid& grid_;
    const HotLoop& loop_;
    const Dispersion dispersion_;

    //- See physics::LimeStock [atm]. Null with no sorbent.
    std::unique_ptr<volScalarField> drive_;

    SorbentSize::Supply supply(const Bed& bed, const Sorbent& sorbent,
                               std::size_t size) const;
    void takeStock(const LimeFields& constants, const scalarField& T);

public:
    std::vector<Sorbent> all;

    //- Of each cell. Empty with no sorbent.
    List<physics::LimeStock> stocks;

    //- What each cell's sorbent gains, as it was last solved [kg/s]
    scalarField massGain;

    // Of the compounds [kmol/s]
    Compounds fed{}, inAsh{};

    Sorbents(const Grid& grid, const HotLoop& loop, const Input& boiler,
             const dictionary& dispersion, Bed& bed, std::size_t sizes);

    //- In this gas, which it leaves alone. It tells the bed what it weighs.
    //  Return the largest change in a compound's share of the ash's calcium.
    scalar solve(Bed& bed, const GasSpecies& gas, const scalarField& T);

    //- Of one reaction, as the gas has it [kmol/(m3 s)]
    scalarField rate(int reaction) const;

    //- What the gas gains in each cell [kg/s]
    scalarField gasGain() const;

    //- How fast each cell's net calcination rises with its temperature, at most
    //  within this many K [kmol/(s K)]
    scalarField calcinationSlope(const scalarField& T, scalar within) const;

    //- Move the drive with the temperature
    void follow(const scalarField& before, const scalarField& after);

    //- Of one compound [kg/m3]
    scalarField density(int compound) const;

    //- What the ash takes away, less what the feeds bring [kmol/s]
    physics::Elements atomsGained() const;

    //- By all that, with CO2 and SO2 as burnt [W]
    scalar heatReleased() const;
};

} // namespace Foam::fireside
