// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/Input.H"
#include "physics/deposit/TubeBank.H"

#include <fvMesh.H>

namespace Foam::fireside
{

//- A cell zone that stands for a bank of tubes, as a tubeBank fvOption gives it
struct Bank
{
    word name;
    physics::TubeBank tubes{};

    //- Unit vectors: from row to row, along a row, and along the tubes
    vector across, sideways, axis;

    //- The coolant's, unless it is in deposit.coolants [K]
    std::optional<scalar> coolantTemperature;

    //- counterflow, parallel or crossflow
    word coolantPath;

    //- From the tubes' surface to the coolant [m2 K/W]
    scalar wallResistance = 0;

    //- Of the gas's radiation, if it is given [W/(m2 K)]
    std::optional<scalar> radiantCoefficient;

    scalar turbulenceIntensity = 0;

    //- The mean number of rows that the gas crosses
    scalar depth = 0;

    //- From the zone's first point to its last
    label nRows = 0;

    //- The share of its first cells that the exposed rows fill
    scalar frontResolution = 0;

    //- Of each of this rank's cells
    struct Cell
    {
        label index;

        //- Counted along its own lane, and from the zone's first point
        label row, pass;

        //- Its rows' mean share of the heat transfer deep in the bank
        scalar rowFactor;

        //- The share of it that no row ahead shades
        scalar front;
    };
    std::vector<Cell> cells;

    Bank(word ownName, const dictionary& option, const fvMesh& mesh);

    physics::TubeBank::Components components(const vector& velocity) const
    {
        return {velocity & across, velocity & sideways, velocity & axis};
    }

private:
    void readTubes(const Input& input, const fvMesh& mesh);
    void readCoolant(const Input& input, const fvMesh& mesh);
    void findCells(const Input& input, const fvMesh& mesh);
};

} // namespace Foam::fireside
