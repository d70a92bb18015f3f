// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "cfb/solids/Bed.H"

namespace Foam::fireside
{

//- The solids that fall along upright walls and panels (eqs. 3.6 and 3.7). A
//  cell beside such a wall has one layer. It falls into the layer of the cell
//  below, or into the furnace if that has none.
class WallLayer
{
    const Grid& grid_;
    scalar inflowVelocity_, backflowVelocity_, a_, maxFraction_;

    //- Of upright wall, in each cell [m2]
    scalarField area_;

    //- Those with a layer, from the top down
    labelList cells_;

    //- For each of those the face that it falls through, or -1 at its lower end
    labelList floors_;

    //- From the top down and across ranks, give each cell what falls into it,
    //  and pass on what the step returns
    template<class Step>
    void descend(const Step& step) const;

public:
    // For each cell
    scalarField density;  // of the layer, kg/m3
    scalarField taken;    // from the cell, kg/s
    scalarField given;    // to the cell, kg/s
    scalarField downflow; // to the cell below, kg/s

    WallLayer(const Grid& grid, const dictionary& dict);

    static bool isUpright(const vector& area)
    {
        return mag(area.z()) < 0.7 * mag(area);
    }

    void update(const Bed& bed);

    //- Each layer is cooled as if by so many kg/s of solids at the
    //  temperature of its sink.
    scalarField temperature(const scalarField& cellTemperature,
                            const scalarField& conductance,
                            const scalarField& sink) const;
};

} // namespace Foam::fireside
