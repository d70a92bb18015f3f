// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "deposit/clock/RateTrend.H"
#include "deposit/layer/Impacts.H"

namespace Foam::fireside
{

//- One source of deposit: a size of fume, or a cloud. In a window it collects
//  the mass that sticks and the time that this took.
class Stream
{
    const Sites& sites_;
    const word name_;

    volScalarField share_;  // of each face's deposit, by mass
    volScalarField caught_; // in this window, kg/m2
    Ledger window_;         // this rank's share
    scalar sampledTime_ = 0;
    Ledger total_; // on the fouling clock, over all ranks
    RateTrend trend_;

    //- For a cloud alone, with what it stored until it asks for them
    std::optional<Impacts> impacts_;
    const dictionary storedImpacts_;

    const Stream* partner_ = nullptr;

    //- How far a partner may look ahead, by the last window [cycles]
    scalar partnersReach_ = 0;

    RateTrend::Rates rates() const;
    RateTrend::Rates ahead(const RateTrend::Rates& now, scalar cycles) const
    {
        return trend_.ahead(
            now, partner_ ? min(cycles, partner_->partnersReach_) : cycles);
    }

public:
    //- The state is empty for a new stream
    Stream(const Sites& sites, const word& name, const dictionary& state);

    //- This rank's entries for the window. A steady source books one second.
    void stick(label patchi, label facei, scalar mass);
    //- On tubes of this area [m2]
    void stickInBank(label celli, scalar area, scalar mass);
    void book(Ledger::Item item, scalar mass) { window_[item] += mass; }
    void bookTime(scalar time) { sampledTime_ += time; }

    Impacts& recordImpacts(ParcelTable table, bool melts);
    const std::optional<Impacts>& impacts() const { return impacts_; }

    bool hasSampled() const { return sampledTime_ > 0; }

    scalar sampledTime() const { return sampledTime_; }

    //- The window's mean rate on each face [kg/(m2 s)]
    scalarField rate() const;

    //- The window is complete
    void noteWindow();

    //- For two streams that trade mass, so that one gains what the other loses
    void pairWith(Stream& other)
    {
        partner_ = &other;
        other.partner_ = this;
    }

    //- The rate so many times the last cycle's length from now
    scalarField rateAhead(scalar cycles) const
    {
        return ahead(rates(), cycles).onFaces;
    }

    //- Count those rates for a cycle of this length, which began on faces of
    //  these areas. This much has run off again, over all ranks [kg/s].
    void countCycle(scalar cycleTime, scalar cyclesAhead,
                    const scalarField& oldAreas, scalar runOffRate);

    void closeWindow();

    //- The first has joined a deposit of the second, with this much fresh ash
    //  in all [kg/m2]
    void lay(const scalarField& own, const scalarField& mass,
             const scalarField& fresh);

    //- Of each face's deposit, by mass
    scalarField share() const { return sites_.gather(share_); }

    //- Count its part of what has been taken off each face, and return it [kg]
    scalar shed(const scalarField& mass, Ledger::Item fate);

    //- So many kg that were counted as shed lie on the walls after all
    void takeBack(scalar mass);

    //- Count a balance so many times, with its deposit as shed
    void countAsShed(const Ledger& ledger, scalar times);

    const Ledger& total() const { return total_; }

    //- Write the field, and return the rest of the state
    dictionary store() const;
};

} // namespace Foam::fireside
