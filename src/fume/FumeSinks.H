// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "fume/MassBalance.H"
#include "fume/Mobility.H"

namespace Foam::fireside
{

//- Where particles of one size leave the gas in one step: through the outlets,
//  onto the walls, and onto the banks' tubes
class FumeSinks
{
    const FumeSettings& settings_;
    const Deposit& deposit_;
    const Carrier& gas_;
    const scalar diameter_;
    const std::vector<Banks::Exchange> banks_;

    // Over the mass fraction in the cell [kg/s]
    List<scalarField> onPatches_;
    scalarField inBanks_;

public:
    FumeSinks(const FumeSettings& settings, const Deposit& deposit,
              const Carrier& gas, const Mobility& mobility);

    void addTo(MassBalance& balance) const;

    //- Enter what has left in the step, and what the gas has gained
    void book(const MassBalance& balance, Stream& stream) const;

    //- The share of the walls' deposit that diffuses through laminar gas from
    //  cells which it has hardly depleted. Call it on all ranks.
    scalar unresolvedShare(const MassBalance& balance,
                           const Mobility& mobility) const;

    //- Of this mass that reaches a wall's face or a bank's site at this speed,
    //  some sticks.
    void landOnWall(label patchi, label facei, scalar mass, scalar speed,
                    Stream& stream) const;
    void landInBank(label site, scalar mass, scalar speed,
                    Stream& stream) const;
};

} // namespace Foam::fireside
