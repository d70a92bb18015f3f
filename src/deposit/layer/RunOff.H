// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "deposit/heat/HeatMeter.H"
#include "deposit/layer/DepositMelting.H"

namespace Foam::fireside
{

//- A deposit whose surface is molten enough to flow keeps no more ash.
//
//      deposit { runOff { ash smelt; } }
class RunOff
{
    const WallSurface& surface_;
    const DepositMelting& melting_;
    const Input deposit_;

    // A deposit that never flows has neither.

    //- For all faces alike [K]
    std::optional<scalar> temperature_;

    //- Of each face's own composition
    std::optional<scalar> liquidFraction_;

    bool meltsOff_ = false;

public:
    RunOff(const WallSurface& surface, const DepositMelting& melting,
           const Input& deposit);

    //- Whether a surface that is too hot loses what it has, too
    bool meltsOff() const { return meltsOff_; }

    //- When all sources have joined
    void check() const;

    //- The temperature from which each site runs off [K], given what arrives
    //  there from each source
    scalarField limits(const std::map<word, scalarField>& arrivals) const;

    //- The resistance that each face can still take, by the window's heat,
    //  on top of this one between its surface and the coolant. It is negative
    //  where the surface is too hot. [m2 K/W]
    scalarField room(const scalarField& resistance, const HeatMeter& heat,
                     const volScalarField& T, const scalarField& limit) const;

    //- The same for the cells of banks
    scalarField room(const Banks& banks, const Gas& gas,
                     const scalarField& limit) const;

    //- The share of a growth that finds no room on each face
    static scalarField overflow(const scalarField& growth,
                                const scalarField& room);
};

} // namespace Foam::fireside
