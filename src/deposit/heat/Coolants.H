// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/Input.H"
#include "deposit/heat/HeatMeter.H"

#include <vector>

namespace Foam::fireside
{

//- Steam, water or air that passes the walls in a given order, and warms. Each
//  pass is at the mean of its inlet and outlet temperatures.
//
//      deposit
//      {
//          coolants
//          {
//              steam
//              {
//                  patches          (row3 row2 row1);
//                  massFlow         0.05;
//                  Cp               2600;
//                  inletTemperature 620;
//              }
//          }
//      }
class Coolants
{
    struct Circuit
    {
        word name;

        //- The patches that it flows through side by side, in each pass
        std::vector<labelList> passes;

        scalar capacityRate;     // W/K
        scalar inletTemperature; // K
    };

    const WallSurface& surface_;
    std::vector<Circuit> circuits_;
    label updatedStep_ = -1;
    wordHashSet warnedOf_;

    std::vector<labelList> readPasses(const Input& input,
                                      labelHashSet& taken) const;

public:
    Coolants(const WallSurface& surface, const Input& deposit);

    //- Give each wall its coolant's temperature, once in a step. Call it on all
    //  ranks.
    void update();

    //- By the window's duties, after the last pass that has any of these
    //  patches. Several coolants are mixed. None if they have no coolant.
    std::optional<scalar> outletTemperature(const labelList& patches,
                                            const HeatMeter& heat) const;

    //- Warn of a pass in which the coolant warms too much to have one
    //  temperature. Each patch has this gas around it, or 0 if unknown [K].
    void checkPasses(const HeatMeter& heat, const scalarField& gasTemperatures);
};

} // namespace Foam::fireside
