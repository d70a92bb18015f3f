// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

// OpenFOAM multiplies a field of tensors by a temporary field of vectors
// in place, through pointers that it declares not to overlap. GCC 12 believes
// that, and reads components that it has overwritten. fvc::reconstruct is such
// a product, and every solver that has p_rgh finds its velocity with it. The
// loop is linked into the solver itself, so no library can replace it.

#include <fvMesh.H>

namespace Foam::fireside
{

//- End the run if its solver has p_rgh, and reconstructs wrongly on this mesh
void requireSoundReconstruct(const fvMesh& mesh);

//- Warn if it would do so on a mesh that is not rectangular
void warnOfUnsoundReconstruct(const fvMesh& mesh);

//- The same fault, on a mesh that stays as the user made it
void warnOfWrongFlow(const fvMesh& mesh);

} // namespace Foam::fireside
