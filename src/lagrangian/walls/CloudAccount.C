// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "lagrangian/walls/CloudAccount.H"

#include "common/output/runSummary.H"
#include "lagrangian/checks/describeCloud.H"

namespace Foam::fireside
{

CloudAccount::CloudAccount(Deposit& deposit, const word& cloud,
                           const Input& input, const SharedAsh& ash)
    : deposit_(deposit),
      cloud_(cloud),
      stream_(deposit.addStream(cloud, input.dict(), ash)),
      impacts_(stream_.recordImpacts(ParcelTable(input), ash != nullptr)),
      struck_(deposit.wear().join(cloud)),
      feed_(deposit.surface().mesh(), cloud)
{
    if (isChecking())
    {
        sourceDescriptions().emplace_back(
            [&mesh = deposit.surface().mesh(), cloud](const InletGas& gas)
            { describeCloud(mesh, cloud, gas); });
    }
}

void CloudAccount::open(const Stock& stock, scalar time)
{
    sampling_ = deposit_.sampling();
    opening_ = stock;
    time_ = time;
    removed_ = 0;
    if (sampling_)
    {
        stream_.bookTime(time);
        impacts_.open(time);
    }
}

void CloudAccount::hit(label patchi, label facei, const ParcelSample& sample,
                       bool sticks)
{
    if (!sampling_)
    {
        return;
    }
    impacts_.add(patchi, facei, sample, sticks);
    if (sticks)
    {
        stream_.stick(patchi, facei, sample.mass);
        removed_ += sample.mass;
    }
}

void CloudAccount::stickInBank(label celli, scalar area, scalar mass)
{
    if (sampling_)
    {
        stream_.stickInBank(celli, area, mass);
        removed_ += mass;
    }
}

void CloudAccount::remove(Ledger::Item fate, scalar mass)
{
    if (sampling_)
    {
        stream_.book(fate, mass);
        removed_ += mass;
    }
}

void CloudAccount::close(const Stock& stock, bool reacting, bool steady)
{
    feed_.checkParcels();
    if (!sampling_)
    {
        return;
    }
    const Stock gain{stock.injected - opening_.injected,
                     stock.airborne - opening_.airborne};
    stream_.book(Ledger::injected, gain.injected);
    stream_.book(Ledger::airborne, gain.airborne);
    feed_.checkLoading(gain.injected, time_, steady);
    feed_.checkFallingFlow(deposit_.flowLost());
    if (reacting)
    {
        stream_.book(Ledger::released,
                     gain.injected - gain.airborne - removed_);
    }
    if (steady && !warned_)
    {
        checkTrackTime(gain);
    }
}

void CloudAccount::checkTrackTime(const Stock& gain)
{
    const scalar injected = returnReduce(gain.injected, sumOp<scalar>());
    const scalar airborne = returnReduce(gain.airborne, sumOp<scalar>());
    warned_ = airborne > 0.01 * injected;
    if (warned_)
    {
        Caution() << "maxTrackTime cut off "
                  << 100 * airborne / max(injected, airborne)
                  << "% of the cloud " << cloud_
                  << " in flight. That is counted as airborne, and is "
                     "missing from the deposit.";
    }
}

} // namespace Foam::fireside
