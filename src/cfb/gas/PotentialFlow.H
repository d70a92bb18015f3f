// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "cfb/Grid.H"

namespace Foam::fireside
{

//- A net flow of solids, as the gradient of a potential (eqs. 3.8 and 5.1)
class PotentialFlow
{
    const Grid& grid_;
    std::unique_ptr<volScalarField> potential_;

public:
    //- The run writes a potential that has a name.
    explicit PotentialFlow(const Grid& grid, const word& name = {});

    //- Through the inner faces, from sources that add up to nothing [kg/s]
    scalarField solve(const scalarField& source);
};

} // namespace Foam::fireside
