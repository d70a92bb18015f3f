// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/layer/Stream.H"

#include "deposit/walls/wallField.H"

namespace Foam::fireside
{

Stream::Stream(const Sites& sites, const word& name, const dictionary& state)
    : sites_(sites),
      name_(name),
      share_(wallField(sites.mesh(), "depositShare_" + name, dimless,
                       state.found("hasShare"))),
      caught_(wallField(sites.mesh(), "depositWindowMass_" + name,
                        dimMass / dimArea, !state.empty())),
      trend_(sites, name, state.subOrEmptyDict("trend")),
      storedImpacts_(state.subOrEmptyDict("impacts"))
{
    if (!state.empty())
    {
        sampledTime_ = state.get<scalar>("sampledTime");
        total_ = Ledger(state.subDict("total"));
        if (Pstream::master())
        {
            window_ = Ledger(state.subDict("window"));
        }
    }
}

void Stream::stick(label patchi, label facei, scalar mass)
{
    caught_.boundaryFieldRef(false)[patchi][facei] +=
        mass / sites_.mesh().boundary()[patchi].magSf()[facei];
    window_[Ledger::deposited] += mass;
}

void Stream::stickInBank(label celli, scalar area, scalar mass)
{
    caught_[celli] += mass / area;
    window_[Ledger::deposited] += mass;
}

Impacts& Stream::recordImpacts(ParcelTable table, bool melts)
{
    return impacts_.emplace(sites_.mesh(), name_, std::move(table), melts,
                            storedImpacts_);
}

scalarField Stream::rate() const
{
    return scalarField(sites_.gather(caught_)
                       * (hasSampled() ? 1 / sampledTime_ : 0));
}

RateTrend::Rates Stream::rates() const
{
    RateTrend::Rates now{rate(), {}};
    now.ledger.add(window_.summed(), hasSampled() ? 1 / sampledTime_ : 0);
    return now;
}

void Stream::noteWindow()
{
    const RateTrend::Rates now = rates();
    trend_.noteWindow(now);
    partnersReach_ =
        now.ledger[Ledger::released] == 0 ? GREAT : trend_.reach(now);
}

void Stream::countCycle(scalar cycleTime, scalar cyclesAhead,
                        const scalarField& oldAreas, scalar runOffRate)
{
    const RateTrend::Rates now = rates();
    total_.add(ahead(now, cyclesAhead).ledger, cycleTime);
    total_[Ledger::deposited] -= runOffRate * cycleTime;
    total_[Ledger::shed] += runOffRate * cycleTime;
    trend_.beginCycle(now, oldAreas);
}

void Stream::closeWindow()
{
    if (impacts_)
    {
        impacts_->closeWindow();
    }
    window_ = Ledger();
    sampledTime_ = 0;
    sites_.scatter(scalarField(sites_.size(), Zero), caught_);
}

void Stream::lay(const scalarField& own, const scalarField& mass,
                 const scalarField& fresh)
{
    sites_.scatter((sites_.gather(share_) * mass + own)
                       / max(mass + fresh, ROOTVSMALL),
                   share_);
}

scalar Stream::shed(const scalarField& mass, Ledger::Item fate)
{
    const scalar own = gSum(sites_.gather(share_) * mass);
    total_[Ledger::deposited] -= own;
    total_[fate] += own;
    return own;
}

void Stream::takeBack(scalar mass)
{
    total_[Ledger::deposited] += mass;
    total_[Ledger::shed] -= mass;
}

void Stream::countAsShed(const Ledger& ledger, scalar times)
{
    total_.add(ledger, times);
    takeBack(-times * ledger[Ledger::deposited]);
}

dictionary Stream::store() const
{
    share_.write();
    caught_.write();
    dictionary state;
    state.add("hasShare", Switch(true));
    state.add("sampledTime", sampledTime_);
    state.add("window", window_.summed().state());
    state.add("total", total_.state());
    state.add("trend", trend_.store());
    if (impacts_)
    {
        state.add("impacts", impacts_->store());
    }
    return state;
}

} // namespace Foam::fireside
