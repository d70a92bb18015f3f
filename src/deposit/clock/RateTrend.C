// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/clock/RateTrend.H"

#include "deposit/walls/wallField.H"

namespace Foam::fireside
{

RateTrend::RateTrend(const Sites& sites, const word& source,
                     const dictionary& state)
    : sites_(sites),
      stage_(state.getOrDefault<word>("stage", "none")),
      onFaces_(wallField(sites.mesh(), "depositTrend_" + source,
                         dimMass / dimArea / dimTime, stage_ != "none")),
      ofLedger_(state.empty() ? Ledger() : Ledger(state.subDict("ledger")))
{
}

void RateTrend::beginCycle(const Rates& rates, const scalarField& oldAreas)
{
    // A face that stretches catches more, and that belongs to its trend.
    sites_.scatter(rates.onFaces * oldAreas / sites_.areas(), onFaces_);
    ofLedger_ = rates.ledger;
    stage_ = "rates";
}

void RateTrend::noteWindow(const Rates& rates)
{
    if (stage_ != "rates")
    {
        return;
    }
    const Ledger before = std::exchange(ofLedger_, rates.ledger);
    ofLedger_.add(before, -1);
    sites_.scatter(rates.onFaces - sites_.gather(onFaces_), onFaces_);

    // A jump in the supply is the user's doing, and will not go on.
    constexpr scalar jump = 0.2;
    stage_ =
        mag(ofLedger_[Ledger::injected]) <= jump * mag(before[Ledger::injected])
            ? "gain"
            : "none";
}

scalar RateTrend::reach(const Rates& now) const
{
    // A line through two windows does not hold far, nor for a steep change.
    constexpr scalar greatestChange = 0.5;
    const scalar caught = now.ledger[Ledger::deposited];
    return stage_ != "gain" || caught <= 0
               ? 0
               : min(greatestChange * caught
                         / max(mag(ofLedger_[Ledger::deposited]), ROOTVSMALL),
                     scalar(1));
}

RateTrend::Rates RateTrend::ahead(Rates now, scalar cycles) const
{
    cycles = min(cycles, reach(now));
    if (cycles <= 0)
    {
        return now;
    }
    now.ledger.add(ofLedger_, cycles);
    now.onFaces =
        min(max(now.onFaces + cycles * sites_.gather(onFaces_), scalar(0)),
            2 * now.onFaces);

    // Parcels' scatter meets those bounds, which must not bias the total.
    now.onFaces *= now.ledger[Ledger::deposited]
                   / max(gSum(now.onFaces * sites_.areas()), ROOTVSMALL);
    return now;
}

dictionary RateTrend::store() const
{
    if (stage_ != "none")
    {
        onFaces_.write();
    }
    dictionary state;
    state.add("stage", stage_);
    state.add("ledger", ofLedger_.state());
    return state;
}

} // namespace Foam::fireside
