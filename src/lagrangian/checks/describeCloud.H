// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/output/checking.H"

#include <fvMesh.H>

namespace Foam::fireside
{

//- For firesideCheck: what each of a cloud's injectors brings
void describeCloud(const fvMesh& mesh, const word& cloud, const InletGas& gas);

} // namespace Foam::fireside
