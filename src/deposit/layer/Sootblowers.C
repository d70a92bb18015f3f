// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/layer/Sootblowers.H"

#include <syncTools.H>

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
    const Input input(dict,
                      {"position", "to", "reach", "interval",
                       "belowPerformance", "abovePressureDrop", "minInterval",
                       "share", "peakPressure", "coreLength"});
    position = input.position("position");
    end = input.has("to") ? input.position("to") : position;
    reach = input.number("reach", range::positive);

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

Sootblowers::Sootblowers(const AllSites& sites, const Input& deposit,
                         const dictionary& state)
    : sites_(sites)
{
    if (deposit.has("strength"))
    {
        const Input input(deposit.subDict("strength"), {"dense", "decay"});
        strength_ = {input.number("dense", range::positive),
                     input.number("decay", {0, true, 100, true,
                                            "a number from 0 to 100"})};
    }
    const dictionary all = deposit.group("sootblowers");
    for (const word& name : all.toc())
    {
        const dictionary& dict = Input(all).subDict(name);
        const Blower& blower = blowers_.emplace_back(name, dict, state);
        if (blower.peakPressure && !strength_)
        {
            Input(dict).refuse(
                "peakPressure",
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

scalarField Sootblowers::removed(const wordList& names, const Layer& layer,
                                 const Banks& banks) const
{
    const pointField places(centres());
    Layer::Columns columns = layer.columns();
    const Layer::Columns inBanks = banks.columns();
    columns.insert(columns.end(), inBanks.begin(), inBanks.end());
    scalarField shares(sites_.size(), Zero);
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
                    - columns[i].shareWeakerThan(pressure, *strength_,
                                                 layer.particleDensity());
        }
        shares[i] = 1 - kept;
    }
    scalarField onWalls(sites_.onWalls(shares));
    breakOffEdges(sites_.walls, sites_.walls.gather(layer.thickness()),
                  onWalls);
    return AllSites::joined(onWalls, sites_.inBanks(shares));
}

void Sootblowers::noteBlow(const wordList& names, scalar foulingTime)
{
    for (Blower& blower : blowers_)
    {
        blower.last = names.found(blower.name) ? foulingTime : blower.last;
    }
}

dictionary Sootblowers::state() const
{
    dictionary state;
    for (const Blower& blower : blowers_)
    {
        state.add(blower.name, blower.last);
    }
    return state;
}

} // namespace Foam::fireside
