// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "cfb/solids/Bed.H"

#include "cfb/boilerInput.H"
#include "common/output/runSummary.H"
#include "physics/constants.H"

namespace Foam::fireside
{

namespace
{

constexpr scalar packed = 0.6; // the greatest volume fraction

scalar upperCrossSection(const Grid& grid)
{
    // The weight rises from zero at half height, so round-off cannot decide
    // whether a whole layer of cells counts.
    const scalarField weight(max(grid.heights / grid.height - 0.5, scalar(0)));
    return gSumProd(grid.V, weight) * 8 / grid.height;
}

} // namespace

wordList InertFeed::keys()
{
    return {"flow",       "temperature",   "points",   "patches",
            "sizeShares", "fragmentation", "attrition"};
}

InertFeed InertFeed::read(const word& name, const Grid& grid,
                          const Input& input)
{
    return {name, input.number("flow", range::positive),
            input.number("temperature", kelvin, referenceTemperature),
            FeedCells(grid, input)};
}

Bed::Bed(const Grid& grid, const HotLoop& loop, const Input& boiler,
         const physics::BySize& sizes)
    : grid_(grid),
      loop_(loop),
      input_(boiler.subDict("bed"),
             {"particleDensity", "Cp", "mass", "bottomAshFlow", "pressures",
              "topDensity", "transitionDecay", "diluteDecay", "netFlux",
              "circulationFactor", "circulatingSize"}),
      sizes_(sizes),
      circulatingSize_(input_.number(
          "circulatingSize",
          {1e-5, true, 1e-2, true, "a number from 1e-5 to 0.01, in m"}, 2e-4)),
      density_(grid.newField("solidsDensity", dimDensity, 0)),
      particleDensity(input_.number(
          "particleDensity",
          {100, true, 1e4, true, "a number from 100 to 1e4, in kg/m3"}, 2500)),
      Cp(input_.number(
          "Cp", {100, true, 1e4, true, "a number from 100 to 1e4, in J/(kg K)"},
          1150)),
      crossSection(upperCrossSection(grid))
{
    profile_.height = grid.height;
    input_.has("pressures") ? fitProfile() : readProfile();

    denseShape_.setSize(grid.V.size());
    diluteShape_.setSize(grid.V.size());
    forAll(grid.heights, i)
    {
        denseShape_[i] = profile_.denseShape(grid.heights[i]);
        diluteShape_[i] = profile_.diluteShape(grid.heights[i]);
    }
    const scalar denseVolume = gSumProd(grid.V, denseShape_);
    const scalar diluteVolume = gSumProd(grid.V, diluteShape_);
    denseShape_ /= denseVolume;
    diluteShape_ /= diluteVolume;
    inventory.diluteMass = particleDensity * profile_.top * diluteVolume;
    if (input_.has("pressures"))
    {
        mass_ = inventory.diluteMass
                + particleDensity * profile_.dense * denseVolume;
    }
    const scalar least = 1.01 * inventory.diluteMass;
    if (least > greatestMass()
        || (mass_ && (*mass_ < least || *mass_ > greatestMass())))
    {
        input_.refuse(input_.has("pressures") ? "pressures"
                      : mass_                 ? "mass"
                                              : "topDensity",
                      "does not fit the profile of the solids' density. The "
                      "dilute part alone needs a bed of "
                          + name(least)
                          + " kg, and the bottom is fully packed at "
                          + name(greatestMass()) + " kg");
    }

    if (input_.has("netFlux") && input_.either("netFlux", "circulationFactor"))
    {
        netFlux_ = input_.number("netFlux", range::positive);
    }
    else
    {
        circulationFactor_ =
            input_.number("circulationFactor", range::positive, 0.5);
    }
    inventory.drained = loop.drained;
    inventory.denseAtDrain = loop.drain.mean(denseShape_);
    inventory.diluteAtDrain = loop.drain.mean(diluteShape_);
}

void Bed::readProfile()
{
    profile_.top =
        input_.number("topDensity", range::positive) / particleDensity;
    profile_.transitionDecay = input_.number(
        "transitionDecay",
        {0.05, true, 10, true, "a number from 0.05 to 10, in 1/m"}, 1.5);
    profile_.diluteDecay =
        input_.number("diluteDecay",
                      {0, true, 1, true, "a number from 0 to 1, in 1/m"}, 0.04);
    const bool byMass = input_.either("mass", "bottomAshFlow");
    (byMass ? mass_ : bottomAsh_) =
        input_.number(byMass ? "mass" : "bottomAshFlow", range::positive);
}

void Bed::fitProfile()
{
    for (const word key : {"mass", "bottomAshFlow", "topDensity",
                           "transitionDecay", "diluteDecay"})
    {
        if (input_.has(key))
        {
            input_.refuse(key, "cannot be given along with 'pressures'");
        }
    }
    const Input taps(input_.subDict("pressures"),
                     {"heights", "values", "lift"});
    const scalarList heights = risingHeights(taps, "heights");
    if (heights.size() < 5 || heights.last() > grid_.height)
    {
        taps.refuse("heights",
                    "must have five taps or more, all below the roof");
    }
    const scalarList values =
        oneOrEach(taps, "values", range::any, heights.size());
    const scalar lift = taps.number("lift", range::any, 0.87);
    for (label i = 1; i < heights.size(); ++i)
    {
        if (values[i] - values[i - 1]
            >= physics::earthGravity * lift * (heights[i] - heights[i - 1]))
        {
            taps.refuse("values", "leaves no solids below the tap at "
                                      + name(heights[i]) + " m");
        }
    }
    profile_ = physics::SolidsProfile::fitted(
        {heights.begin(), heights.end()}, {values.begin(), values.end()},
        grid_.height, particleDensity, lift);
    if (profile_.top <= 0)
    {
        taps.refuse("values", "gives no solids at the top. Add a tap there");
    }
    for (label i = 1; i < heights.size(); ++i)
    {
        const scalar span = heights[i] - heights[i - 1];
        const scalar measured =
            (values[i - 1] - values[i]) / (physics::earthGravity * span) + lift;
        const scalar fitted =
            particleDensity * profile_.meanOver(heights[i - 1], span);
        if (mag(fitted / measured - 1) > 0.3)
        {
            Caution() << "Below the tap at " << heights[i]
                      << " m the pressures, in Pa, give " << measured
                      << " kg/m3, but the profile has " << fitted << '.';
        }
    }
    Info << "    From the pressures: topDensity "
         << particleDensity * profile_.top << "; transitionDecay "
         << profile_.transitionDecay << "; diluteDecay " << profile_.diluteDecay
         << ';' << nl;
}

scalar Bed::greatestMass() const
{
    return inventory.diluteMass
           + (packed * particleDensity
              - inventory.diluteMass * gMax(diluteShape_))
                 / gMax(denseShape_);
}

void Bed::addFeed(InertFeed feed, const Input& input)
{
    // The reports tell the bed's materials apart by name alone.
    if (std::any_of(feeds.begin(), feeds.end(),
                    [&](const InertFeed& other)
                    { return other.name == feed.name; }))
    {
        input.refuse("sizeShares", "belongs to a second feed named " + feed.name
                                       + ". Give each fuel, inert and sorbent "
                                         "a name of its own");
    }
    physics::BySize flows = sizeShares(input, sizes_);
    for (double& flow : flows)
    {
        flow *= feed.flow;
    }
    inventory.materials.push_back({flows,
                                   comminution(input, sizes_.size(), 2e-6),
                                   physics::BySize(flows.size(), 1)});
    feeds.push_back(std::move(feed));
}

void Bed::checkVelocity(const Updraught& gas, const Input& boiler) const
{
    const scalar least =
        gas.terminalVelocity(circulatingSize_, particleDensity);
    if (gas.velocity <= least)
    {
        boiler.refuse("gases", "gives a velocity of " + name(gas.velocity)
                                   + " m/s, which is too low to circulate the "
                                     "bed: its circulatingSize falls at "
                                   + name(least) + " m/s");
    }
}

void Bed::findCirculation(const Updraught& gas)
{
    const scalar slip =
        gas.velocity * gas.entrainment(circulatingSize_, particleDensity);
    inventory.circulation = crossSection
                            * (netFlux_ ? *netFlux_
                                        : circulationFactor_ * particleDensity
                                              * profile_.top * slip);

    // The circulation is divided among the separators by the solids' density at
    // their outlets. The first iteration uses the dilute profile.
    const scalarField& weights = exitVelocity > 0 ? density() : diluteShape_;
    exitVelocity = 1;
    inventory.escaping.assign(sizes_.size(), 0);
    scalar all = 0;
    for (const Separator& separator : loop_.separators)
    {
        const scalar own = reaching(separator, weights);
        all += own;
        for (std::size_t i = 0; i < sizes_.size(); ++i)
        {
            inventory.escaping[i] += own * (1 - separator.efficiencies[i]);
        }
    }
    for (double& share : inventory.escaping)
    {
        share *= (1 - loop_.flyAshShare) / all;
    }
}

void Bed::update(const Updraught& gas)
{
    inventory.entrainment.clear();
    for (const double size : sizes_)
    {
        inventory.entrainment.push_back(gas.entrainment(size, particleDensity));
    }
    findCirculation(gas);
    if (bottomAsh_)
    {
        inventory.solveForBottomAsh(*bottomAsh_, greatestMass());
    }
    else if (mass_)
    {
        inventory.solveForMass(*mass_);
    }

    const scalar dense =
        max(mass_.value_or(inventory.totalMass()) - inventory.diluteMass,
            scalar(0));
    density_->primitiveFieldRef() =
        dense * denseShape_ + inventory.diluteMass * diluteShape_;
    density_->correctBoundaryConditions();

    scalar atUnitSpeed = 0;
    for (const Separator& separator : loop_.separators)
    {
        atUnitSpeed += reaching(separator, density());
    }
    exitVelocity = inventory.circulation / atUnitSpeed;
}

void Bed::checkInventory() const
{
    scalar fed = 0;
    for (const InertFeed& feed : feeds)
    {
        fed += feed.flow;
    }
    if (bottomAsh_ && mag(inventory.bottomAsh() / *bottomAsh_ - 1) > 1e-4)
    {
        input_.refuse("bottomAshFlow",
                      "cannot be reached. The nearest possible flow is "
                          + name(inventory.bottomAsh())
                          + " kg/s, with a bed of "
                          + name(inventory.totalMass()) + " kg, of the "
                          + name(fed) + " kg/s of solids that enter");
    }
    if (mass_ && mag(inventory.totalMass() / *mass_ - 1) > 1e-4)
    {
        input_.refuse(input_.has("mass") ? "mass" : "pressures",
                      "asks for a bed of " + name(*mass_) + " kg, but the "
                          + name(fed) + " kg/s of solids keep only "
                          + name(inventory.totalMass())
                          + " kg in it, because too much leaves as fly ash. "
                            "Add sand under inerts, or improve the separators");
    }
}

scalarField Bed::shape(scalar entrainment) const
{
    const scalar dilute = inventory.diluteShare(entrainment);
    return scalarField((1 - dilute) * denseShape_ + dilute * diluteShape_);
}

scalar Bed::reaching(const Separator& separator,
                     const scalarField& density) const
{
    scalar flow = 0;
    for (const label facei : separator.faces)
    {
        flow += exitRate(facei) * density[grid_.mesh.faceOwner()[facei]];
    }
    return returnReduce(flow, sumOp<scalar>());
}

scalar Bed::efficiency(const Separator& separator) const
{
    scalar lost = 0;
    for (std::size_t i = 0; i < sizes_.size(); ++i)
    {
        lost += (1 - separator.efficiencies[i]) * inventory.toSeparators(i);
    }
    return 1 - lost / inventory.circulation;
}

} // namespace Foam::fireside
