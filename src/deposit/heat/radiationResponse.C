// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/heat/radiationResponse.H"

#include <IOdictionary.H>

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
    // View factors serve the patches that fix a value. The other models cannot
    // assign to those.
    return qr.fixesValue() == (model->type() == "viewFactor");
}

} // namespace Foam::fireside
