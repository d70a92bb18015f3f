// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

// What a cycle does to the deposit: it grows, sinters, or is blown.

#include "deposit/Deposit.H"
#include "deposit/DepositTemperature.H"
#include "physics/shell.H"

namespace Foam::fireside
{

Deposit::Arrivals Deposit::arrivals() const
{
    const scalarField none(surface_.size(), Zero);
    Arrivals rates{{}, Layer::Fresh(none.size()), none, none, none};
    for (const auto& [name, stream] : streams_)
    {
        scalarField& own =
            rates.byStream.emplace(name, stream.rate()).first->second;
        surface_.smooth(own, smoothingPasses_);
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

void Deposit::layInitial(scalar thickness)
{
    const scalarField curvatures(surface_.curvatures());
    const physics::Stratum kilogram = materials_.laidBy();
    Layer::Fresh fresh;
    for (const scalar curvature : curvatures)
    {
        fresh.push_back(kilogram.times(
            physics::shellVolume(thickness, curvature) / kilogram.volume));
    }
    layer_.change(layer_.columns(), fresh, curvatures);
    initialMass_ = layer_.totalMass();
}

Layer::Columns Deposit::sintered(scalar time) const
{
    Layer::Columns columns = layer_.columns();
    if (!materials_.sintering)
    {
        return columns;
    }
    for (const label patchi : surface_.patches())
    {
        const fvPatchScalarField& T =
            gasThermo(mesh_, input_.dict()).T().boundaryField()[patchi];
        const auto* insulated = dynamic_cast<const DepositTemperature*>(&T);
        const label start = surface_.slice(patchi).start();
        forAll(T, i)
        {
            columns[start + i].sinter(
                *materials_.sintering, materials_.particleDensity,
                insulated ? insulated->tubeTemperature()[i] : T[i], T[i], time);
        }
    }
    return columns;
}

bool Deposit::tryChange(const Layer::Columns& aged, const Layer::Fresh& fresh)
{
    const string problem = shape_.change(aged, fresh);
    if (!problem.empty())
    {
        stop("the next cycle would spoil the mesh: " + problem
             + ". The last good mesh is kept");
    }
    return problem.empty();
}

void Deposit::applyCycle(const Arrivals& rates, const scalarField& room,
                         scalar cycleTime)
{
    const scalarField overflow(
        RunOff::overflow(rates.volume * cycleTime, room));
    const scalarField kept((1 - overflow) * cycleTime);
    Layer::Fresh fresh;
    forAll(kept, i)
    {
        fresh.push_back(rates.all[i].times(kept[i]));
    }

    // Before the faces move, and their areas change
    const scalarField areas(surface_.areas());
    const scalarField mass(surface_.gather(layer_.mass()));
    if (!tryChange(sintered(cycleTime), fresh))
    {
        return;
    }

    HashTable<scalar> runOffRates;
    for (const auto& [name, own] : rates.byStream)
    {
        runOffRates.insert(name, gSum(own * overflow * areas));
        streams_.at(name).lay(own * kept, mass, rates.mass * kept);
    }
    Info << "Deposit: applied a cycle of " << cycleTime << " s" << nl << endl;
    completeCycle(cycleTime, runOffRates);
}

void Deposit::blow(const wordList& blowers)
{
    const scalarField shares(sootblowers_.removed(blowers, layer_));
    const scalarField removed(shares * surface_.gather(layer_.mass())
                              * surface_.areas());
    Layer::Columns left = layer_.columns();
    forAll(shares, i)
    {
        left[i].removeShare(shares[i]);
    }
    if (!tryChange(left, Layer::Fresh(left.size())))
    {
        return;
    }

    initialShed_ += gSum(removed);
    for (auto& [name, stream] : streams_)
    {
        initialShed_ -= stream.shed(removed);
    }
    sootblowers_.noteBlow(blowers, clock_.foulingTime());
    reports_.writeBlow(blowers, gSum(removed));
    completeCycle(0, {});
}

void Deposit::completeCycle(scalar cycleTime,
                            const HashTable<scalar>& runOffRates)
{
    closeWindow(cycleTime, runOffRates);
    clock_.completeCycle(cycleTime);

    // The solver may have written this step before the cycle was applied.
    writeIsDue_ = clock_.writesCycle() || time().writeTime();

    if (const string problem = shape_.catchUp(); !problem.empty())
    {
        stop("not even a new mesh can follow the deposit: " + problem);
    }
}

} // namespace Foam::fireside
