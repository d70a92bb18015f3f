// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include <fvMesh.H>

namespace Foam::fireside
{

//- With -postProcess a solver makes its gas and its clouds anew for each time,
//  but keeps its mesh. This has an object that the mesh owns go with the gas,
//  so that it too is made and read anew. In a run it does nothing.
void dropWithGas(const fvMesh& mesh, const word& objectName);

} // namespace Foam::fireside
