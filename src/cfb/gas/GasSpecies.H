// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "cfb/fuel/FuelField.H"
#include "cfb/gas/GasFeed.H"
#include "cfb/gas/GasFlow.H"
#include "cfb/gas/GasProperties.H"
#include "cfb/sorbent/Sorbents.H"

namespace Foam::fireside
{

//- The gas's species (eq. 3.13). All share one operator, so a sweep along the
//  flow solves each cell's reactions whole, from what its neighbours send it.
class GasSpecies
{
    const Grid& grid_;
    const GasProperties& properties_;
    physics::GasLaws laws_;

    //- Mole fractions, which the run writes
    PtrList<volScalarField> fields_;

    List<physics::CellMemory> memory_;

    //- In a furnace that is short of air they can go round in circles, where
    //  plain sweeps settle.
    label catchUpsLeft_ = 40;

    //- From feeds, drying and devolatilisation [kmol/s]
    List<physics::Species> sources(const std::vector<FuelField>& fuels) const;

    //- With what the other ranks' cells send [kmol/s]
    List<physics::Species> withRemote(const Links& links,
                                      List<physics::Species> inflow) const;

    //- With what this rank's cells send, for each m3
    physics::Species entering(const Links& links, label celli,
                              const physics::Species& fixed) const;

    //- What burns of a gas in each cell, over its content [kg/s]
    scalarField burningOf(label species) const;

    //- A sweep leaves behind what disperses across and against it, the more so
    //  on a fine mesh. This carries that through the furnace at once.
    void catchUp(const Links& links, const List<physics::Species>& fed,
                 const List<physics::Species>& seen);

    //- Into the fields. Return their largest change.
    scalar store();

public:
    std::vector<GasFeed> feeds;

    //- kmol in a kg of each cell's gas
    List<physics::Species> contents;

    // The results, for each cell
    scalarField charLoss; // to the gas, kg/s
    scalarField heat;     // of all the reactions, W

    //- For each fuel and cell, see physics::CharStock::taken
    std::vector<List<std::array<double, 3>>> charTaken;

    GasSpecies(const Grid& grid, const GasProperties& properties,
               const Input& boiler);

    //- What the fuels give off, and that with the feeds [kg/s]
    scalarField fromFuels(const std::vector<FuelField>& fuels) const;
    scalarField massSource(const std::vector<FuelField>& fuels) const;

    //- Return the largest change in a mole fraction
    scalar solve(const Links& links, const GasFlow& flow, const scalarField& T,
                 const std::vector<FuelField>& fuels, Sorbents& sorbents);

    //- mol/m3
    physics::Species concentrations(label celli, scalar T) const;

    const physics::CellMemory& cell(label celli) const
    {
        return memory_[celli];
    }

    const scalarField& moleFraction(label species) const
    {
        return fields_[species];
    }

    //- kmol/s, through these faces of the outlets
    physics::Species leaving(const GasFlow& flow, const labelList& faces) const;
};

} // namespace Foam::fireside
