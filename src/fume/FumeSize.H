// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "fume/FumeSettings.H"
#include "fume/MassBalance.H"

#include <deque>

namespace Foam::fireside
{

//- The concentration of one size of fume, and its transport
class FumeSize
{
    const Deposit& deposit_;
    Stream& stream_;
    const scalar massFraction_;
    Concentration concentration_;
    bool warnedOfMesh_ = false;

public:
    const FumeSettings& settings;
    const scalar diameter;

    FumeSize(const word& name, label index, const FumeSettings& given,
             Deposit& deposit, const dictionary& asker);

    const volScalarField& concentration() const { return concentration_; }

    //- Its share of its fume's surface, to a common factor
    scalar surface() const { return massFraction_ / diameter; }

    //- Take one step, or find the steady state in the present flow
    void solve(const Carrier& gas, bool steady);
};

//- An fvOption that has fume, on which vapours can condense
class FumeSource
{
public:
    virtual ~FumeSource() = default;
    virtual const std::deque<FumeSize>& sizes() const = 0;
};

} // namespace Foam::fireside
