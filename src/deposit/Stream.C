// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/Stream.H"

#include "deposit/wallField.H"

#include <array>

namespace Foam::fireside
{

namespace
{

constexpr std::array<const char*, Ledger::nItems> itemNames{
    "injected", "airborne", "escaped", "shed", "released", "deposited"};

} // namespace

Ledger::Ledger(const dictionary& state)
{
    forAll(masses_, item)
    {
        masses_[item] = state.get<scalar>(itemNames[item]);
    }
}

void Ledger::add(const Ledger& other, scalar factor)
{
    forAll(masses_, item)
    {
        masses_[item] += factor * other.masses_[item];
    }
}

Ledger Ledger::summed() const
{
    Ledger sum;
    forAll(masses_, item)
    {
        sum.masses_[item] = returnReduce(masses_[item], sumOp<scalar>());
    }
    return sum;
}

scalar Ledger::error() const
{
    // With nothing injected, the greatest of the other items is the measure.
    scalar excess = masses_[injected];
    scalar measure = masses_[injected];
    for (label item = airborne; item < nItems; ++item)
    {
        excess -= masses_[item];
        measure = max(measure, mag(masses_[item]));
    }
    return measure > 0 ? mag(excess) / measure : 0;
}

dictionary Ledger::state() const
{
    dictionary state;
    forAll(masses_, item)
    {
        state.add(itemNames[item], masses_[item]);
    }
    return state;
}

Stream::Stream(const WallSurface& surface, const word& name,
               const dictionary& state)
    : surface_(surface),
      name_(name),
      share_(wallField(surface.mesh(), "depositShare_" + name, dimless,
                       state.found("hasShare"))),
      caught_(wallField(surface.mesh(), "depositWindowMass_" + name,
                        dimMass / dimArea, !state.empty())),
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
        mass / surface_.mesh().boundary()[patchi].magSf()[facei];
    window_[Ledger::deposited] += mass;
}

Impacts& Stream::recordImpacts(ParcelTable table, bool melts)
{
    return impacts_.emplace(surface_.mesh(), name_, std::move(table), melts,
                            storedImpacts_);
}

scalarField Stream::rate() const
{
    return scalarField(surface_.gather(caught_)
                       * (hasSampled() ? 1 / sampledTime_ : 0));
}

void Stream::closeWindow(scalar cycleTime, scalar runOffRate)
{
    if (hasSampled())
    {
        total_.add(window_.summed(), cycleTime / sampledTime_);
    }
    total_[Ledger::deposited] -= runOffRate * cycleTime;
    total_[Ledger::shed] += runOffRate * cycleTime;
    if (impacts_)
    {
        impacts_->closeWindow();
    }
    window_ = Ledger();
    sampledTime_ = 0;
    surface_.scatter(scalarField(surface_.size(), Zero), caught_);
}

void Stream::lay(const scalarField& own, const scalarField& mass,
                 const scalarField& fresh)
{
    surface_.scatter((surface_.gather(share_) * mass + own)
                         / max(mass + fresh, ROOTVSMALL),
                     share_);
}

scalar Stream::shed(const scalarField& mass)
{
    const scalar own = gSum(surface_.gather(share_) * mass);
    total_[Ledger::deposited] -= own;
    total_[Ledger::shed] += own;
    return own;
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
    if (impacts_)
    {
        state.add("impacts", impacts_->store());
    }
    return state;
}

} // namespace Foam::fireside
