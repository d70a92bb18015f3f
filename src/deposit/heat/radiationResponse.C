// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/heat/radiationResponse.H"

#include <IOdictionary.H>
#include <fixedValueFvPatchFields.H>

namespace Foam::fireside
{

bool respondsToWall(const fvPatchScalarField& qr)
{
    const auto* model = qr.db().findObject<IOdictionary>("radiationProperties");
    if (!model || !model->getOrDefault("radiation", true)
        || wordList{"none", "opaqueSolid", "solarLoad"}.found(model->type()))
    {
        return false;
    }
    // View factors serve the fixedValue patches, to which the other models
    // cannot assign.
    return bool(isA<fixedValueFvPatchScalarField>(qr))
           == (model->type() == "viewFactor");
}

} // namespace Foam::fireside
