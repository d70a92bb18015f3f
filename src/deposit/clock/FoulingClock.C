// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/clock/FoulingClock.H"

#include "common/gas/Gas.H"

namespace Foam::fireside
{

FoulingClock::FoulingClock(const WallSurface& surface, const Input& input,
                           const dictionary& state)
    : time_(surface.mesh().time())
{
    if (!state.empty())
    {
        state.readEntry("cycle", cycle_);
        state.readEntry("foulingTime", foulingTime_);
        state.readIfPresent("lastCycleTime", lastCycleTime_);
        state.readEntry("period", period_);
        state.readEntry("settling", settling_);
        state.readEntry("elapsed", elapsed_);
        state.readEntry("steps", steps_);
    }
    readWindow(input.subDict("window"), surface, state);

    const Input cycle(input.subDict("cycle"),
                      {"time", "maxGrowth", "writeEvery", "order"});
    order_ = cycle.count("order", {1, 2}, 2);
    writeEvery_ = cycle.count("writeEvery", {0}, input.has("remesh") ? 1 : 0);
    cycleTime_ = cycle.number("time", range::positive);
    maxGrowth_ = optionalPositive(cycle, "maxGrowth").value_or(0);
    endTime_ = optionalPositive(input, "endTime").value_or(0);
}

void FoulingClock::readWindow(const dictionary& dict,
                              const WallSurface& surface,
                              const dictionary& state)
{
    const Input window(dict, {"type", "length", "firstLength", "settle",
                              "start", "period", "maxSteps"});
    unit_ = window.choice("type", {"periods", "time", "iterations"});
    length_ = window.number("length", range::positive);
    firstLength_ = window.number("firstLength", range::positive, length_);
    settle_ = window.number("settle", range::nonNegative, 0);
    start_ = window.number("start", range::nonNegative, 0);

    if (unit_ != "periods")
    {
        period_ = 0;
        if (window.has("period"))
        {
            window.refuse("period", "belongs with 'type periods;' alone");
        }
    }
    else if (window.has("period"))
    {
        period_ = window.number("period", range::positive);
    }
    else
    {
        if (Gas(surface.mesh(), dict).isSteady())
        {
            window.refuse("type", "is periods, but a steady solver sheds no "
                                  "vortices. Use iterations");
        }
        if (surface.patches().empty())
        {
            window.refuse("type", "is periods, but no wall fouls on which to "
                                  "measure them. Use time, or give 'period'");
        }
        maxSteps_ = window.count("maxSteps", {1}, 20000);
        probe_.emplace(surface, state.subOrEmptyDict("probe"));
    }
}

bool FoulingClock::running() const
{
    return time_.value() - time_.deltaTValue() / 2 > start_;
}

bool FoulingClock::hasLasted(scalar length) const
{
    if (steps_ == 0 || unit_ == "iterations")
    {
        return steps_ >= length;
    }
    const scalar unit = unit_ == "time" ? 1 : period_;
    const scalar halfStep = elapsed_ / steps_ / 2;
    return unit > 0 && elapsed_ + halfStep >= length * unit;
}

std::optional<scalar> FoulingClock::period() const
{
    const scalar seen = probe_ ? probe_->period().value_or(period_) : period_;
    return seen > 0 ? std::optional(seen) : std::nullopt;
}

void FoulingClock::countStep(const volScalarField& p)
{
    if (!running())
    {
        return;
    }
    elapsed_ += time_.deltaTValue();
    ++steps_;
    if (probe_)
    {
        probe_->sample(p);
        if (cycle_ == 0 || period_ == 0)
        {
            period_ = probe_->period().value_or(0);
        }
    }
    if (settling_ && hasLasted(settle_))
    {
        settling_ = false;
        elapsed_ = 0;
        steps_ = 0;
    }
}

bool FoulingClock::windowIsFull() const
{
    return !settling_ && hasLasted(cycle_ == 0 ? firstLength_ : length_);
}

bool FoulingClock::findsNoShedding() const
{
    return probe_ && period_ == 0 && steps_ >= maxSteps_;
}

bool FoulingClock::finished() const
{
    return endTime_ > 0 && foulingTime_ >= endTime_ * (1 - 1e-12);
}

scalar FoulingClock::cycleLength(const scalarField& growthRate,
                                 const scalarField& room) const
{
    const scalar fastest = gMax(growthRate * pos(room - maxGrowth_));
    return maxGrowth_ > 0 && fastest * cycleTime_ > maxGrowth_
               ? maxGrowth_ / fastest
               : cycleTime_;
}

scalar FoulingClock::beforeEnd(scalar length) const
{
    return endTime_ > 0 ? min(length, endTime_ - foulingTime_) : length;
}

void FoulingClock::restartWindow()
{
    period_ = period().value_or(0);
    if (probe_)
    {
        probe_->clear();
    }
    settling_ = settle_ > 0;
    elapsed_ = 0;
    steps_ = 0;
}

void FoulingClock::completeCycle(scalar cycleTime)
{
    ++cycle_;
    foulingTime_ += cycleTime;
    lastCycleTime_ = cycleTime;
    restartWindow();
}

dictionary FoulingClock::state() const
{
    dictionary state;
    state.add("cycle", cycle_);
    state.add("foulingTime", foulingTime_);
    state.add("lastCycleTime", lastCycleTime_);
    state.add("period", period_);
    state.add("settling", Switch(settling_));
    state.add("elapsed", elapsed_);
    state.add("steps", steps_);
    if (probe_)
    {
        state.add("probe", probe_->state());
    }
    return state;
}

} // namespace Foam::fireside
