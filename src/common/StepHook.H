// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include <Time.H>
#include <functionObject.H>

namespace Foam::fireside
{

//- What wants to be called between the solver's steps
class StepListener
{
public:
    virtual ~StepListener() = default;

    //- Before the first step. Not called if the listener is made later.
    virtual void beforeRun() = 0;

    //- After each step, and after the solver has written it
    virtual void afterStep() = 0;

    virtual void afterRun() = 0;
};

//- The function object that calls a listener. It adds itself to the run, so
//  that users need no entry in controlDict.
class StepHook : public functionObject
{
    StepListener& listener_;

public:
    TypeName("firesideStepHook");

    //- Have a registered listener called. It is cheap to repeat, and must be
    //  repeated, since the hook is lost whenever controlDict is read anew.
    static void attach(const regIOobject& listener);

    StepHook(const word& name, const Time& time, const dictionary& dict);

    bool execute() override;
    bool write() override { return true; }
    bool end() override;
};

} // namespace Foam::fireside
