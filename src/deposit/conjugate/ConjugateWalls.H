// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "deposit/conjugate/FacePairs.H"
#include "deposit/walls/CleanWalls.H"

#include <map>

namespace Foam::fireside
{

//- The fouling walls behind which the solver has another region, such as a
//  tube's steel. Use it on all ranks.
class ConjugateWalls
{
    const WallSurface& surface_;

    //- By the gas's patch
    std::map<label, FacePairs> pairs_;

    const FacePairs& pairs(label patchi);

public:
    explicit ConjugateWalls(const WallSurface& surface) : surface_(surface) {}

    //- Put the deposit between the two sides, in place of T's stock coupling.
    //  The solver must have made all its regions.
    void couple();

    //- Tell the gas's condition the temperature of the cells behind the wall
    void update(label patchi);

    //- The heat into each face of the other region, and how much that falls as
    //  its cell warms
    struct Heating
    {
        scalarField heat;  // W
        scalarField slope; // W/K
    };
    Heating heating(label patchi);
};

//- The other region's side of a mapped wall
const fvPatch& patchBehind(const fvPatch& patch);

//- Of the solid or the fluid at this wall, with any eddies [W/(m K)]
scalarField wallConductivity(const fvPatch& patch);

} // namespace Foam::fireside
