// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

// How a window is sampled, reported, and turned into a cycle.

#include "common/output/runSummary.H"
#include "deposit/Deposit.H"
#include "deposit/banks/bankChecks.H"
#include "deposit/reports/caseChecks.H"

#include <algorithm>

namespace Foam::fireside
{

void Deposit::closeWindow()
{
    for (auto& [name, stream] : streams_)
    {
        stream.closeWindow();
    }
    heat_.closeWindow();
    flow_.closeWindow();
    wear_.closeWindow();
    blockage_.closeWindow();
}

void Deposit::countStep()
{
    if (countedStep_ == time().timeIndex())
    {
        return;
    }
    countedStep_ = time().timeIndex();

    const Gas gas(mesh_, input_.dict());
    if (clock_.sampling())
    {
        heat_.sample(gas);
        flow_.sample(gas);
        wear_.sample(gas);
        blockage_.sample(gas);
    }
    clock_.countStep(gas.thermo().p());
}

bool Deposit::windowIsComplete() const
{
    // A steady cloud may evolve only now and then.
    return clock_.windowIsFull()
           && std::all_of(fed_.begin(), fed_.end(),
                          [&](const word& name)
                          { return streams_.at(name).hasSampled(); });
}

const FlowFrame& Deposit::settledFrame()
{
    frame_.settle(Gas(mesh_, input_.dict()));
    return frame_;
}

void Deposit::report(const scalarField& rate, const scalarField& runOffRate,
                     const Blockage::Reading& blockage)
{
    heat_.noteFirstDuties();
    const Rating rating(sites_, layer_, banks_, shape_, heat_, coolants_,
                        frame_.flow());
    reports_.writeWalls(rate, runOffRate, gasThermo(mesh_, input_.dict()).T(),
                        blockage, rating);
    checkBanks(banks_, Gas(mesh_),
               std::any_of(streams_.begin(), streams_.end(),
                           [](const auto& each)
                           { return each.second.impacts().has_value(); }));
    meltingReport_.writeRows(clock_, Gas(mesh_));
    coolants_.checkPasses(heat_, rating.gasTemperatures());

    Ledger total;
    total[Ledger::shed] = initialShed_;
    total[Ledger::eroded] = initialEroded_;
    for (const auto& [name, stream] : streams_)
    {
        reports_.writeBalance(name, stream.total());
        total.add(stream.total());
        if (stream.impacts())
        {
            reports_.writeImpacts(*stream.impacts());
        }
    }
    // Taken from the walls, so that the balance checks smoothing and growth.
    total[Ledger::deposited] =
        layer_.totalMass() + banks_.totalMass() - initialMass_;
    reports_.writeBalance("total", total);
    if (total.error() > 0.01 && total[Ledger::injected] > 0)
    {
        Caution() << "The mass balance is out by "
                  << word::printf("%.1f", 100 * total.error())
                  << "% of what was injected. massBalance.csv shows in which "
                     "source.";
    }
}

void Deposit::advance()
{
    if (clock_.findsNoShedding())
    {
        giveUp(
            "the flow shows no shedding period. In deposit.window, give"
            " 'period', raise 'maxSteps', or use the type time or iterations");
        return;
    }
    if (!windowIsComplete())
    {
        return;
    }

    scalarField rate(sites_.size(), Zero);
    for (auto& [name, stream] : streams_)
    {
        stream.noteWindow();
        rate += stream.rate();
    }
    settledFrame();
    blockage_.measureCleanWalls();
    blockage_.checkFixedMesh(surface_.gather(layer_.thickness()));
    flow_.checkInlets(Gas(mesh_, input_.dict()));
    const Blockage::Reading blockage =
        blockage_.reading(clock_.foulingTime(), flow_.flowLost());
    const auto plugged = blockage_.pluggingTime(blockage);
    remeshStep_.noteWindow(
        {clock_.cycle(), shape_.nRemeshes(), clock_.foulingTime(),
         heat_.duties(), blockage.pressureDrop, gSum(rate * sites_.areas())});

    // This window has served to measure the new mesh's step, and is repeated.
    if (!plugged && !clock_.finished() && shape_.isOverstretched())
    {
        return;
    }

    const Arrivals rates = arrivals(0);
    const scalarField room(roomFor(rates));
    const scalar length = cycleLength(rates, room);
    report(rate, rates.mass * losses(rates, length).overflow, blockage);
    if (wear_.isActive())
    {
        wear_.report(wearRates(rates), siteMass(), clock_);
    }
    if (shortcut_.isActive())
    {
        shortcut_.noteWindow(
            clock_, sootblowers_.allBlewAt(clock_.foulingTime()),
            heat_.duty(sites_.whole()), siteColumns(), streams_);
    }
    if (clock_.cycle() == 0)
    {
        checkFirstWindow(sites_, heat_, rate, !fed_.empty());
    }

    // On any stop the window stays full, for a restart to go on from.
    if (plugged)
    {
        reports_.writePlugging(*plugged);
        giveUp(
            clock_.cycle() == 0
                ? string("a limit in deposit.plugging is passed before any "
                         "fouling. The first row of history.csv has the values")
                : string("the bank has plugged. The time to plugging is "
                         + Foam::name(*plugged) + " s"));
        return;
    }
    if (clock_.finished())
    {
        stop("the fouling has reached its endTime");
        return;
    }

    if (steady_.isSteady(clock_, siteColumns(), gSum(rate * sites_.areas())))
    {
        stop("the deposit is steady: it loses as much as it gains");
        return;
    }

    blockage_.remember(blockage);
    shape_.noteWindow(heat_, gasThermo(mesh_, input_.dict()).T());
    if (leap(rates))
    {
        return;
    }
    const wordList blowers =
        sootblowers_.due(blockage, heat_.performance(sites_.whole()));
    if (blowers.empty())
    {
        applyCycle(min(clock_.beforeEnd(length),
                       sootblowers_.timeLeft(clock_.foulingTime())));
    }
    else
    {
        blow(blowers);
    }
}

} // namespace Foam::fireside
