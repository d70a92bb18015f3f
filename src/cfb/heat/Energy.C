// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "cfb/heat/Energy.H"

#include "cfb/boilerInput.H"
#include "common/numerics/ranks.H"
#include "common/numerics/scratchFields.H"

namespace Foam::fireside
{

Energy::Energy(const Grid& grid, const HotLoop& loop,
               const GasProperties& properties, const Input& boiler,
               const dictionary& solidsDispersion)
    : grid_(grid),
      loop_(loop),
      properties_(properties),
      solidsDispersion_(solidsDispersion, 0.2, 0.5),
      T_(grid.newField("T", dimTemperature, 1123, true)),

      sources_(grid.V.size(), Zero),
      walls(grid, boiler)
{

    forEachIn(boiler, "heatSources",
              [&](const word&, const dictionary& dict)
              {
                  const Input input(dict, {"power", "points", "patches"});
                  FeedCells(grid, input)
                      .add(sources_, input.number("power", range::any));
              });
}

void Energy::addLeg(const Streams& streams, std::size_t j)
{
    const Separator& separator = loop_.separators[j];
    const SolidsFlow::Leg& leg = streams.solids.legs[j];
    const Bed& bed = streams.bed;
    const scalarField heated(bed.density() * T());

    enum
    {
        enthalpy,
        capacity,
        massTimesT,
        count
    };
    scalarField gas(count, Zero);
    for (const label facei : separator.faces)
    {
        const label i = grid_.mesh.faceOwner()[facei];
        const scalar flow = streams.flow.exits[facei];
        gas[enthalpy] +=
            flow * properties_.sensible(streams.gas.contents[i], T()[i]);
        gas[capacity] +=
            flow * properties_.heatCapacity(streams.gas.contents[i], T()[i]);
        gas[massTimesT] += flow * T()[i];
    }
    sumOverRanks(gas);
    account.exitTemperature += gas[massTimesT];

    // Gas and solids are cooled together in the separator.
    const scalar both = gas[capacity] + bed.Cp * leg.arriving;
    const scalar gasT =
        gas[massTimesT]
        / gSum(scalarField(streams.flow.exits, separator.faces));
    const scalar solidsT = bed.reaching(separator, heated) / leg.arriving;
    const scalar separatedT = separator.walls.cooled(solidsT, both);
    const scalar gasLoss =
        gas[capacity] * (gasT - separator.walls.cooled(gasT, both));
    account.separators +=
        gasLoss + bed.Cp * leg.arriving * (solidsT - separatedT);
    account.flueGas += gas[enthalpy] - gasLoss;
    account.flyAsh += bed.Cp * (leg.arriving - leg.caught)
                      * (separatedT - referenceTemperature);

    const scalar passing = separator.exchangerShare * leg.caught + leg.intake;
    const scalar intake = separator.intake
                              ? separator.intakeRate(bed.density())
                                    * separator.intake->mean(heated)
                              : 0;
    const scalar mixedT =
        (separator.exchangerShare * leg.caught * separatedT + intake)
        / max(passing, VSMALL);
    const scalar fall =
        passing
        * (mixedT - separator.exchanger.cooled(mixedT, bed.Cp * passing));
    account.exchangers += bed.Cp * fall;
    account.returnTemperatures.push_back(
        (leg.caught * separatedT + intake - fall)
        / max(leg.caught + leg.intake, VSMALL));

    const auto inSeries = [](scalar a, scalar b)
    { return a * b / (a + b + VSMALL); };
    account.slope +=
        gas[capacity] + bed.Cp * (leg.arriving - leg.caught)
        + inSeries(separator.walls.conductance, both)
        + inSeries(separator.exchanger.conductance, bed.Cp * passing);
}

void Energy::takeAccount(const Streams& streams)
{
    const scalar Cp = streams.bed.Cp;
    walls.update(streams.layer, Cp, T());
    account = {};
    account.walls = sum(walls.duties);
    account.sources = gSum(sources_);
    account.bottomAsh =
        Cp * gSum(streams.solids.drained * (T() - referenceTemperature));
    account.slope = walls.conductance + Cp * gSum(streams.solids.drained);
    for (std::size_t j = 0; j < loop_.separators.size(); ++j)
    {
        addLeg(streams, j);
    }
    account.exitTemperature /= gSum(streams.flow.exits);

    for (const GasFeed& feed : streams.gas.feeds)
    {
        account.feeds += properties_.sensible(feed.moles, feed.temperature);
    }
    for (const InertFeed& feed : streams.bed.feeds)
    {
        account.feeds +=
            Cp * feed.flow * (feed.temperature - referenceTemperature);
    }
    for (const FuelField& fuel : streams.fuels)
    {
        account.feeds += fuel.feed.sensibleHeat();
    }
    account.feeds += Cp * loop_.flyAshShare * streams.solids.flyAsh
                     * (loop_.flyAshTemperature - referenceTemperature);
}

scalar Energy::solve(const Streams& streams, const Links& gasLinks)
{
    const auto& [bed, layer, solids, flow, gas, fuels, sorbents] = streams;
    const scalar Cp = bed.Cp;
    takeAccount(streams);
    scalarField h(T().size());
    scalarField gasCp(T().size());
    forAll(h, i)
    {
        h[i] = properties_.sensible(gas.contents[i], T()[i]);
        gasCp[i] = properties_.heatCapacity(gas.contents[i], T()[i]);
    }

    // What each cell gains at the present temperatures [W], and how fast that
    // falls with its own [W/K]. The fuels' gases enter at 298.15 K.
    Links links(
        scalarField(Cp * solids.flows),
        scalarField(Cp * grid_.conductance(bed.density(), solidsDispersion_)));
    const scalarField fromFuels(gas.fromFuels(fuels));
    scalarField gain(grid_.surplus(gasLinks, h) + grid_.surplus(links, T())
                     + gas.heat + sources_ - fromFuels * h
                     + Cp * layer.given * (walls.layerTemperature() - T())
                     - walls.loss);
    scalarField slope(fromFuels * gasCp + Cp * layer.given + walls.slope);

    // What the sorbent gives off was part of the solids.
    gain += sorbents.gasGain() * (Cp * (T() - referenceTemperature) - h);
    const scalar heatOfCalcining =
        physics::lime::solidsEnthalpy(physics::lime::calcination)
        + properties_.formation(
            physics::lime::gases[physics::lime::calcination]);
    const scalarField limeSlope(
        heatOfCalcining * sorbents.calcinationSlope(T(), max(change_, 1e-3)));
    slope += limeSlope;

    for (const GasFeed& feed : gas.feeds)
    {
        const scalar enthalpy =
            properties_.sensible(feed.moles, feed.temperature);
        feed.place.forEach(
            [&](label i, scalar share)
            {
                gain[i] += share * (enthalpy - feed.flow * h[i]);
                slope[i] += share * feed.flow * gasCp[i];
            });
    }
    const auto addSolids =
        [&](const FeedCells& place, scalar rate, scalar temperature)
    {
        place.forEach(
            [&](label i, scalar share)
            {
                gain[i] += share * rate * Cp * (temperature - T()[i]);
                slope[i] += share * rate * Cp;
            });
    };
    for (const InertFeed& feed : bed.feeds)
    {
        addSolids(feed.place, feed.flow, feed.temperature);
    }
    for (std::size_t j = 0; j < solids.legs.size(); ++j)
    {
        addSolids(loop_.separators[j].returnLeg,
                  solids.legs[j].caught + solids.legs[j].intake,
                  account.returnTemperatures[j]);
    }
    if (loop_.flyAshReturn)
    {
        addSolids(*loop_.flyAshReturn, loop_.flyAshShare * solids.flyAsh,
                  loop_.flyAshTemperature);
    }
    for (const FuelField& fuel : fuels)
    {
        fuel.feed.place.add(gain, fuel.feed.sensibleHeat());
    }

    links.forth += gasLinks.forth * scalarField(gasCp, grid_.mesh.faceOwner());
    links.back += gasLinks.back * grid_.beyond(gasCp);
    volScalarField correction(cellField(grid_.mesh, "correction"));
    grid_.solve(correction, links, scalarField(grid_.entering(links) + slope),
                gain,
                "solver GAMG; smoother symGaussSeidel; tolerance 1e-12; relTol "
                "0.02; maxIter 10;");

    // The solids return with most of their heat, so the mean temperature would
    // converge slowly. The overall energy balance sets it instead. That balance
    // must include how calcination changes with the temperature, or the bed
    // calcines and carbonates in alternate iterations.
    const scalarField before(T());
    const auto change = [&](const auto& step)
    {
        T_->primitiveFieldRef() =
            min(max(T() + step, scalar(250)), scalar(2500));
        takeAccount(streams);
    };
    change(correction.primitiveField());
    const scalarField unsettled(sorbents.gasGain() + sorbents.massGain);
    change((gSum(gas.heat - limeSlope * (T() - before)
                 + unsettled * Cp * (T() - referenceTemperature))
            + account.surplus())
           / (account.slope + gSum(limeSlope)));
    T_->correctBoundaryConditions();
    sorbents.follow(before, T());
    return change_ = gMax(mag(T() - before));
}

} // namespace Foam::fireside
