// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/layer/Sootblowers.H"

#include "common/output/runSummary.H"
#include "deposit/walls/wallField.H"

#include <syncTools.H>

#include <algorithm>

namespace Foam::fireside
{

namespace
{

//- Widen each bare place until its sides rise at about 45 degrees. A cliff
//  would not stand a jet, and no mesh could follow it.
void breakOffEdges(const WallSurface& surface, const scalarField& depths,
                   scalarField& shares)
{
    const fvMesh& mesh = surface.mesh();
    const vector solved = (vector(mesh.geometricD()) + vector::one) / 2;
    const auto forCorners = [&](const auto& visit)
    {
        forAll(depths, i)
        {
            const label facei = surface.faces()[i];
            for (const label pointi : mesh.faces()[facei])
            {
                const vector way =
                    mesh.points()[pointi] - mesh.faceCentres()[facei];
                visit(i, pointi, mag(cmptMultiply(way, solved)));
            }
        }
    };

    scalarField highest(pos(shares) * (1 - shares) * depths
                        + neg0(shares) * GREAT);
    scalarField atPoints(mesh.nPoints(), GREAT);
    for (bool spreads = true; returnReduce(spreads, orOp<bool>());)
    {
        spreads = false;
        forCorners(
            [&](label i, label pointi, scalar way)
            { atPoints[pointi] = min(atPoints[pointi], highest[i] + way); });
        syncTools::syncPointList(mesh, atPoints, minEqOp<scalar>(), GREAT);
        forCorners(
            [&](label i, label pointi, scalar way)
            {
                if (atPoints[pointi] + way < min(highest[i], depths[i]))
                {
                    highest[i] = atPoints[pointi] + way;
                    shares[i] = 1 - highest[i] / depths[i];
                    spreads = true;
                }
            });
    }
}

} // namespace

Sootblowers::Blower::Blower(word ownName, const dictionary& dict,
                            const dictionary& state)
    : name(std::move(ownName)),
      last(state.getOrDefault<scalar>(name, 0))
{
    const Input input(dict, {"position", "to", "reach", "interval",
                             "belowPerformance", "abovePressureDrop",
                             "minInterval", "share", "peakPressure",
                             "coreLength", "jet", "steamPerBlow"});
    position = input.position("position");
    end = input.has("to") ? input.position("to") : position;
    reach = input.has("jet") ? optionalPositive(input, "reach").value_or(GREAT)
                             : input.number("reach", range::positive);

    interval = optionalPositive(input, "interval");
    abovePressureDrop = optionalPositive(input, "abovePressureDrop");
    if (input.has("belowPerformance"))
    {
        belowPerformance = input.number("belowPerformance", range::aboveZero);
    }
    if (!interval && !abovePressureDrop && !belowPerformance)
    {
        input.refuse(
            "interval",
            "is missing. Give it, belowPerformance or abovePressureDrop");
    }
    minInterval = input.number("minInterval", range::nonNegative, 0);

    if (input.has("jet"))
    {
        for (const char* key :
             {"share", "peakPressure", "coreLength", "steamPerBlow"})
        {
            if (input.has(key))
            {
                input.refuse(key,
                             "cannot go with 'jet', from which it follows");
            }
        }
        steam = lance.emplace(input.subDict("jet"), position, end).steam();
        return;
    }
    steam = optionalPositive(input, "steamPerBlow");
    if (input.either("share", "peakPressure"))
    {
        share = input.number("share", range::aboveZero);
        if (input.has("coreLength"))
        {
            input.refuse("coreLength", "belongs with peakPressure alone");
        }
    }
    else
    {
        peakPressure = input.number("peakPressure", range::positive);
        coreLength = input.number("coreLength", range::positive, reach);
    }
}

scalar Sootblowers::Blower::distance(const point& place) const
{
    const vector path = end - position;
    const scalar along =
        ((place - position) & path) / max(magSqr(path), VSMALL);
    return mag(place - position - min(max(along, scalar(0)), scalar(1)) * path);
}

Sootblowers::Sootblowers(const AllSites& sites, const Shape& shape,
                         const Input& deposit, const dictionary& state)
    : sites_(sites),
      shape_(shape),
      table_(sites.mesh(), "blowers",
             "cycle,foulingTime,source,blows,steam,maxImpactPressure,skipped")
{
    if (deposit.has("strength"))
    {
        const Input input(deposit.subDict("strength"), {"dense", "decay"});
        strength_ = {input.number("dense", range::positive),
                     input.number("decay", {0, true, 100, true,
                                            "a number from 0 to 100"})};
    }
    if (deposit.has("adhesion"))
    {
        const Input input(deposit.subDict("adhesion"),
                          {"strength", "width", "dragCoefficient"});
        adhesion_ = {input.number("strength", range::positive),
                     input.number("width", {0, false, 2, true,
                                            "a number above 0, up to 2, in m"}),
                     input.number("dragCoefficient", range::positive, 1)};
    }
    const dictionary all = deposit.group("sootblowers");
    for (const word& name : all.toc())
    {
        const dictionary& dict = Input(all).subDict(name);
        const Blower& blower = blowers_.emplace_back(name, dict, state);
        if (!blower.share && !strength_)
        {
            Input(dict).refuse(
                blower.lance ? "jet" : "peakPressure",
                "needs the deposit's entry strength { dense ...; decay ...; }");
        }
        scalar nearest = GREAT;
        for (const point& centre : centres())
        {
            nearest = min(nearest, blower.distance(centre));
        }
        if (reduce(nearest, minOp<scalar>()); nearest > blower.reach)
        {
            Input(dict).refuse(
                "reach",
                "falls short of the nearest wall"
                    + string(sites.banks.empty() ? "" : " or bank's cell")
                    + ", which is " + Foam::name(nearest) + " m away");
        }
    }
}

void Sootblowers::check() const
{
    bool hasLance = false;
    for (const Blower& blower : blowers_)
    {
        if (!blower.lance)
        {
            continue;
        }
        hasLance = true;
        const physics::SteamJet jet = jetOf(blower);
        Info << "Deposit: the jet of " << blower.name << " keeps "
             << jet.at(0).peakPressure << " Pa for " << jet.coreLength()
             << " m, and has " << jet.at(1).peakPressure << " Pa at 1 m" << nl;
    }
    if (adhesion_ && !hasLance)
    {
        Caution() << "deposit.adhesion does nothing, since no sootblower has "
                     "the entry 'jet'.";
    }
    if (hasLance && !sites_.banks.empty())
    {
        Caution() << "A jet cleans the near half of a porous bank's tubes, but "
                     "what it leaves is spread around them again. So later "
                     "blows remove some deposit that would lie in the shade.";
    }
}

physics::SteamJet Sootblowers::jetOf(const Blower& blower) const
{
    const pointField& cells = sites_.mesh().cellCentres();
    scalarField distances(cells.size());
    forAll(cells, celli)
    {
        distances[celli] = blower.distance(cells[celli]);
    }
    return blower.lance->jet(Gas(sites_.mesh()), distances);
}

std::optional<scalar> Sootblowers::sharedInterval() const
{
    const bool isShared =
        std::all_of(blowers_.begin(), blowers_.end(),
                    [&](const Blower& blower)
                    {
                        return blower.interval == blowers_.front().interval
                               && blower.last == blowers_.front().last
                               && !blower.belowPerformance
                               && !blower.abovePressureDrop;
                    });
    return isShared && !empty() ? blowers_.front().interval : std::nullopt;
}

bool Sootblowers::allBlewAt(scalar foulingTime) const
{
    return foulingTime > 0
           && std::all_of(blowers_.begin(), blowers_.end(),
                          [&](const Blower& blower)
                          { return blower.last >= foulingTime * (1 - 1e-12); });
}

pointField Sootblowers::centres() const
{
    pointField all(sites_.mesh().faceCentres(), sites_.walls.faces());
    all.append(pointField(sites_.mesh().cellCentres(), sites_.banks.cells()));
    return all;
}

scalar Sootblowers::timeLeft(scalar foulingTime) const
{
    scalar left = GREAT;
    for (const Blower& blower : blowers_)
    {
        left = min(left,
                   blower.last + blower.interval.value_or(GREAT) - foulingTime);
    }
    return left;
}

wordList Sootblowers::due(const Blockage::Reading& now,
                          std::optional<scalar> performance) const
{
    wordList names;
    for (const Blower& blower : blowers_)
    {
        const scalar since = (now.foulingTime - blower.last) * (1 + 1e-9);
        const bool isNeeded = performance.value_or(GREAT)
                                  < blower.belowPerformance.value_or(-GREAT)
                              || now.pressureDrop.value_or(-GREAT)
                                     > blower.abovePressureDrop.value_or(GREAT);
        if (since >= blower.interval.value_or(GREAT)
            || (isNeeded && since > blower.minInterval))
        {
            names.append(blower.name);
        }
    }
    return names;
}

scalarField Sootblowers::removedByJets(const wordList& names,
                                       const Layer& layer, const Banks& banks,
                                       const Layer::Columns& columns)
{
    std::optional<JetLoads> loads;
    for (Blower& blower : blowers_)
    {
        if (!blower.lance || !names.found(blower.name))
        {
            continue;
        }
        if (!loads)
        {
            loads.emplace(sites_, layer, banks, shape_);
        }
        boolList isInReach(sites_.size());
        forAll(isInReach, i)
        {
            isInReach[i] = blower.distance(loads->places()[i]) <= blower.reach;
        }
        blower.greatestImpact =
            loads->add(blower.name, *blower.lance, jetOf(blower), isInReach);
        if (*blower.greatestImpact < 1) // Pa
        {
            Caution() << "The jet of " << blower.name
                      << " reaches no surface that fouls. It may point away, "
                         "or stand behind a wall or inside a deposit.";
        }
    }
    if (!loads)
    {
        return scalarField(sites_.size(), Zero);
    }
    if (!impactPressure_)
    {
        impactPressure_.emplace(
            wallField(sites_.mesh(), "jetImpactPressure", dimPressure, false));
    }
    sites_.scatter(loads->impactPressure(), *impactPressure_);
    scalarField shares(loads->removed(columns, *strength_,
                                      layer.particleDensity(), adhesion_));
    if (!hasWarnedOfSlowJet_ && loads->reliesOnSlowJet(shares))
    {
        hasWarnedOfSlowJet_ = true;
        Caution()
            << "A jet removes deposit where it has slowed below the speed "
               "of sound. Its pressure there is an upper bound, and may "
               "be up to three times too high.";
    }
    return shares;
}

scalarField Sootblowers::removed(const wordList& names, const Layer& layer,
                                 const Banks& banks)
{
    const pointField places(centres());
    Layer::Columns columns = layer.columns();
    const Layer::Columns inBanks = banks.columns();
    columns.insert(columns.end(), inBanks.begin(), inBanks.end());
    scalarField shares(removedByJets(names, layer, banks, columns));
    forAll(shares, i)
    {
        scalar pressure = 0;
        scalar kept = 1;
        for (const Blower& blower : blowers_)
        {
            const scalar distance = blower.distance(places[i]);
            if (names.found(blower.name) && distance <= blower.reach)
            {
                // A round jet's speed falls as one over the distance.
                kept *= 1 - blower.share.value_or(0);
                pressure = max(pressure,
                               blower.peakPressure.value_or(0)
                                   * sqr(blower.coreLength
                                         / max(distance, blower.coreLength)));
            }
        }
        if (strength_)
        {
            kept *= 1
                    - max(shares[i],
                          columns[i].shareWeakerThan(pressure, *strength_,
                                                     layer.particleDensity()));
        }
        shares[i] = 1 - kept;
    }
    scalarField onWalls(sites_.onWalls(shares));
    breakOffEdges(sites_.walls, sites_.walls.gather(layer.thickness()),
                  onWalls);
    return AllSites::joined(onWalls, sites_.inBanks(shares));
}

void Sootblowers::noteBlow(const wordList& names, label cycle,
                           scalar foulingTime)
{
    for (Blower& blower : blowers_)
    {
        if (names.found(blower.name))
        {
            blower.last = foulingTime;
            table_.row(cycle, foulingTime, blower.name, label(1), blower.steam,
                       blower.greatestImpact, label(0));
        }
    }
    table_.flush();
}

void Sootblowers::noteSkipped(label blows, label cycle, scalar foulingTime)
{
    for (Blower& blower : blowers_)
    {
        blower.last = foulingTime;
        table_.row(cycle, foulingTime, blower.name, blows,
                   blower.steam ? std::optional(blows * *blower.steam)
                                : std::nullopt,
                   std::optional<scalar>(), label(1));
    }
    table_.flush();
}

dictionary Sootblowers::store() const
{
    if (impactPressure_)
    {
        impactPressure_->write();
    }
    dictionary state;
    for (const Blower& blower : blowers_)
    {
        state.add(blower.name, blower.last);
    }
    return state;
}

} // namespace Foam::fireside
