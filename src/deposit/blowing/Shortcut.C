// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/blowing/Shortcut.H"

#include "common/output/runSummary.H"
#include "deposit/walls/wallField.H"
#include "physics/deposit/Repeats.H"

namespace Foam::fireside
{

namespace
{

enum ShortcutField
{
    leftField,
    gainField,
    earlierGainField,
    volumeField,
    volumeGainField
};

physics::Repeats lastTwo(const scalarList& values)
{
    return {values[values.size() - 2], values.last()};
}

} // namespace

template<class Self, class Visitor>
void Shortcut::eachNumber(Self& self, const Visitor& visit)
{
    visit("blows", self.blows_);
    visit("lefts", self.lefts_);
    visit("lastBlow", self.lastBlow_);
    visit("opensAt", self.opensAt_);
    visit("start", self.start_);
    visit("left", self.left_);
    visit("heat", self.heat_);
    visit("lastTime", self.lastTime_);
    visit("lastDuty", self.lastDuty_);
    visit("lastMass", self.lastMass_);
    visit("gains", self.gains_);
    visit("duties", self.duties_);
    visit("leastScale", self.leastScale_);
    visit("skipped", self.skipped_);
    visit("dutyBefore", self.dutyBefore_);
    visit("foreseen", self.foreseen_);
    visit("stride", self.stride_);
}

Shortcut::Shortcut(const AllSites& sites, const Input& deposit,
                   std::optional<scalar> interval, const dictionary& state)
    : sites_(sites),
      table_(sites.mesh(), "shortcut",
             "cycle,foulingTime,meanDuty,left,skippedTime,skippedDuty")
{
    if (!deposit.has("shortcut"))
    {
        return;
    }
    const Input input(deposit.subDict("shortcut"), {"tolerance", "nSolved"});
    tolerance_ = input.number(
        "tolerance", {0, false, 0.2, true, "a number above 0, up to 0.2"},
        0.01);
    nSolved_ = input.count("nSolved", {2, 1000}, 3);
    if (!interval)
    {
        deposit.refuse("shortcut", "needs sootblowers that all blow together, "
                                   "at one interval and by no threshold");
    }
    if (!deposit.has("endTime"))
    {
        deposit.refuse("shortcut", "needs the deposit's endTime");
    }
    interval_ = *interval;

    // Periods of another length tell nothing of those to come.
    const bool restored =
        mag(state.getOrDefault<scalar>("interval", 0) / interval_ - 1) < 1e-9;
    for (const char* name :
         {"depositLeft", "depositLeftGain", "depositLeftGainBefore"})
    {
        fields_.append(new volScalarField(
            wallField(sites.mesh(), name, dimMass / dimArea, restored)));
    }
    for (const char* name : {"depositLeftVolume", "depositLeftVolumeGain"})
    {
        fields_.append(new volScalarField(
            wallField(sites.mesh(), name, dimLength, restored)));
    }
    if (restored)
    {
        eachNumber(*this, [&](const char* key, auto& value)
                   { state.readEntry(key, value); });
        totals_ = state.subDict("totals");
        ledgers_ = state.subDict("ledgers");
    }
}

void Shortcut::openPeriod(scalar time, const scalarField& mass,
                          const std::map<word, Stream>& streams)
{
    start_ = time;
    heat_ = 0;
    left_ = gSum(mass * sites_.areas());
    sites_.scatter(mass, fields_[leftField]);
    for (const auto& [name, stream] : streams)
    {
        totals_.set(name, stream.total().state());
    }
}

void Shortcut::closePeriod(const FoulingClock& clock, const scalarField& mass,
                           const std::map<word, Stream>& streams)
{
    const scalar left = gSum(mass * sites_.areas());
    gains_.append(left - left_);
    duties_.append(heat_ / (clock.foulingTime() - start_));
    leastScale_ = 0.1 * (lastMass_ - left);
    sites_.scatter(sites_.gather(fields_[gainField]),
                   fields_[earlierGainField]);
    sites_.scatter(mass - sites_.gather(fields_[leftField]),
                   fields_[gainField]);
    for (const auto& [name, stream] : streams)
    {
        Ledger gain = stream.total();
        if (totals_.found(name))
        {
            gain.add(Ledger(totals_.subDict(name)), -1);
        }
        ledgers_.set(name, gain.state());
    }

    const bool followsLeap = skipped_ > 0 && gains_.size() == 1;
    table_.row(clock.cycle(), clock.foulingTime(), duties_.last(), left,
               followsLeap ? skipped_ * period() : 0,
               followsLeap ? std::optional((dutyBefore_ + duties_.last()) / 2)
                           : std::nullopt);
    table_.flush();
    if (skipped_ > 0 && gains_.size() == nSolved_)
    {
        judgeLeap(left);
    }
}

void Shortcut::judgeLeap(scalar left)
{
    // The error in the gain has grown evenly over the skipped periods.
    const auto [earlier, latest] = lastTwo(gains_);
    const scalar massError = skipped_ * mag((earlier + latest) / 2 - foreseen_)
                             / 2 / max(max(left, leastScale_), VSMALL);

    // A straight line across the leap misses a small part of the duty's change.
    const scalar dutyError =
        mag(duties_.first() - dutyBefore_) / 8 / max(mag(dutyBefore_), VSMALL);
    const scalar error = max(massError, dutyError);
    stride_ = max(
        skipped_ * min(std::sqrt(tolerance_ / max(error, SMALL)), scalar(4)),
        scalar(1));
    if (error > 3 * tolerance_)
    {
        Caution() << "A leap of the shortcut may be out by "
                  << word::printf("%.1f", 100 * error)
                  << "% in the duty or in what the blows leave. Lower "
                     "deposit.shortcut.tolerance, or run without the shortcut.";
    }
}

bool Shortcut::repeats() const
{
    const auto [earlier, latest] = lastTwo(duties_);
    const auto gains = lastTwo(gains_);
    return mag(latest - earlier) <= 2 * tolerance_ * mag(latest)
           && mag(gains.latest - gains.earlier)
                  <= 5 * tolerance_ * max(left_, leastScale_);
}

void Shortcut::findPattern(scalar time)
{
    const std::vector<double> lefts(lefts_.begin(), lefts_.end());
    const auto pattern =
        physics::findPattern(lefts, 5 * tolerance_ * max(left_, leastScale_));
    if (!pattern || pattern->length == blows_)
    {
        return;
    }
    // From the blow that leaves least, since only that remnant hardens
    blows_ = pattern->length;
    opensAt_ = time + pattern->untilLeast * interval_;
    start_ = -1;
    skipped_ = 0;
    stride_ = 2;
    gains_.clear();
    duties_.clear();
    Info << "Deposit: the shortcut now takes " << blows_
         << " blows for a period" << nl;
}

void Shortcut::noteWindow(const FoulingClock& clock, bool followsBlow,
                          scalar duty, const Layer::Columns& columns,
                          const std::map<word, Stream>& streams)
{
    const scalar time = clock.foulingTime();
    const scalarField volume(Layer::volumes(columns));
    scalarField mass(volume.size());
    forAll(mass, i)
    {
        mass[i] = columns[i].total().mass;
    }
    const scalar total = gSum(mass * sites_.areas());
    const auto hasCome = [&](scalar due) { return time > due - interval_ / 2; };
    heat_ += (time - lastTime_) * (duty + lastDuty_) / 2;
    if (followsBlow && time > lastBlow_)
    {
        lastBlow_ = time;
        lefts_.append(total);
        if (lefts_.size() > 2 * physics::longestPattern)
        {
            lefts_ = scalarList(SubList<scalar>(lefts_, lefts_.size() - 1, 1));
        }
        if (start_ >= 0 && hasCome(start_ + period()))
        {
            closePeriod(clock, mass, streams);
            sites_.scatter(volume - sites_.gather(fields_[volumeField]),
                           fields_[volumeGainField]);
            openPeriod(time, mass, streams);
            if (gains_.size() >= nSolved_ && !repeats())
            {
                findPattern(time);
            }
        }
        if (start_ < 0 && hasCome(opensAt_))
        {
            openPeriod(time, mass, streams);
        }
        if (start_ == time)
        {
            sites_.scatter(volume, fields_[volumeField]);
        }
    }
    lastTime_ = time;
    lastDuty_ = duty;
    lastMass_ = total;
}

label Shortcut::periodsToSkip(const FoulingClock& clock) const
{
    if (!isActive() || clock.foulingTime() > start_ || gains_.size() < nSolved_
        || !repeats())
    {
        return 0;
    }

    // Each leap is checked, so the run ends with solved periods. The blow at
    // the very end is never made.
    const scalar ahead =
        std::ceil((clock.endTime() - start_) / period() - 1e-6) - 1 - nSolved_;
    return label(max(min(stride_, ahead), scalar(0)));
}

scalarField Shortcut::gainOver(label periods) const
{
    // The sum has a clearer trend than any one site. It goes to the sites that
    // have followed it in both periods.
    const scalar total = lastTwo(gains_).gainOver(periods);
    const scalar way = sign(total);
    const scalarField left(sites_.gather(fields_[leftField])),
        areas(sites_.areas());
    scalarField weights(max(min(way * sites_.gather(fields_[gainField]),
                                way * sites_.gather(fields_[earlierGainField])),
                            scalar(0)));
    if (gSum(weights * areas) < 0.5 * mag(lastTwo(gains_).gainIn(1)))
    {
        weights = left;
    }
    return scalarField(
        max(total / max(gSum(weights * areas), ROOTVSMALL) * weights, -left));
}

scalarField Shortcut::shrinkage(const Layer::Columns& columns) const
{
    const scalarField gain(sites_.gather(fields_[gainField]));
    scalarField shrunk(-sites_.gather(fields_[volumeGainField]));
    forAll(shrunk, i)
    {
        const physics::Stratum& top = columns[i].all().back();
        shrunk[i] += gain[i] * top.volume / max(top.mass, ROOTVSMALL);
    }
    return shrunk;
}

void Shortcut::noteLeap(label periods)
{
    const physics::Repeats trend = lastTwo(gains_);
    foreseen_ = (trend.gainIn(periods + nSolved_ - 1)
                 + trend.gainIn(periods + nSolved_))
                / 2;
    skipped_ = periods;
    dutyBefore_ = duties_.last();
    gains_.clear();
    duties_.clear();
    lefts_.clear();
    start_ = -1;
}

dictionary Shortcut::store() const
{
    dictionary state;
    if (!isActive())
    {
        return state;
    }
    for (const volScalarField& field : fields_)
    {
        field.write();
    }
    eachNumber(*this, [&](const char* key, const auto& value)
               { state.add(key, value); });
    state.add("interval", interval_);
    state.add("totals", totals_);
    state.add("ledgers", ledgers_);
    return state;
}

} // namespace Foam::fireside
