// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include <mapDistribute.H>
#include <polyPatch.H>

namespace Foam::fireside
{

//- Which faces of a solid lie under each face of the gas, on any rank. They are
//  paired on the clean wall, since the gas's faces move away from it. The two
//  meshes need not match. Use it on all ranks.
class FacePairs
{
    //- For each pair with a face on this rank: that face, the other side's
    //  among those that are fetched, and the pair's share of the gas's face
    struct Side
    {
        label size = 0;
        labelList own, other;
        scalarList shares;
        autoPtr<mapDistribute> fetcher;

        scalarField sum(scalarField ofOtherSide) const;
    };
    Side gas_, solid_;
    scalar widestGap_ = 0;

public:
    //- The gas's mesh has these points when it is clean.
    FacePairs(const polyPatch& gas, const pointField& cleanPoints,
              const polyPatch& solid);

    //- Between the two sides, over the size of the face there
    scalar widestGap() const { return widestGap_; }

    //- The mean under each face of the gas
    scalarField underGas(const scalarField& ofSolid) const
    {
        return gas_.sum(ofSolid);
    }

    //- Share out amounts, such as watts, and keep their total
    scalarField intoSolid(const scalarField& ofGas) const
    {
        return solid_.sum(ofGas);
    }
};

} // namespace Foam::fireside
