// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/clock/SteadyWatch.H"

#include "common/numerics/ranks.H"

namespace Foam::fireside
{

SteadyWatch::SteadyWatch(const AllSites& sites, const Input& deposit,
                         const dictionary& state)
    : sites_(sites),
      tolerance_(0)
{
    const bool isBlown = !deposit.group("sootblowers").empty();
    if (deposit.has("steadyTolerance")
        || (!isBlown
            && (deposit.has("erosion") || deposit.has("shearRemoval"))))
    {
        tolerance_ = deposit.number(
            "steadyTolerance", {0, true, 0.1, true, "a number from 0 to 0.1"},
            0.01);
    }
    if (tolerance_ > 0 && isBlown)
    {
        deposit.refuse("steadyTolerance",
                       "cannot go with sootblowers, since each blow changes "
                       "the deposit again");
    }
    if (state.readIfPresent("masses", masses_))
    {
        state.readEntry("insulations", insulations_);
        state.readEntry("cycle", cycle_);
        state.readEntry("since", since_);
        state.readEntry("arrived", arrived_);
        state.readEntry("lastTime", lastTime_);
    }
}

bool SteadyWatch::isSteady(const FoulingClock& clock,
                           const Layer::Columns& columns, scalar rate)
{
    if (tolerance_ == 0)
    {
        return false;
    }
    const scalarField areas(sites_.areas());
    scalarField masses, insulations;
    for (const auto& [name, own] : sites_.each())
    {
        physics::Stratum total;
        for (const label i : sites_.indices(own))
        {
            total.add(columns[i].total(), areas[i]);
        }
        masses.append(total.mass);
        insulations.append(total.insulation);
    }
    sumOverRanks(masses);
    sumOverRanks(insulations);
    const auto isInBand = [&](const scalarField& now, const scalarList& then)
    {
        return now.size() == then.size()
               && sum(mag(now - then)) <= tolerance_ * sum(now);
    };

    const scalar time = clock.foulingTime();
    arrived_ += rate * (time - std::exchange(lastTime_, time));
    if (!isInBand(masses, masses_) || !isInBand(insulations, insulations_))
    {
        masses_ = masses;
        insulations_ = insulations;
        cycle_ = clock.cycle();
        since_ = time;
        arrived_ = 0;
    }

    // Slow growth and short cycles must not pass for none.
    const bool hasSettled = clock.cycle() >= cycle_ + 3 && time >= 1.5 * since_
                            && arrived_ >= sum(masses);
    if (hasSettled)
    {
        masses_.clear();
    }
    return hasSettled;
}

dictionary SteadyWatch::state() const
{
    dictionary state;
    if (!masses_.empty())
    {
        state.add("masses", masses_);
        state.add("insulations", insulations_);
        state.add("cycle", cycle_);
        state.add("since", since_);
        state.add("arrived", arrived_);
        state.add("lastTime", lastTime_);
    }
    return state;
}

} // namespace Foam::fireside
