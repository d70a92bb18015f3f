// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "cfb/gas/GasSpecies.H"
#include "cfb/heat/Walls.H"

namespace Foam::fireside
{

//- The parts of a furnace that carry its heat
struct Streams
{
    const Bed& bed;
    const WallLayer& layer;
    const SolidsFlow& solids;
    const GasFlow& flow;
    const GasSpecies& gas;
    const std::vector<FuelField>& fuels;
    Sorbents& sorbents;
};

//- The heat of the furnace and its hot loop [W]. Sensible heat is above 298.15
//  K.
struct HeatAccount
{
    // What enters
    scalar feeds = 0, sources = 0;

    // What leaves. Fly ash that is recirculated counts both ways.
    scalar flueGas = 0, flyAsh = 0, bottomAsh = 0;
    scalar walls = 0, separators = 0, exchangers = 0;

    //- How fast what leaves rises with the whole furnace's temperature [W/K]
    scalar slope = 0;

    //- Of what each leg returns
    std::vector<scalar> returnTemperatures;

    //- The gas's mean at the outlets
    scalar exitTemperature = 0;

    scalar duty() const { return walls + separators + exchangers; }
    scalar surplus() const
    {
        return feeds + sources - flueGas - flyAsh - bottomAsh - duty();
    }
};

//- The one temperature of gas and solids (eq. 3.14)
class Energy
{
    const Grid& grid_;
    const HotLoop& loop_;
    const GasProperties& properties_;
    const Dispersion solidsDispersion_;
    std::unique_ptr<volScalarField> T_;

    //- The largest in the last iteration [K]
    scalar change_ = 50;

    //- Of the entry heatSources, in each cell [W]
    scalarField sources_;

    void addLeg(const Streams& streams, std::size_t j);
    void takeAccount(const Streams& streams);

public:
    Walls walls;
    HeatAccount account;

    Energy(const Grid& grid, const HotLoop& loop,
           const GasProperties& properties, const Input& boiler,
           const dictionary& solidsDispersion);

    const scalarField& T() const { return *T_; }

    //- The links are the gas's. Return the largest change in temperature.
    scalar solve(const Streams& streams, const Links& gasLinks);
};

} // namespace Foam::fireside
