// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/Input.H"
#include "deposit/walls/WallSurface.H"

namespace Foam::fireside
{

//- Spreads what arrives on each face over its neighbours, and keeps the total.
//
//      deposit { smoothingLength 2e-3; }
class Smoothing
{
    const WallSurface& surface_;
    const scalar length_; // the standard deviation of the spread, m
    const label passes_;

    //- Nothing spreads past these points, around the rim of a platen
    const boolList isRim_;

    void overFaces(scalarField& values) const;
    void overLength(scalarField& values) const;

public:
    Smoothing(const WallSurface& surface, const Input& deposit, bool meshGrows);

    //- For a quantity per area that is nowhere negative
    scalarField operator()(scalarField values) const;
};

} // namespace Foam::fireside
