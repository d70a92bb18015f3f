// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

// What the deposit loses in a cycle, and where that goes.

#include "deposit/Deposit.H"

namespace Foam::fireside
{

scalarField Deposit::siteMass() const
{
    return AllSites::joined(surface_.gather(layer_.mass()), banks_.mass());
}

Layer::Columns Deposit::siteColumns() const
{
    Layer::Columns all = layer_.columns();
    const Layer::Columns inBanks = banks_.columns();
    all.insert(all.end(), inBanks.begin(), inBanks.end());
    return all;
}

Wear::Rates Deposit::wearRates(const Arrivals& rates) const
{
    return wear_.rates(siteColumns(), rates.all, streams_, smoothed_);
}

scalarField Deposit::meltingShares(const Arrivals& rates) const
{
    scalarField shares(sites_.size(), Zero);
    if (!runOff_.meltsOff())
    {
        return shares;
    }
    const scalarField excess(-resistanceRoom(rates.byStream));
    const scalarField resistance(AllSites::joined(
        surface_.gather(layer_.resistance()), banks_.resistance()));
    const Layer::Columns columns = siteColumns();
    forAll(shares, i)
    {
        if (excess[i] > 0)
        {
            shares[i] =
                excess[i] < resistance[i]
                    ? columns[i].shareThatInsulates(excess[i] / resistance[i])
                    : 1;
        }
    }
    return shares;
}

Deposit::Losses Deposit::losses(const Arrivals& rates, scalar time) const
{
    const scalarField mass(siteMass()), none(mass.size(), Zero);
    Losses all{none, none, none, none, none};
    boolList endsBare(mass.size(), false);
    if (wear_.isActive())
    {
        const Wear::Rates wear = wearRates(rates);
        forAll(mass, i)
        {
            const scalar after = wear.ofDeposit[i].massAfter(mass[i], time);
            all.worn[i] =
                max(mass[i] + rates.mass[i] * time - after, scalar(0));
            endsBare[i] = after == 0;
        }
    }

    // All that is lost is on the outside, so the fresh ash goes first.
    const scalarField wornTime(all.worn / max(rates.mass, ROOTVSMALL));
    all.overflow = RunOff::overflow(rates.volume * time,
                                    roomFor(rates) + wornTime * rates.volume);
    const scalarField kept((1 - all.overflow) * time);
    const scalarField melting(meltingShares(rates));
    forAll(mass, i)
    {
        const scalar wornOfOld =
            max(all.worn[i] - rates.mass[i] * kept[i], scalar(0));
        all.melted[i] = max(melting[i] * mass[i] - wornOfOld, scalar(0));
        all.keptTime[i] = endsBare[i] || melting[i] > 0
                              ? 0
                              : max(kept[i] - wornTime[i], scalar(0));
        all.ofOld[i] =
            endsBare[i]
                ? 1
                : min(max(wornOfOld / max(mass[i], ROOTVSMALL), melting[i]),
                      scalar(1));
    }
    return all;
}

MeltFlow::BySource Deposit::refrozen(const Arrivals& rates, const Losses& lost,
                                     scalar time) const
{
    if (!meltFlow_.flows())
    {
        return {};
    }
    const scalarField areas(sites_.areas());
    MeltFlow::BySource melt, reaching;
    scalarField ofInitial(lost.melted);
    for (const auto& [name, own] : rates.byStream)
    {
        const scalarField melted(streams_.at(name).share() * lost.melted);
        ofInitial -= melted;
        melt[name] = own * lost.overflow * time + melted;

        // A clean face on which nothing else arrives goes by the melt's ash.
        reaching[name] = own
                         + neg0(rates.mass) * gSum(melt[name] * areas)
                               / (gSum(areas) * time);
    }
    melt[word::null] = max(ofInitial, scalar(0));
    return meltFlow_.frozen(melt,
                            scalarField(resistanceRoom(reaching)
                                        - rates.insulation * lost.keptTime),
                            shape_.clean());
}

void Deposit::countLoss(const scalarField& mass, Ledger::Item fate)
{
    scalar& ofInitial = fate == Ledger::eroded ? initialEroded_ : initialShed_;
    ofInitial += gSum(mass);
    for (auto& [name, stream] : streams_)
    {
        ofInitial -= stream.shed(mass, fate);
    }
}

scalar Deposit::countReturn(const MeltFlow::BySource& returned,
                            const scalarField& mass, const scalarField& areas)
{
    scalarField all(mass.size(), Zero);
    for (const auto& [name, own] : returned)
    {
        all += own;
    }
    for (const auto& [name, own] : returned)
    {
        if (name.empty())
        {
            initialShed_ -= gSum(own * areas);
            continue;
        }
        Stream& stream = streams_.at(name);
        stream.lay(own, mass, all);
        stream.takeBack(gSum(own * areas));
    }
    return gSum(all * areas);
}

} // namespace Foam::fireside
