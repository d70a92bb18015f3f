// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/output/CsvFile.H"
#include "deposit/clock/FoulingClock.H"
#include "deposit/layer/AllSites.H"
#include "deposit/layer/Layer.H"
#include "deposit/layer/Stream.H"

#include <map>

namespace Foam::fireside
{

//- Skips periods of sootblowing once they repeat. A period runs from just after
//  one blow to just after a later one. What the blows leave goes on as it did
//  in the last solved periods, and the next ones show how far off that was.
//
//      deposit { shortcut { tolerance 0.01; } }
class Shortcut
{
    const AllSites& sites_;
    scalar interval_ = 0; // s; zero without a shortcut

    //- The blows in a period. A lump may fall only at every second or third.
    label blows_ = 1;

    //- What the last few blows left [kg], and the time of the last
    scalarList lefts_;
    scalar lastBlow_ = 0;

    //- The first period of a new pattern waits for this time [s]
    scalar opensAt_ = 0;

    scalar tolerance_ = 0;
    label nSolved_ = 0;

    //- What the last blow left, and its gain in that period and in the one
    //  before [kg/m2]; then its volume, and that one's last gain [m3/m2]
    PtrList<volScalarField> fields_;

    //- The period that is open: when it began, what lay there then [kg], its
    //  heat so far [J], and its last window
    scalar start_ = -1, left_ = 0, heat_ = 0;
    scalar lastTime_ = 0, lastDuty_ = 0, lastMass_ = 0;

    //- Each stream's totals when it began, and their gains in the last period
    dictionary totals_, ledgers_;

    //- Of the periods that have been solved since the last leap [kg, W]
    scalarList gains_, duties_;

    //- The least mass against which an error is judged [kg]
    scalar leastScale_ = 0;

    //- The last leap's periods, the duty before it, and the gain that it
    //  foresaw for the periods after it
    label skipped_ = 0;
    scalar dutyBefore_ = 0, foreseen_ = 0;

    //- The periods that the next leap may skip
    scalar stride_ = 2;

    CsvFile table_;

    //- Visit each number of the state, with its name
    template<class Self, class Visitor>
    static void eachNumber(Self& self, const Visitor& visit);

    void openPeriod(scalar time, const scalarField& mass,
                    const std::map<word, Stream>& streams);
    void closePeriod(const FoulingClock& clock, const scalarField& mass,
                     const std::map<word, Stream>& streams);

    //- Whether the last two solved periods are alike
    bool repeats() const;

    //- Where they are not, look for another number of blows that repeats
    void findPattern(scalar time);

    //- Set the stride by how well the last leap foresaw the solved periods
    void judgeLeap(scalar left);

public:
    //- The interval is the one that all blowers share, if there is one. The
    //  state is empty for a new shortcut.
    Shortcut(const AllSites& sites, const Input& deposit,
             std::optional<scalar> interval, const dictionary& state);

    bool isActive() const { return interval_ > 0; }
    label blowsInPeriod() const { return blows_; }
    scalar period() const { return blows_ * interval_; }

    //- Note a window of this duty [W], over these columns
    void noteWindow(const FoulingClock& clock, bool followsBlow, scalar duty,
                    const Layer::Columns& columns,
                    const std::map<word, Stream>& streams);

    //- How many periods may be skipped from now on
    label periodsToSkip(const FoulingClock& clock) const;

    //- What each site gains in so many [kg/m2]
    scalarField gainOver(label periods) const;

    //- By how much each of these columns has shrunk in the last period, apart
    //  from what was added to its top or taken from it [m3/m2]
    scalarField shrinkage(const Layer::Columns& columns) const;

    //- A stream's balance over one period
    Ledger ledger(const word& stream) const
    {
        return Ledger(ledgers_.subDict(stream));
    }

    void noteLeap(label periods);

    //- Write the fields, and return the rest of the state
    dictionary store() const;
};

} // namespace Foam::fireside
