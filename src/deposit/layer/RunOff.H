// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "deposit/heat/HeatMeter.H"
#include "deposit/layer/Layer.H"

namespace Foam::fireside
{

//- A deposit whose surface is molten enough to flow keeps no more ash.
//
//      deposit { runOff { ash smelt; } }
class RunOff
{
    const WallSurface& surface_;

    //- None for a deposit that never flows [K]
    std::optional<scalar> temperature_;

public:
    RunOff(const WallSurface& surface, const Input& deposit);

    bool active() const { return temperature_.has_value(); }

    //- The resistance that each face can still take, by the window's heat,
    //  on top of this one between its surface and the coolant [m2 K/W]
    scalarField room(const scalarField& resistance, const HeatMeter& heat,
                     const volScalarField& T) const;

    //- The same for the cells of banks
    scalarField room(const Banks& banks, const Gas& gas) const;

    //- The share of a growth that finds no room on each face
    static scalarField overflow(const scalarField& growth,
                                const scalarField& room);
};

} // namespace Foam::fireside
