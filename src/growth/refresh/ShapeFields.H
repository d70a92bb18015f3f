// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include <volFields.H>

namespace Foam::fireside
{

//- Fields that a solver or a model works out from the mesh once: a buoyant
//  solver's gh and ghf, and the coefficients of LES test filters. Make this
//  before the mesh jumps. Their constants stay as their owners chose them.
class ShapeFields
{
    const fvMesh& mesh_;
    const vectorField cellCentres_;
    const vectorField faceCentres_;
    const scalarField volumes_;

    //- Each cell's length along the axes. Empty if nothing needs it.
    const vectorField widths_;

    //- On each patch, the centres as the cell field has them
    List<vectorField> patchCentres_;

    void followHeights() const;
    void followFilters() const;

public:
    explicit ShapeFields(const fvMesh& mesh);

    //- After the jump
    void follow() const;
};

} // namespace Foam::fireside
