// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "fume/Mobility.H"

namespace Foam::fireside
{

//- The concentration of one size of fume, and its transport
class FumeSize
{
    const FumeSettings& settings_;
    const Deposit& deposit_;
    Stream& stream_;
    const scalar diameter_;
    const scalar massFraction_;

    volScalarField concentration_; // kg/m3

    //- What crosses each open patch and wall: the rate that comes in [kg/s],
    //  and the rate that goes out over the mass fraction in the cell
    struct Exchange
    {
        scalarField in, out;
    };
    //- Of all sizes together [kg/m3]
    scalarField inletConcentrations(const Carrier& gas, label patchi) const;

    List<Exchange> exchanges(const Carrier& gas,
                             const Mobility& mobility) const;

    //- Enter the exchanges of this much time in the stream
    void book(const List<Exchange>& exchanges, const Carrier& gas,
              const scalarField& Y, scalar time);

    //- The same for what the banks' tubes take, as a bank field
    void bookBanks(const scalarField& out,
                   const std::vector<Banks::Exchange>& banks,
                   const Carrier& gas, const scalarField& Y, scalar time);

public:
    FumeSize(const word& name, label index, const FumeSettings& settings,
             Deposit& deposit, const dictionary& asker);

    //- Take one step, or find the steady state in the present flow
    void solve(const Carrier& gas, bool steady);
};

} // namespace Foam::fireside
