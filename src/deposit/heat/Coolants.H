// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/Input.H"
#include "deposit/heat/HeatMeter.H"

#include <vector>

namespace Foam::fireside
{

//- Steam, water or air that passes walls and banks in a given order, and warms.
//  Each pass is at the mean of its inlet and outlet temperatures.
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
    //- What a coolant flows through side by side: patches, or cells of a bank
    struct Pass
    {
        word name;
        Surfaces surfaces;

        //- In a bank field
        labelList sites;
    };

    struct Circuit
    {
        word name;
        std::vector<Pass> passes;
        scalar capacityRate;     // W/K
        scalar inletTemperature; // K
    };

    const AllSites& sites_;
    Banks& banks_;
    std::vector<Circuit> circuits_;
    label updatedStep_ = -1;
    wordHashSet warnedOf_;

    //- The names of the surfaces that have a coolant
    wordHashSet taken_;

    std::vector<Pass> readPasses(const Input& input);
    Pass wallPass(const Input& input, const wordRe& pattern);

    //- A pass for each row, in the coolant's order
    std::vector<Pass> bankPasses(const Input& input, label banki);

    //- Of each pass in the window, on all ranks [W]
    scalarField duties(const Circuit& circuit, const HeatMeter& heat) const;

public:
    Coolants(const AllSites& sites, Banks& banks, const Input& deposit);

    //- Give each surface its coolant's temperature, once in a step. Call it on
    //  all ranks.
    void update();

    //- By the window's duties, after the last pass that has any of these
    //  surfaces. Several coolants are mixed. None if they have no coolant.
    std::optional<scalar> outletTemperature(const Surfaces& some,
                                            const HeatMeter& heat) const;

    //- Warn of a pass in which the coolant warms too much to have one
    //  temperature. Each patch has this gas around it, or 0 if unknown [K].
    void checkPasses(const HeatMeter& heat, const scalarField& gasTemperatures);
};

} // namespace Foam::fireside
