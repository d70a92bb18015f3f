// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/Input.H"

namespace Foam::fireside
{

//- A cloud's submodels, once they are known to have <type>Coeffs. A stock base
//  class looks for that too, and would end the run with a stack trace.
inline const dictionary& withCoeffs(const dictionary& models, const word& type)
{
    Input(models).subDict(type + "Coeffs");
    return models;
}

} // namespace Foam::fireside
