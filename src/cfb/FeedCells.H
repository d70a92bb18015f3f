// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "cfb/Grid.H"

namespace Foam::fireside
{

//- The cells that a stream enters or leaves, each with its share
//
//      patches (grid);
//      points { left { position (0 1 2); direction (1 0 0);
//                      penetration 0.5; share 0.6; } ... }
class FeedCells
{
    //- On this rank
    labelList cells_;
    scalarList shares_;

public:
    //- From the entry 'points' or 'patches'
    FeedCells(const Grid& grid, const Input& input);

    //- Call a function with each cell and its share
    template<class Function>
    void forEach(const Function& function) const
    {
        forAll(cells_, i)
        {
            function(cells_[i], shares_[i]);
        }
    }

    //- Share an amount out over the cells
    void add(scalarField& field, scalar amount) const
    {
        forEach([&](label celli, scalar share)
                { field[celli] += amount * share; });
    }

    //- Over all ranks
    scalar mean(const scalarField& field) const;
};

} // namespace Foam::fireside
