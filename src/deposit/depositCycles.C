// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

// What a cycle does to the deposit: it grows, sinters, or is blown.

#include "deposit/Deposit.H"
#include "deposit/heat/DepositTemperature.H"
#include "deposit/heat/underDeposit.H"
#include "physics/deposit/shell.H"

namespace Foam::fireside
{

Deposit::Arrivals Deposit::arrivals(scalar cyclesAhead) const
{
    const scalarField none(sites_.size(), Zero);
    Arrivals rates{{}, Layer::Fresh(none.size()), none, none, none};
    for (const auto& [name, stream] : streams_)
    {
        const scalarField caught(stream.rateAhead(cyclesAhead));
        scalarField& own = rates.byStream[name];
        own = AllSites::joined(smoothed_(sites_.onWalls(caught)),
                               sites_.inBanks(caught));
        const physics::Stratum kilogram = materials_.laidBy(name);
        forAll(own, i)
        {
            rates.all[i].add(kilogram, own[i]);
        }
        rates.mass += own;
        rates.volume += kilogram.volume * own;
        rates.insulation += kilogram.insulation * own;
    }
    return rates;
}

scalarField Deposit::resistanceRoom(const MeltFlow::BySource& arriving) const
{
    const volScalarField& T = gasThermo(mesh_, input_.dict()).T();
    const scalarField resistance(
        surface_.gather(layer_.resistance())
        + wallResistances(surface_, shape_.footing(), T));
    const scalarField limits(runOff_.limits(arriving));
    return AllSites::joined(
        runOff_.room(resistance, heat_, T, sites_.onWalls(limits)),
        runOff_.room(banks_, Gas(mesh_), sites_.inBanks(limits)));
}

scalarField Deposit::roomFor(const Arrivals& rates) const
{
    return scalarField(max(resistanceRoom(rates.byStream), scalar(0))
                       * rates.volume / max(rates.insulation, ROOTVSMALL));
}

scalar Deposit::cycleLength(const Arrivals& rates,
                            const scalarField& room) const
{
    // How fast each surface moves, either way, and how far it can
    scalarField speed(rates.volume), way(room);
    if (wear_.isActive())
    {
        const Wear::Rates wear = wearRates(rates);
        const Layer::Columns columns = siteColumns();
        forAll(speed, i)
        {
            const physics::Wearing& site = wear.ofDeposit[i];
            const physics::Stratum old = columns[i].total();
            const scalar net =
                site.arrival - site.erosion - site.shear * old.mass;
            const scalar density =
                max((net > 0 ? rates.all[i] : old).density(), ROOTVSMALL);
            const scalar change =
                mag(site.massAfter(old.mass, clock_.longestCycle()) - old.mass)
                / density;
            speed[i] = change > 0 ? mag(net) / density : 0;
            way[i] = net > 0 ? min(change, room[i]) : change;
        }
    }
    return min(
        clock_.cycleLength(speed, way),
        banks_.longestCycle(sites_.inBanks(scalarField(speed * pos(way)))));
}

void Deposit::layInitial(scalar thickness)
{
    const physics::Stratum kilogram = materials_.laidBy();
    const auto shells = [&](const scalarField& curvatures)
    {
        Layer::Fresh fresh;
        for (const scalar curvature : curvatures)
        {
            fresh.push_back(kilogram.times(
                physics::shellVolume(thickness, curvature) / kilogram.volume));
        }
        return fresh;
    };
    const scalarField curvatures(surface_.curvatures());
    layer_.change(layer_.columns(), shells(curvatures), curvatures);
    banks_.grow(0, {}, shells(banks_.curvatures()), bankCells_.areas());
    initialMass_ = layer_.totalMass() + banks_.totalMass();
}

Layer::Columns Deposit::sintered(scalar time, const scalarField& ageing,
                                 Layer::Fresh& fresh) const
{
    const Layer::Columns& now = layer_.columns();
    if (!materials_.sintering)
    {
        return now;
    }
    const volScalarField& T = gasThermo(mesh_, input_.dict()).T();
    const scalarField outer(surface_.gather(T));
    const scalarField inner(
        metalTemperatures(surface_, shape_.footing(), layer_, T));
    scalarField insulates(outer.size(), Zero);
    for (const label patchi : surface_.patches())
    {
        for (const label i : surface_.slice(patchi))
        {
            insulates[i] = DepositTemperature::on(T, patchi) ? 1 : 0;
        }
    }
    const auto aged = [&](Layer::Columns columns, const scalarField& base,
                          const scalarField& top, scalar seconds)
    {
        forAll(top, i)
        {
            columns[i].sinter(*materials_.sintering, materials_.particleDensity,
                              base[i], top[i], seconds, ageing[i]);
        }
        return columns;
    };
    if (!clock_.isOfSecondOrder())
    {
        return aged(now, inner, outer, time);
    }

    // The temperatures at the cycle's middle, under half of the fresh ash
    const Layer::Columns halfway = aged(now, inner, outer, time / 2);
    scalarField more(outer.size()), oldShare(outer.size());
    Layer::Columns covers;
    forAll(more, i)
    {
        const scalar old = halfway[i].total().insulation;
        const scalar all = old + fresh[i].insulation / 2;
        more[i] = all - now[i].total().insulation;
        oldShare[i] = old / max(all, ROOTVSMALL);
        covers.emplace_back(Layer::Fresh{fresh[i]}, 1);
    }
    const scalarField surface(outer + insulates * shape_.warming(more, T));
    const scalarField buried(inner + (surface - inner) * oldShare);

    // On average the fresh ash has lain for half of the cycle.
    covers = aged(covers, buried, surface, time / 2);
    forAll(more, i)
    {
        fresh[i] = covers[i].total();
    }
    return aged(now, inner, buried, time);
}

bool Deposit::tryChange(const Layer::Columns& aged, const Layer::Fresh& fresh)
{
    const string problem = shape_.change(aged, fresh, clock_.isOfSecondOrder());
    if (!problem.empty() && shape_.remeshWanted().empty())
    {
        giveUp("the next cycle would spoil the mesh: " + problem
               + ". The last good mesh is kept");
    }
    return problem.empty();
}

bool Deposit::tryCycle(scalar time, const scalarField& ageing,
                       const scalarField& lost, const Layer::Fresh& fresh)
{
    const scalarField bankAreas(bankCells_.areas());
    Layer::Fresh onWalls(fresh.begin(), fresh.begin() + surface_.size());
    Layer::Columns aged = sintered(time, ageing, onWalls);
    for (label i = 0; i < surface_.size(); ++i)
    {
        aged[i].removeShare(lost[i]);
    }
    if (!tryChange(aged, onWalls))
    {
        return false;
    }
    if (gMax(lost) > 0)
    {
        banks_.remove(sites_.inBanks(lost), bankAreas);
    }
    banks_.grow(time, sites_.inBanks(ageing),
                Layer::Fresh(fresh.begin() + surface_.size(), fresh.end()),
                bankAreas);
    return true;
}

void Deposit::applyCycle(scalar cycleTime)
{
    Arrivals rates = arrivals(clock_.lookAhead(cycleTime));
    if (const scalar limit = cycleLength(rates, roomFor(rates));
        limit < cycleTime)
    {
        cycleTime = limit;
        rates = arrivals(clock_.lookAhead(cycleTime));
    }
    const Losses lost = losses(rates, cycleTime);
    const MeltFlow::BySource frozen = refrozen(rates, lost, cycleTime);
    Layer::Fresh fresh;
    forAll(lost.keptTime, i)
    {
        fresh.push_back(rates.all[i].times(lost.keptTime[i]));
    }
    for (const auto& [name, own] : frozen)
    {
        const physics::Stratum kilogram = materials_.laidBy(name);
        forAll(own, i)
        {
            fresh[i].add(kilogram, own[i]);
        }
    }

    // Before the faces move, and their areas change
    const scalarField areas(sites_.areas());
    const scalarField unmelted(siteMass() - lost.melted);
    if (!tryCycle(cycleTime, scalarField(sites_.size(), 1), lost.ofOld, fresh))
    {
        return;
    }

    countLoss(scalarField(lost.melted * areas), Ledger::shed);
    const scalarField stuck((1 - lost.overflow) * cycleTime);
    for (const auto& [name, own] : rates.byStream)
    {
        Stream& stream = streams_.at(name);
        stream.countCycle(cycleTime, clock_.lookAhead(cycleTime), areas,
                          gSum(own * lost.overflow * areas));
        stream.lay(own * stuck, unmelted, rates.mass * stuck);
    }
    countLoss(scalarField(lost.worn * areas), Ledger::eroded);
    const scalar returned = countReturn(
        frozen,
        scalarField(max(unmelted + rates.mass * stuck - lost.worn, scalar(0))),
        areas);
    if (meltFlow_.flows() || runOff_.meltsOff())
    {
        meltFlow_.report(clock_.cycle(), clock_.foulingTime(),
                         cycleTime * gSum(rates.mass * lost.overflow * areas),
                         gSum(lost.melted * areas), returned);
    }
    Info << "Deposit: applied a cycle of " << cycleTime << " s" << nl << endl;
    completeCycle(cycleTime);
}

void Deposit::blow(const wordList& blowers)
{
    const scalarField shares(sootblowers_.removed(blowers, layer_, banks_));
    const scalarField areas(sites_.areas());
    const scalarField removed(shares * areas * siteMass());
    Layer::Columns left = layer_.columns();
    for (label i = 0; i < surface_.size(); ++i)
    {
        left[i].removeShare(shares[i]);
    }
    if (!tryChange(left, Layer::Fresh(left.size())))
    {
        return;
    }
    banks_.remove(sites_.inBanks(shares), sites_.inBanks(areas));

    countLoss(removed, Ledger::shed);
    remeshStep_.forgetSteps();
    sootblowers_.noteBlow(blowers, clock_.cycle(), clock_.foulingTime());
    reports_.writeBlow(blowers, gSum(removed));
    completeCycle(0);

    // A window on a mesh that the blow has crushed would be no measure of the
    // next mesh's step.
    shape_.isOverstretched();
}

void Deposit::completeCycle(scalar cycleTime)
{
    melting_.forget();
    closeWindow();
    clock_.completeCycle(cycleTime);
    noteHowFar();

    // The solver may have written this step before the cycle was applied.
    writeIsDue_ = clock_.writesCycle() || time().writeTime();

    const string problem = shape_.catchUp();
    banks_.keepMasses();
    if (!problem.empty())
    {
        stop("not even a new mesh can follow the deposit: " + problem);
    }
}

} // namespace Foam::fireside
