// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "cfb/solids/SolidsFlow.H"

namespace Foam::fireside
{

//- The gas's flow through the bed, whose drag balances the pressure (eqs. 3.10
//  and 3.11)
class GasFlow
{
    const Grid& grid_;
    const labelList outlets_;
    const scalar drag_; // 1/s
    std::unique_ptr<volScalarField> pressure_;

public:
    //- Through the inner faces, and through each of the outlets' [kg/s]
    scalarField flows, exits;

    GasFlow(const Grid& grid, const HotLoop& loop, const Input& boiler);

    //- The gas's density is for a m3 of the furnace, and its source is in kg/s.
    void update(const Bed& bed, const SolidsFlow& solids,
                const scalarField& density, const scalarField& source);

    //- Over that at the outlets
    const scalarField& pressure() const { return *pressure_; }

    scalarField allFlows() const { return scalarField(flows + exits); }
};

} // namespace Foam::fireside
