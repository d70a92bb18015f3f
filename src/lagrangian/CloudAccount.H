// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "deposit/Deposit.H"

#include <CloudFunctionObject.H>
#include <reactingCloud.H>

#include <memory>

namespace Foam::fireside
{

//- A cloud's entries in its stream, through one evolution. It lives outside the
//  cloud's submodels, because a steady cloud replaces those with copies.
class CloudAccount
{
    const Deposit& deposit_;
    Stream& stream_;
    bool sampling_ = false;

    //- This rank's injected and airborne masses at the opening, and
    //  what has left through the patches since [kg]
    scalar injectedBefore_ = 0;
    scalar airborneBefore_ = 0;
    scalar removed_ = 0;

public:
    CloudAccount(Deposit& deposit, const word& cloud, const dictionary& asker)
        : deposit_(deposit),
          stream_(deposit.addStream(cloud, asker))
    {
    }

    void open(scalar injected, scalar airborne)
    {
        sampling_ = deposit_.sampling();
        injectedBefore_ = injected;
        airborneBefore_ = airborne;
        removed_ = 0;
    }

    void stick(label patchi, label facei, scalar mass)
    {
        if (sampling_)
        {
            stream_.stick(patchi, facei, mass);
            removed_ += mass;
        }
    }

    void remove(Ledger::Item fate, scalar mass)
    {
        if (sampling_)
        {
            stream_.book(fate, mass);
            removed_ += mass;
        }
    }

    //- A reacting cloud's loss to the gas is what the other items leave
    void close(scalar injected, scalar airborne, scalar time, bool reacting)
    {
        if (!sampling_)
        {
            return;
        }
        injected -= injectedBefore_;
        airborne -= airborneBefore_;
        stream_.book(Ledger::injected, injected);
        stream_.book(Ledger::airborne, airborne);
        if (reacting)
        {
            stream_.book(Ledger::released, injected - airborne - removed_);
        }
        stream_.bookTime(time);
    }
};

template<class CloudType>
using Watcher = EvolutionWatcher<CloudFunctionObject<CloudType>,
                                 typename CloudType::parcelType>;

//- Opens and closes the account around each evolution
template<class CloudType>
class Bookkeeper : public Watcher<CloudType>
{
    std::shared_ptr<CloudAccount> account_;

    //- The injectors count over all ranks, so one rank books them
    scalar injected() const
    {
        scalar mass = 0;
        for (const auto& injector : this->owner().injectors())
        {
            mass += injector.massInjected();
        }
        return Pstream::master() ? mass : 0;
    }

    void beforeEvolution() override
    {
        account_->open(injected(), this->owner().massInSystem());
    }

    void afterEvolution() override
    {
        // The masses in a steady cloud are those of one second.
        const CloudType& cloud = this->owner();
        account_->close(
            injected(), cloud.massInSystem(),
            cloud.solution().steadyState() ? 1 : cloud.solution().trackTime(),
            dynamic_cast<const reactingCloud*>(&cloud) != nullptr);
    }

public:
    Bookkeeper(CloudType& owner, std::shared_ptr<CloudAccount> account)
        : Watcher<CloudType>(owner),
          account_(std::move(account))
    {
    }

    autoPtr<CloudFunctionObject<CloudType>> clone() const override
    {
        return autoPtr<CloudFunctionObject<CloudType>>(new Bookkeeper(*this));
    }
};

} // namespace Foam::fireside
