// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include <fvMesh.H>

namespace Foam::fireside
{

//- How much of a zone lies ahead of each of its cells, along its own lane. So a
//  front that is ragged, stepped or sloped is a front everywhere.
struct LaneDepths
{
    //- Where the gas enters and leaves each cell [m]
    scalarField from, to;

    //- The zone's volume over its frontal area, on all ranks [m]
    scalar mean;

    //- Along this unit vector, if the mesh had these points. Call it on all
    //  ranks.
    LaneDepths(const fvMesh& mesh, const pointField& points,
               const labelList& cells, const vector& way);
};

} // namespace Foam::fireside
