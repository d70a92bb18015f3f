// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/foamVersion.H"

namespace Foam::fireside
{

//- The time folder that the run started from
word startName(const objectRegistry& region);

//- The case's constant/firesideProperties, which need not exist
IOobject propertiesFile(const objectRegistry& region);

//- OpenFOAM takes an optional file in constant that has no header for a missing
//  one. This ends the run instead.
void requireHeader(const objectRegistry& region, const word& name);

//- The content of firesideProperties, or nothing. Call it on all ranks.
dictionary caseProperties(const objectRegistry& region);

//- Fireside's own etc/materials
fileName materialsFolder();

} // namespace Foam::fireside
