// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

// How the deposit passes over periods of sootblowing that are not solved.

#include "deposit/Deposit.H"

namespace Foam::fireside
{

scalarField Deposit::sinteringInPeriod() const
{
    scalarField time(sites_.size(), shortcut_.period());
    if (!materials_.sintering)
    {
        return time;
    }
    Layer::Fresh none(surface_.size());
    Layer::Columns aged = sintered(sites_.onWalls(time), none);
    const Layer::Columns now = siteColumns();
    for (const Banks::Exchange& cell : banks_.exchanges(Gas(mesh_)))
    {
        aged.push_back(now[aged.size()]);
        aged.back().sinter(*materials_.sintering, materials_.particleDensity,
                           cell.metalTemperature, cell.surfaceTemperature,
                           shortcut_.period());
    }

    // A remnant lies cooler under fresh ash than it does now, and the blows may
    // renew it. So it sinters only as fast as it was seen to.
    const scalarField unhindered(Layer::volumes(now) - Layer::volumes(aged));
    return scalarField(
        time * min(max(shortcut_.shrinkage(now), scalar(0)), unhindered)
        / max(unhindered, ROOTVSMALL) * pos(unhindered));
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
    if (!tryCycle(scalarField(periods * sinteringInPeriod()),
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
