// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include <cyclicPolyPatch.H>
#include <polyMesh.H>

namespace Foam::fireside
{

//- Where a parcel that has reached a face flies next. Beyond a sector's side
//  the tracking turns its velocity, so what it will meet there is turned too.
class NextCell
{
    label cell_;
    vector shift_ = Zero;
    const tensor* turn_ = nullptr;

public:
    //- The face is -1 within a cell. The position is asked for only if needed.
    template<class Position>
    NextCell(const polyMesh& mesh, label celli, label facei,
             const Position& position)
        : cell_(celli)
    {
        if (facei < 0)
        {
            return;
        }
        if (mesh.isInternalFace(facei))
        {
            cell_ =
                mesh.faceOwner()[facei] + mesh.faceNeighbour()[facei] - celli;
            return;
        }
        const polyBoundaryMesh& patches = mesh.boundaryMesh();
        const auto* side = dynamic_cast<const cyclicPolyPatch*>(
            &patches[patches.whichPatch(facei)]);
        if (side && !side->parallel())
        {
            const label i = side->whichFace(facei);
            const point here = position();
            point there = here;
            side->neighbPatch().transformPosition(there, i);
            cell_ = side->neighbPatch().faceCells()[i];
            shift_ = there - here;
            turn_ = &side->reverseT()[side->reverseT().size() == 1 ? 0 : i];
        }
    }

    label cell() const { return cell_; }

    //- From the position here to that in the next cell
    const vector& shift() const { return shift_; }

    //- A vector of this cell's as the next one has it, and the reverse
    vector ahead(const vector& v) const { return turn_ ? *turn_ & v : v; }
    vector back(const vector& v) const { return turn_ ? v & *turn_ : v; }
};

} // namespace Foam::fireside
