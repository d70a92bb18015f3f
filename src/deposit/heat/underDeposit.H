// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

// The walls under the deposit, as T's conditions describe them. Each result is
// a face field.

#include "deposit/layer/Layer.H"
#include "deposit/walls/CleanWalls.H"

namespace Foam::fireside
{

//- From the clean wall's surface to the coolant, for each m2 of the face as it
//  is now [m2 K/W]
scalarField wallResistances(const WallSurface& surface, const Footing& footing,
                            const volScalarField& T);

//- Of the clean wall's surface [K]. Without depositTemperature it is T's own.
scalarField metalTemperatures(const WallSurface& surface,
                              const Footing& footing, const Layer& layer,
                              const volScalarField& T);

} // namespace Foam::fireside
