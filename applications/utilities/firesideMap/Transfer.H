// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include <fvMesh.H>
#include <meshSearch.H>

namespace Foam::fireside
{

//- Carries a time folder to another mesh of the same space, with the same
//  patches. Each cell takes the value at its centre, and each boundary face
//  that of the nearest face of its patch.
class Transfer
{
    const fvMesh& from_;
    const fvMesh& to_;

    //- For each new cell, patch and face: the old one
    labelList cells_;
    labelList patches_;
    labelListList faces_;

    //- For each new patch: what keeps its deposit's mass
    scalarList massFactors_;

    void matchFaces();
    void matchMass();

    template<class Type>
    void mapFields() const;

    void mapCloud(const word& name) const;

public:
    Transfer(const fvMesh& from, const fvMesh& to);

    //- Write the volume fields and the clouds into the new mesh's time
    void write() const;
};

} // namespace Foam::fireside
