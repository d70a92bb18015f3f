// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/Input.H"
#include "deposit/clock/SheddingProbe.H"

#include <optional>

namespace Foam::fireside
{

//- The two clocks of García Pérez and Vakkilainen's eq. 1. A window of flow
//  gives a rate of deposition, which a cycle of fouling applies for far longer.
//  After each cycle the flow may settle before the next window opens.
class FoulingClock
{
    const Time& time_;

    //- periods, time or iterations: what the next three count
    word unit_;
    scalar length_ = 0;
    scalar firstLength_ = 0;
    scalar settle_ = 0;

    label maxSteps_ = 0;   // to wait for a period
    scalar start_ = 0;     // flow time, s
    scalar cycleTime_ = 0; // s
    scalar maxGrowth_ = 0; // m; zero for fixed cycles
    scalar endTime_ = 0;   // fouling time, s; zero for none
    label writeEvery_ = 0; // cycles; zero for none
    label order_ = 2;

    std::optional<SheddingProbe> probe_;

    label cycle_ = 0;
    scalar foulingTime_ = 0;
    scalar lastCycleTime_ = 0; // s; zero at first, and after a blow
    scalar period_ = 0;        // s; zero while unknown
    bool settling_ = false;

    //- Since the window opened, or since the settling began
    scalar elapsed_ = 0;
    label steps_ = 0;

    void readWindow(const dictionary& dict, const WallSurface& surface,
                    const dictionary& state);
    bool running() const;
    bool hasLasted(scalar length) const;

public:
    //- The state is empty for a new clock
    FoulingClock(const WallSurface& surface, const Input& input,
                 const dictionary& state);

    label cycle() const { return cycle_; }
    scalar foulingTime() const { return foulingTime_; }
    scalar endTime() const { return endTime_; }

    //- The period that this window shows, or else the last one known [s]
    std::optional<scalar> period() const;

    //- Whether the solver's present step belongs to a window
    bool sampling() const { return running() && !settling_; }

    //- Count the step that has just ended, with this pressure
    void countStep(const volScalarField& p);

    bool windowIsFull() const;

    //- The first window has waited far too long for a period
    bool findsNoShedding() const;

    bool finished() const;

    //- Whether the cycle that has just been completed is to be written
    bool writesCycle() const
    {
        return writeEvery_ > 0 && cycle_ % writeEvery_ == 0;
    }

    //- How long a whole cycle is, for faces that grow at these rates [m/s] and
    //  have this much room to do so [m]
    scalar cycleLength(const scalarField& growthRate,
                       const scalarField& room) const;

    scalar longestCycle() const { return cycleTime_; }

    //- Whether a cycle may grow by this thickness [m]
    bool allowsGrowth(scalar growth) const
    {
        return maxGrowth_ == 0 || growth <= maxGrowth_;
    }

    bool isOfSecondOrder() const { return order_ == 2; }

    //- How far ahead a cycle of this length takes its rates, over the last
    //  cycle's length. It is zero where they are held.
    scalar lookAhead(scalar length) const
    {
        return isOfSecondOrder() && lastCycleTime_ > 0
                   ? length / 2 / lastCycleTime_
                   : 0;
    }

    //- As much of a cycle as lies before the end
    scalar beforeEnd(scalar length) const;

    //- Settle, and open the window anew
    void restartWindow();

    //- Pass over fouling time that shows no trend for the next cycle
    void skip(scalar time) { foulingTime_ += time; }

    void completeCycle(scalar cycleTime);

    dictionary state() const;
};

} // namespace Foam::fireside
