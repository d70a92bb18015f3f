// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "physics/coal/CoalStructure.H"

#include <vector>

namespace fireside::physics
{

//- CPD with two numbers for its state: the conversion to light gas, and the tar
//  so far. The full model reaches a conversion at a temperature in two simple
//  ways: held there from the start, or heated at one even rate. The table has
//  both, and the tar so far tells where between them a particle is.
class CpdTable
{
public:
    static constexpr std::size_t bins = 200;

    //- At one temperature, in one bin of the conversion
    struct Node
    {
        double logRate; // of the conversion, 1/s
        double tar;     // before the bin
        double tarRate; // for each unit of conversion

        //- By how much tarRate is higher for each unit of tar still held back
        double catchUp;

        //- The least that this is where the liquid boils
        double boilOff;
    };

    struct Progress
    {
        double conversion, tar;
    };

private:
    std::vector<Node> nodes_;

    Node nodeAt(std::size_t bin, double T) const;

public:
    //- Pressure in Pa
    CpdTable(const CoalStructure& coal, double pressure);

    Progress advance(Progress state, double T, double dt) const;
};

} // namespace fireside::physics
