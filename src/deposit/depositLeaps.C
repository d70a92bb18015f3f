// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

// How the deposit passes over periods of sootblowing that are not solved.

#include "deposit/Deposit.H"

namespace Foam::fireside
{

scalarField Deposit::ageingShares() const
{
    scalarField shares(sites_.size(), 1);
    if (!materials_.sintering)
    {
        return shares;
    }
    Layer::Fresh none(surface_.size());
    Layer::Columns aged = sintered(shortcut_.period(), shares, none);
    const Layer::Columns now = siteColumns();
    for (const Banks::Exchange& cell : banks_.exchanges(Gas(mesh_)))
    {
        aged.push_back(now[aged.size()]);
        aged.back().sinter(*materials_.sintering, materials_.particleDensity,
                           cell.metalTemperature, cell.surfaceTemperature,
                           shortcut_.period());
    }

    // The blows may renew a remnant's outside. So it ages from the wall
    // outwards, as far as explains the shrinking that was seen.
    scalarField seen(shortcut_.shrinkage(now));
    forAll(shares, i)
    {
        shares[i] = 0;
        for (label k = 0; k < materials_.nStrata && seen[i] > 0; ++k)
        {
            const scalar own = max(
                now[i].all()[k].volume - aged[i].all()[k].volume, ROOTVSMALL);
            shares[i] += min(seen[i] / own, scalar(1)) / materials_.nStrata;
            seen[i] -= own;
        }
    }
    return shares;
}

bool Deposit::leap(const Arrivals& rates)
{
    const Layer::Columns columns = siteColumns();
    const scalarField mass(siteMass()), areas(sites_.areas());
    label periods = shortcut_.periodsToSkip(clock_);
    scalarField gain;
    Layer::Fresh fresh(columns.size());
    for (; periods > 0; periods = periods * 3 / 4)
    {
        // What the blows leave is like the top of what the last one left.
        gain = shortcut_.gainOver(periods);
        scalarField growth(gain.size(), Zero);
        forAll(gain, i)
        {
            const physics::Stratum& top = columns[i].all().back();
            if (top.mass <= 0 || (gain[i] > 0 && rates.mass[i] <= 0))
            {
                gain[i] = 0;
            }
            fresh[i] =
                top.times(max(gain[i], scalar(0)) / max(top.mass, ROOTVSMALL));
            growth[i] = fresh[i].volume;
        }
        // A leap may grow as far as a cycle may.
        if (clock_.allowsGrowth(gMax(growth))
            && banks_.longestCycle(sites_.inBanks(growth)) >= 1)
        {
            break;
        }
    }
    if (periods == 0)
    {
        return false;
    }

    const scalar time = periods * shortcut_.period();
    const scalarField lost(max(-gain, scalar(0)));
    if (!tryCycle(time, ageingShares(),
                  scalarField(min(lost / max(mass, ROOTVSMALL), scalar(1))),
                  fresh))
    {
        return true;
    }
    MeltFlow::BySource stayed;
    for (auto& [name, stream] : streams_)
    {
        stream.countAsShed(shortcut_.ledger(name), periods);
        stayed[name] = max(gain, scalar(0)) * rates.byStream.at(name)
                       / max(rates.mass, ROOTVSMALL);
    }
    countLoss(scalarField(lost * areas), Ledger::shed);
    countReturn(stayed, scalarField(max(mass - lost, scalar(0))), areas);

    Info << "Deposit: skipped " << periods << " periods of sootblowing, or "
         << time << " s" << nl << endl;
    shortcut_.noteLeap(periods);
    sootblowers_.noteSkipped(periods * shortcut_.blowsInPeriod(),
                             clock_.cycle(), clock_.foulingTime() + time);
    clock_.skip(time);
    completeCycle(0);
    return true;
}

} // namespace Foam::fireside
