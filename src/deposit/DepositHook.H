// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include <functionObject.H>
#include <fvMesh.H>

namespace Foam::fireside
{

//- The function object that calls the deposit between the solver's steps. It
//  adds itself to the run, so that users need no entry in controlDict. One
//  comes before the user's function objects, so that they see the deposit's
//  writes and its stop as they see the solver's. Another closes the step.
class DepositHook : public functionObject
{
    const fvMesh& mesh_;
    const bool closes_;

public:
    TypeName("firesideDeposit");

    //- Add the hook, unless function objects are off, as in most utilities. It
    //  is cheap to repeat, and must be: reading controlDict anew drops the
    //  hook.
    static void attach(const fvMesh& mesh);

    DepositHook(const word& name, const Time& time, const dictionary& dict);

    bool execute() override;
    bool write() override { return true; }
    bool end() override;
};

} // namespace Foam::fireside
