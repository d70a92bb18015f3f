// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/Input.H"

#include <runTimeSelectionTables.H>

namespace Foam::fireside
{

//- A hard particle as it strikes a wall
struct Strike
{
    scalar speed;    // m/s
    scalar angle;    // from the surface, rad
    scalar diameter; // m
};

//- The mass that a bare tube loses to each unit mass of particles. A user's
//  library adds a law by deriving from this class and joining its table.
//
//      erosion { law { type Oka; hardness 1.5e9; } ... }
class ErosionLaw
{
public:
    TypeName("erosionLaw");

    declareRunTimeSelectionTable(autoPtr, ErosionLaw, dictionary,
                                 (const dictionary& dict), (dict));

    static autoPtr<ErosionLaw> New(const dictionary& dict);

    virtual ~ErosionLaw() = default;

    //- For a wall of this density [kg/m3]
    virtual scalar ratio(const Strike& strike, scalar wallDensity) const = 0;
};

} // namespace Foam::fireside
