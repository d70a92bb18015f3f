// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "cfb/solids/Bed.H"

namespace Foam::fireside
{

//- What the hot loop does to particles of one size. It is linear in their
//  density, so it also serves for anything that they carry.
class Recirculation
{
    const HotLoop& loop_;
    const Bed& bed_;
    std::size_t size_;

    //- Through each separator's intake [m3/s]
    scalarList intakes_;

public:
    //- kg/s
    struct Flows
    {
        scalarField returned; // to each cell
        scalar flyAsh = 0, bottomAsh = 0;

        scalar lost() const { return flyAsh + bottomAsh; }
    };

    //- The bed that it takes from each cell [m3/s]
    scalarField suction;

    Recirculation(const Grid& grid, const HotLoop& loop, const Bed& bed,
                  std::size_t size);

    Flows of(const scalarField& density) const;
};

} // namespace Foam::fireside
