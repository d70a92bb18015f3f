// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "deposit/layer/Ledger.H"
#include "deposit/layer/Sites.H"

namespace Foam::fireside
{

//- How a source's rates have changed over the last cycle. With that the next
//  cycle can take the rates that it will have at its middle, which is the rule
//  of Adams and Bashforth, and of second order.
class RateTrend
{
    const Sites& sites_;

    //- What the two below hold: nothing, the rates with which the last cycle
    //  began, or, once a window has followed it, their gain since then. It is
    //  the gain that goes to a new mesh, so that the mesh's own step stays out.
    word stage_;
    volScalarField onFaces_; // kg/(m2 s)
    Ledger ofLedger_;        // kg/s

public:
    //- What sticks to each face, and the whole balance, in each second
    struct Rates
    {
        scalarField onFaces;
        Ledger ledger;
    };

    //- The state is empty for a new one
    RateTrend(const Sites& sites, const word& source, const dictionary& state);

    //- A cycle has begun with these rates, on faces that had these areas
    void beginCycle(const Rates& rates, const scalarField& oldAreas);

    void noteWindow(const Rates& rates);

    //- How many times the last cycle's length its line holds, from these rates
    scalar reach(const Rates& now) const;

    //- The rates so many times the last cycle's length from now
    Rates ahead(Rates now, scalar cycles) const;

    //- Write the field, and return the rest of the state
    dictionary store() const;
};

} // namespace Foam::fireside
