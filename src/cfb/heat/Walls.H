// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "cfb/solids/WallLayer.H"

namespace Foam::fireside
{

//- The heat that walls and panels take from the cells and the wall layer
//  (eq. 3.15)
class Walls
{
    struct Face
    {
        label surface, patch, face, cell;
        scalar area, coolant;
        scalar resistance; // m2 K/W
        bool upright;

        //- Of the hot side
        scalar T;
    };

    const Grid& grid_;
    std::vector<Face> faces_;
    scalar emissivity_, convection_, layerCoefficient_;
    std::unique_ptr<volScalarField> layerTemperature_, flux_;

    void addSurface(const Input& input, labelHashSet& patches);

public:
    wordList names;

    // The results
    scalarField duties;     // of each surface, W
    scalarField loss;       // of each cell, directly, W
    scalarField slope;      // of that loss with the cell's temperature, W/K
    scalar conductance = 0; // the slope of all the duties, W/K

    Walls(const Grid& grid, const Input& boiler);

    void update(const WallLayer& layer, scalar Cp, const scalarField& T);

    const scalarField& layerTemperature() const { return *layerTemperature_; }
};

} // namespace Foam::fireside
