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

scalarField Deposit::roomFor(const Arrivals& rates) const
{
    const volScalarField& T = gasThermo(mesh_, input_.dict()).T();
    const scalarField resistance(
        surface_.gather(layer_.resistance())
        + wallResistances(surface_, shape_.footing(), T));
    const scalarField limits(runOff_.limits(rates.byStream));
    return scalarField(
        AllSites::joined(
            runOff_.room(resistance, heat_, T, sites_.onWalls(limits)),
            runOff_.room(banks_, Gas(mesh_), sites_.inBanks(limits)))
        * rates.volume / max(rates.insulation, ROOTVSMALL));
}

scalar Deposit::cycleLength(const Arrivals& rates,
                            const scalarField& room) const
{
    return min(clock_.cycleLength(rates.volume, room),
               banks_.longestCycle(
                   sites_.inBanks(scalarField(rates.volume * pos(room)))));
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
    banks_.grow(0, shells(banks_.curvatures()), bankCells_.areas());
    initialMass_ = layer_.totalMass() + banks_.totalMass();
}

Layer::Columns Deposit::sintered(scalar time, Layer::Fresh& fresh) const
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
                              base[i], top[i], seconds);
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

void Deposit::applyCycle(scalar cycleTime)
{
    Arrivals rates = arrivals(clock_.lookAhead(cycleTime));
    if (const scalar limit = cycleLength(rates, roomFor(rates));
        limit < cycleTime)
    {
        cycleTime = limit;
        rates = arrivals(clock_.lookAhead(cycleTime));
    }
    const scalarField overflow(
        RunOff::overflow(rates.volume * cycleTime, roomFor(rates)));
    const scalarField kept((1 - overflow) * cycleTime);
    Layer::Fresh fresh, freshInBanks;
    forAll(kept, i)
    {
        (i < surface_.size() ? fresh : freshInBanks)
            .push_back(rates.all[i].times(kept[i]));
    }

    // Before the faces move, and their areas change
    const scalarField areas(sites_.areas());
    const scalarField mass(
        AllSites::joined(surface_.gather(layer_.mass()), banks_.mass()));
    const Layer::Columns aged = sintered(cycleTime, fresh);
    if (!tryChange(aged, fresh))
    {
        return;
    }
    banks_.grow(cycleTime, freshInBanks, sites_.inBanks(areas));

    for (const auto& [name, own] : rates.byStream)
    {
        Stream& stream = streams_.at(name);
        stream.countCycle(cycleTime, clock_.lookAhead(cycleTime), areas,
                          gSum(own * overflow * areas));
        stream.lay(own * kept, mass, rates.mass * kept);
    }
    Info << "Deposit: applied a cycle of " << cycleTime << " s" << nl << endl;
    completeCycle(cycleTime);
}

void Deposit::blow(const wordList& blowers)
{
    const scalarField shares(sootblowers_.removed(blowers, layer_, banks_));
    const scalarField areas(sites_.areas());
    const scalarField removed(
        shares * areas
        * AllSites::joined(surface_.gather(layer_.mass()), banks_.mass()));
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

    initialShed_ += gSum(removed);
    for (auto& [name, stream] : streams_)
    {
        initialShed_ -= stream.shed(removed);
    }
    sootblowers_.noteBlow(blowers, clock_.foulingTime());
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
