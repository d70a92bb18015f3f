// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "deposit/heat/HeatMeter.H"
#include "deposit/layer/Layer.H"
#include "deposit/walls/CleanWalls.H"
#include "deposit/walls/MeshMover.H"

namespace Foam::fireside
{

//- Keeps the mesh at the deposit's surface, and says when that needs a new
//  mesh. It also gives the layer what depends on its whole shape.
class Shape
{
    const WallSurface& surface_;
    Layer& layer_;
    MeshMover* const mover_;

    //- With remeshing alone: by what factor a wall face's area may change
    const std::optional<scalar> maxStretch_;

    //- Whether the mesher can put new walls where the old ones cannot go
    const bool mesherOffsets_;

    const bool conductsLaterally_;

    //- Whether the deposit can thin
    const bool retreats_;

    //- From the hottest gas to each face, in the last window [W/(m2 K)]
    volScalarField gasConductance_;

    label remeshes_ = 0;
    bool hasGrown_ = false;

    //- Since the mesh was made
    bool hasMoved_ = false;

    //- Why the mesh must be made anew; or empty
    string wanted_;

    const CleanWalls clean_;
    Footing footing_;

    //- Try to move the mesh by this volume, under a layer of that one [m3/m2]
    string move(const scalarField& volume, const scalarField& meshed,
                bool isOfSecondOrder = false);

    void afterMove(const scalarField& oldAreas, scalar share);

    //- Move as far towards the layer's top as the mesh can, and ask for a new
    //  one. If that does not help, return the problem.
    string goPartWay(string problem);

public:
    //- The state is the deposit's, and is empty for a new one
    Shape(const WallSurface& surface, Layer& layer, const Input& deposit,
          const dictionary& state);

    bool grows() const { return mover_; }
    bool remeshes() const { return maxStretch_.has_value(); }
    label nRemeshes() const { return remeshes_; }
    const string& remeshWanted() const { return wanted_; }
    const CleanWalls& clean() const { return clean_; }
    const Footing& footing() const { return footing_; }

    //- Note how the gas has heated the walls, at this temperature
    void noteWindow(const HeatMeter& heat, const volScalarField& T);

    //- By how much each face's surface would warm under this much more
    //  resistance, if the gas heated it as in the last window [K]
    scalarField warming(const scalarField& more, const volScalarField& T) const;

    //- Give the layer its thickness and its resistance
    void measure();

    //- Change the layer as Layer::change does, and move the mesh. If the mesh
    //  would be too poor, leave both and return why. A new mesh may then be
    //  wanted, on which to try again.
    string change(const Layer::Columns& aged, const Layer::Fresh& fresh,
                  bool isOfSecondOrder);

    //- Move the mesh to the layer, or else ask for a new one. If neither
    //  helps, return why.
    string catchUp();

    //- Ask for a new mesh if a wall face has stretched too far, and tell
    bool isOverstretched();

    //- Write the fields and the points, and add the rest to the deposit's state
    void store(dictionary& state) const;
};

} // namespace Foam::fireside
