// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "cfb/Furnace.H"

#include "cfb/boilerInput.H"
#include "common/input/properties.H"
#include "common/numerics/scratchFields.H"
#include "physics/constants.H"

namespace Foam::fireside
{

namespace
{

physics::BySize readSizes(const Input& input)
{
    if (!input.has("sizes"))
    {
        return {32e-6, 94e-6, 153e-6, 340e-6, 1250e-6, 4000e-6};
    }
    const scalarList sizes = risingHeights(input, "sizes");
    if (sizes.size() > 50 || sizes.first() < 1e-6 || sizes.last() > 0.2)
    {
        input.refuse("sizes",
                     "must be up to 50 diameters from 1e-6 to 0.2, in m");
    }
    return {sizes.begin(), sizes.end()};
}

} // namespace

Furnace::Furnace(const fvMesh& mesh)
    : dict_(IOobject("boilerProperties", mesh.time().constant(), mesh,
                     IOobject::MUST_READ)),
      input_(dict_, {"sizes",          "pressure",       "fuels",
                     "inerts",         "gases",          "bed",
                     "bottomAsh",      "flyAsh",         "separators",
                     "walls",          "wallLayer",      "heatTransfer",
                     "heatSources",    "dispersion",     "drag",
                     "reactions",      "tolerances",     "sorbents",
                     "nitrogenOxides", "referenceOxygen"}),
      dispersions_(input_.optionalDict("dispersion")),
      gasDispersion_(Input(dispersions_, {"gas", "fuel", "solids", "sorbent"})
                         .optionalDict("gas"),
                     0.07, 0.07),
      fuelDispersion_(Input(dispersions_).optionalDict("fuel"), 0.2, 1),
      sizes(readSizes(input_)),
      grid(mesh),
      properties(input_.number(
          "pressure", {5e4, true, 5e6, true, "a number from 5e4 to 5e6, in Pa"},
          physics::atmosphere)),
      loop(grid, input_, sizes),
      bed(grid, loop, input_, sizes),
      layer(grid, input_.optionalDict("wallLayer")),
      solids(grid, loop),
      sorbents(grid, loop, input_, Input(dispersions_).optionalDict("sorbent"),
               bed, sizes.size()),
      flow(grid, loop, input_),
      gas(grid, properties, input_),
      energy(grid, loop, properties, input_,
             Input(dispersions_).optionalDict("solids"))
{
    readSolids();
    for (int pass = 0; pass < 50; ++pass)
    {
        const physics::Species expected = expectedFlueGas();
        for (GasFeed& feed : gas.feeds)
        {
            feed.follow(expected);
        }
    }
    updraught = updraughtOf(expectedFlueGas(), 1123);
    bed.checkVelocity(updraught, input_);
    bed.update(updraught);
}

void Furnace::readSolids()
{
    const dictionary materials = caseProperties(grid.mesh);
    forEachIn(input_, "fuels",
              [&](const word& name, const dictionary& dict)
              {
                  const Input input(dict, FuelFeed::keys());
                  const FuelFeed& fuel =
                      fuels
                          .emplace_back(
                              FuelFeed(name, grid, input, sizes, materials),
                              grid, loop, sizes)
                          .feed;
                  if (fuel.analysis.ash > 0)
                  {
                      bed.addFeed(
                          {name, fuel.flow * fuel.analysis.ash,
                           fuel.temperature, fuel.place},
                          Input(input.subDict("ash"),
                                {"sizeShares", "fragmentation", "attrition"}));
                  }
              });
    forEachIn(input_, "inerts",
              [&](const word& name, const dictionary& dict)
              {
                  const Input input(dict, InertFeed::keys());
                  bed.addFeed(InertFeed::read(name, grid, input), input);
              });
    if (bed.feeds.empty())
    {
        input_.refuse(
            "inerts",
            "must have sand, since no fuel brings any ash for the bed");
    }
}

physics::Species Furnace::expectedFlueGas() const
{
    physics::Species moles{};
    for (const GasFeed& feed : gas.feeds)
    {
        physics::addTo(moles, 1, feed.moles);
    }
    for (const FuelField& field : fuels)
    {
        const FuelAnalysis& fuel = field.feed.analysis;
        physics::addTo(moles, field.feed.flow * fuel.dryAshFree(),
                       physics::burntGases(fuel.ultimate, 0));
        moles[physics::species::H2O] +=
            field.feed.flow * fuel.moisture
            / physics::molarMasses[physics::species::H2O];
    }
    moles[physics::species::O2] = std::max(moles[physics::species::O2], 0.0);
    return moles;
}

Updraught Furnace::updraughtOf(const physics::Species& flueGas, scalar T) const
{
    const scalar volume = properties.volume(flueGas, T);
    return {volume / bed.crossSection, physics::massOf(flueGas) / volume,
            properties.viscosity(flueGas, T)};
}

scalarField Furnace::gasDensity() const
{
    scalarField density(1 - bed.density() / bed.particleDensity);
    forAll(density, i)
    {
        density[i] /= properties.volume(gas.contents[i], energy.T()[i]);
    }
    return density;
}

void Furnace::iterate()
{
    const scalarField& T = energy.T();
    grid.forgetStalls();
    bed.update(updraught);
    layer.update(bed);
    const scalar inSorbent = sorbents.solve(bed, gas, T);
    solids.update(bed, layer, sorbents.massGain);

    const auto concentration = [&](label species)
    {
        return scalarField(properties.p / physics::gasConstantPerMol
                           * gas.moleFraction(species) / T);
    };
    const Surroundings around{bed,
                              solids,
                              updraught,
                              fuelDispersion_,
                              T,
                              concentration(physics::species::O2),
                              concentration(physics::species::H2O),
                              concentration(physics::species::CO2)};
    for (FuelField& fuel : fuels)
    {
        fuel.solve(around);
    }

    flow.update(bed, solids, gasDensity(), gasSource());
    const Links links(gasLinks());
    changes.moleFraction =
        max(gas.solve(links, flow, T, fuels, sorbents), inSorbent);
    changes.temperature =
        energy.solve({bed, layer, solids, flow, gas, fuels, sorbents}, links);

    const physics::Species leaving = flueGas();
    updraught = updraughtOf(leaving, energy.account.exitTemperature);
    for (GasFeed& feed : gas.feeds)
    {
        feed.follow(leaving);
    }
}

void Furnace::check() const
{
    grid.warnOfStalls();
    bed.checkVelocity(updraught, input_);
    bed.checkInventory();
}

void Furnace::writeFields() const
{
    const fvMesh& mesh = grid.mesh;
    writeCells<vector>(mesh, "U", dimVelocity,
                       grid.fluxDensity(flow.allFlows()) / gasDensity());
    writeCells<vector>(mesh, "solidsFlux", dimDensity * dimVelocity,
                       grid.fluxDensity(solids.allFlows(bed)));
    writeCells<scalar>(mesh, "wallLayerDownflow", dimMass / dimTime,
                       layer.downflow);
    writeCells<scalar>(mesh, "heatRelease", dimPower / dimVolume,
                       gas.heat / grid.V);

    scalarField drying(grid.V.size(), Zero);
    scalarField release(drying);
    for (const FuelField& fuel : fuels)
    {
        drying += fuel.drying;
        release += fuel.release;
    }
    writeCells<scalar>(mesh, "dryingRate", dimDensity / dimTime, drying);
    writeCells<scalar>(mesh, "devolatilisationRate", dimDensity / dimTime,
                       release);
    writeCells<scalar>(mesh, "charConversionRate", dimDensity / dimTime,
                       gas.charLoss / grid.V);

    namespace lime = physics::lime;
    for (int c = 0; !sorbents.all.empty() && c < lime::compounds; ++c)
    {
        writeCells(mesh, lime::compoundNames[c], dimDensity,
                   sorbents.density(c));
    }
    for (int r = 0; !sorbents.all.empty() && r < lime::reactions; ++r)
    {
        writeCells(mesh, lime::reactionNames[r] + word("Rate"),
                   dimMoles / dimVolume / dimTime, sorbents.rate(r));
    }
}

} // namespace Foam::fireside
