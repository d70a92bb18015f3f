// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "deposit/Deposit.H"
#include "lagrangian/checks/FeedCheck.H"

namespace Foam::fireside
{

//- A cloud's entries in its stream, through one evolution
class CloudAccount
{
public:
    //- This rank's masses [kg]
    struct Stock
    {
        scalar injected;
        scalar airborne;
    };

private:
    const Deposit& deposit_;
    const word cloud_;
    Stream& stream_;
    Impacts& impacts_;
    volScalarField* const struck_; // null without erosion
    FeedCheck feed_;
    bool sampling_ = false;
    bool warned_ = false;

    Stock opening_{0, 0};
    scalar time_ = 0;    // that the evolution stands for [s]
    scalar removed_ = 0; // through the patches, since the opening [kg]

    void checkTrackTime(const Stock& gain);

public:
    CloudAccount(Deposit& deposit, const word& cloud, const Input& input,
                 const SharedAsh& ash);

    FeedCheck& feed() { return feed_; }

    //- For an evolution that stands for this time [s]
    void open(const Stock& stock, scalar time);

    void hit(label patchi, label facei, const ParcelSample& sample,
             bool sticks);
    void stickInBank(label celli, scalar area, scalar mass);

    //- Whether to count the steel that bare tubes would lose, and that in kg/m2
    bool countsWear() const { return sampling_ && struck_; }
    void wear(label patchi, label facei, scalar mass)
    {
        struck_->boundaryFieldRef(false)[patchi][facei] += mass;
    }
    void wearInBank(label celli, scalar mass) { (*struck_)[celli] += mass; }

    void remove(Ledger::Item fate, scalar mass);

    //- A reacting cloud's loss to the gas is what the other items leave
    void close(const Stock& stock, bool reacting, bool steady);
};

} // namespace Foam::fireside
