// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "cfb/heat/Energy.H"

namespace Foam::fireside
{

//- A circulating fluidised bed furnace with its hot loop, in a steady state,
//  after Myöhänen (2011). The dictionary constant/boilerProperties describes
//  it.
class Furnace
{
    const IOdictionary dict_;
    const Input input_;
    const dictionary dispersions_;
    const Dispersion gasDispersion_, fuelDispersion_;

    void readSolids();

    //- Of a m3 of the furnace [kg/m3]
    scalarField gasDensity() const;

    //- If all that is fed burns [kmol/s]
    physics::Species expectedFlueGas() const;
    Updraught updraughtOf(const physics::Species& flueGas, scalar T) const;

public:
    const physics::BySize sizes;
    const Grid grid;
    const GasProperties properties;
    const HotLoop loop;
    Bed bed;
    WallLayer layer;
    SolidsFlow solids;
    std::vector<FuelField> fuels;
    Sorbents sorbents;
    GasFlow flow;
    GasSpecies gas;
    Energy energy;
    Updraught updraught{};

    //- The largest in the last iteration
    struct Changes
    {
        scalar temperature = GREAT, moleFraction = GREAT;
    } changes;

    explicit Furnace(const fvMesh& mesh);

    //- Solve each part once
    void iterate();

    //- End the run, if the state that it has found is no circulating bed
    void check() const;

    //- kmol/s
    physics::Species flueGas() const
    {
        return gas.leaving(flow, loop.outletFaces());
    }

    //- How the gas is carried and dispersed
    Links gasLinks() const
    {
        return {flow.flows, grid.conductance(gasDensity(), gasDispersion_)};
    }

    //- All that the gas gains in each cell [kg/s]
    scalarField gasSource() const
    {
        return scalarField(gas.massSource(fuels) + sorbents.gasGain());
    }

    const Input& input() const { return input_; }

    //- The fields that follow from the solution
    void writeFields() const;
};

} // namespace Foam::fireside
