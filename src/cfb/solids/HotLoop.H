// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "cfb/FeedCells.H"
#include "physics/bed/BedInventory.H"

namespace Foam::fireside
{

//- A well-mixed volume with tubes in it
struct Cooler
{
    scalar conductance = 0; // W/K
    scalar coolantTemperature = 0;

    Cooler() = default;
    explicit Cooler(const Input& input);

    //- Of a stream with this heat capacity in each second
    scalar cooled(scalar T, scalar capacity) const
    {
        return T
               - (T - coolantTemperature) * conductance
                     / (conductance + capacity + VSMALL);
    }
};

//- One outlet's separator, its return leg and any heat exchanger in that
struct Separator
{
    //- Of the outlet, on this rank
    labelList faces;

    physics::BySize efficiencies;
    Cooler walls;
    FeedCells returnLeg;

    Cooler exchanger;
    scalar exchangerShare = 1; // the rest passes it by

    //- Where the exchanger takes solids straight from the furnace
    std::optional<FeedCells> intake;
    scalar intakeArea = 0, intakeVelocity = 0, maxIntakeFlux = 0;

    Separator(const Grid& grid, const Input& input,
              const physics::BySize& sizes);

    //- Through the intake, from a bed of this density [m3/s]
    scalar intakeRate(const scalarField& density) const;
};

//- The ways by which solids leave the furnace, and come back to it
struct HotLoop
{
    std::vector<Separator> separators;

    FeedCells drain;
    physics::BySize drained; // the share of each size that is not sent back

    std::optional<FeedCells> flyAshReturn;
    scalar flyAshShare = 0; // that is recirculated
    scalar flyAshTemperature = 0;

    HotLoop(const Grid& grid, const Input& boiler,
            const physics::BySize& sizes);

    //- Those of all the outlets, on this rank
    labelList outletFaces() const;

private:
    HotLoop(const Grid& grid, const Input& bottomAsh, std::size_t sizes);
};

} // namespace Foam::fireside
