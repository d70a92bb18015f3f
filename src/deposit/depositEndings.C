// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

// How a run with a deposit ends.

#include "common/gas/isLastStep.H"
#include "common/output/FatalErrors.H"
#include "common/output/runSummary.H"
#include "deposit/Deposit.H"
#include "deposit/clock/timeFolder.H"
#include "deposit/reports/caseChecks.H"

namespace Foam::fireside
{

void Deposit::noteHowFar() const
{
    const auto counted = [](label count, const char* one, const char* many)
    { return Foam::name(count) + ' ' + (count == 1 ? one : many); };
    noteProgress(
        "a fouling time of " + Foam::name(clock_.foulingTime()) + " s, in "
        + counted(clock_.cycle(), "cycle", "cycles")
        + (shape_.nRemeshes() > 0
               ? " and with "
                     + counted(shape_.nRemeshes(), "new mesh", "new meshes")
               : std::string()));
}

void Deposit::stop(const string& reason)
{
    stopped_ = true;
    Info << "Deposit: the run stops at a fouling time of "
         << clock_.foulingTime() << " s, because " << reason.c_str() << '.'
         << nl << endl;
    noteEnding(reason);
    cutsRunShort_ = cutsRunShort_ || !isLastStep(time());
    writeTimeFolder(mesh_, true);
}

void Deposit::giveUp(const string& reason)
{
    stop(reason);
    failure_ = clock_.cycle() == 0 ? reason : string();
}

void Deposit::afterRun()
{
    if (!stopped_)
    {
        const bool hasConverged =
            hasResidualControl(mesh_)
            && time().timeToUserTime(time().value() + time().deltaTValue() / 2)
                   < time().controlDict().getOrDefault<scalar>("endTime", 0);
        const string reason =
            hasConverged ? "the solver met its residualControl. Remove that "
                           "from fvSolution"
                         : "the solver came to the end that controlDict sets";
        noteEnding(reason);
        if (hasConverged && clock_.cycle() == 0)
        {
            failure_ = reason;
        }
        else if (clock_.cycle() == 0 || clock_.endTime() > 0)
        {
            Caution() << "The solver ended after " << clock_.cycle()
                      << " fouling cycles, at a fouling time of "
                      << clock_.foulingTime() << " s." << nl
                      << "    To go on, raise endTime in controlDict, and"
                      << " remove any residualControl.";
        }
    }
    if (!failure_.empty())
    {
        printSummary();
        const FatalErrors fatal;
        FatalErrorInFunction
            << "The run could not do its first fouling cycle, because "
            << failure_.c_str() << '.' << exit(FatalError);
    }
}

} // namespace Foam::fireside
