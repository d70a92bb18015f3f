// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "cfb/fuel/FuelField.H"

namespace Foam::fireside
{

FuelField::FuelField(FuelFeed fuel, const Grid& grid, const HotLoop& loop,
                     const physics::BySize& diameters)
    : grid_(grid),
      loop_(loop),
      diameters_(diameters),
      sizes_(diameters.size()),
      char_(grid.newField("char_" + fuel.name, dimDensity, 0)),
      feed(std::move(fuel))
{
    for (Size& size : sizes_)
    {
        for (int part = 0; part < parts; ++part)
        {
            size.unknowns[part].reset(grid.newField("fuel", dimless, 0));
            size.unknowns[part]->checkOut();
            size.densities[part] = scalarField(grid.V.size(), Zero);
        }
    }
}

scalarField FuelField::supply(std::size_t size, Part part) const
{
    const FuelAnalysis& fuel = feed.analysis;
    const std::array<scalar, parts> fractions{fuel.moisture, fuel.volatiles,
                                              fuel.fixedCarbon};
    scalarField source(grid_.V.size(), Zero);
    feed.place.add(source, feed.flow * feed.shares[size] * fractions[part]);
    for (std::size_t coarser = size + 1; coarser < sizes_.size(); ++coarser)
    {
        if (const scalar rate = feed.comminution.rate(coarser, size); rate > 0)
        {
            source += rate * grid_.V * sizes_[coarser].densities[part];
        }
    }
    return source;
}

void FuelField::solveSize(const Surroundings& gas, std::size_t i,
                          const std::array<scalarField, parts>& heat,
                          const scalarField& steam, const scalarField& dioxide)
{
    const Bed& bed = gas.bed;
    const scalarField& V = grid_.V;
    Size& size = sizes_[i];
    const Recirculation routes(grid_, loop_, bed, i);
    const scalar breaking = feed.comminution.loss(i);

    // The unknown is the density divided by a weight. Most of the fuel that
    // leaves is returned, so its total mass would converge slowly. The overall
    // mass balance therefore sets that total.
    const auto solvePart = [&](Part part, const Links& links,
                               const scalarField& weight,
                               const scalarField& rate, const char* controls)
    {
        const scalarField source(supply(i, part));
        const scalar fed = gSum(source);
        volScalarField& unknown = *size.unknowns[part];
        scalarField& density = size.densities[part];
        if (fed <= 0)
        {
            return false;
        }
        const scalarField decay((rate + breaking) * V);
        grid_.solve(unknown, links,
                    scalarField(grid_.leaving(links)
                                + (decay + routes.suction) * weight + 1e-100),
                    scalarField(source + routes.of(density).returned),
                    controls);
        density = max(unknown.primitiveField(), 1e-30) * weight;
        const Recirculation::Flows flows = routes.of(density);
        const scalar factor = fed / (gSumProd(decay, density) + flows.lost());
        density *= factor;
        unknown.primitiveFieldRef() = density / weight;
        unknown.correctBoundaryConditions();
        losses.flyAsh[part] += factor * flows.flyAsh;
        losses.bottomAsh[part] += factor * flows.bottomAsh;
        return true;
    };

    const scalarField target(bed.shape(
        gas.updraught.entrainment(diameters_[i], feed.particleDensity)));
    const Links spreading(
        scalarField(feed.convection[i] * gas.solids.flows
                    * grid_.onFaces(scalarField(target / bed.density()))),
        grid_.conductance(target, gas.dispersion));
    const scalarField burns(feed.burningRate[i] * heat[fixedCarbon]);
    if (!solvePart(fixedCarbon, spreading, target,
                   scalarField(burns * pow(gas.O2, feed.combustion.c)
                               + feed.waterGas[i] * steam * gas.H2O
                               + feed.boudouard[i] * dioxide * gas.CO2),
                   "solver GAMG; smoother symGaussSeidel; tolerance 1e-12; "
                   "relTol 0.02; maxIter 10;"))
    {
        return;
    }
    const scalarField& carbon = size.densities[fixedCarbon];
    burning += burns * carbon;
    waterGas += feed.waterGas[i] * steam * carbon;
    boudouard += feed.boudouard[i] * dioxide * carbon;
    char_->primitiveFieldRef() += carbon;

    // The volatiles and the moisture are carried by the char's flows.
    const scalarField flows(
        grid_.flows(spreading, *size.unknowns[fixedCarbon]));
    const Links carried(flows, scalarField(flows.size(), Zero));
    const char* const sweeps = "solver smoothSolver; smoother symGaussSeidel; "
                               "tolerance 1e-12; relTol 0.02; maxIter 20;";
    const scalarField dries(feed.dryingRate[i] * heat[moisture]);
    solvePart(moisture, carried, carbon, dries, sweeps);
    drying += dries * size.densities[moisture];

    const scalarField dry(carbon + size.densities[volatiles]);
    const scalarField releases(
        feed.releaseRate[i] * heat[volatiles]
        * pow(dry / (dry + size.densities[moisture]), feed.devolatilisation.c));
    solvePart(volatiles, carried, carbon, releases, sweeps);
    release += releases * size.densities[volatiles];
}

void FuelField::solve(const Surroundings& gas)
{
    const label cells = grid_.V.size();
    for (scalarField* sum :
         {&drying, &release, &burning, &waterGas, &boudouard})
    {
        *sum = scalarField(cells, Zero);
    }
    char_->primitiveFieldRef() = 0;
    losses = {};

    // The parts of the rates that depend on the temperature alone
    std::array<scalarField, parts> heat{drying, drying, drying};
    scalarField steam(cells);
    scalarField dioxide(cells);
    forAll(gas.T, celli)
    {
        const scalar T = gas.T[celli];
        heat[moisture][celli] = feed.drying.ofTemperature(T);
        heat[volatiles][celli] = feed.devolatilisation.ofTemperature(T);
        heat[fixedCarbon][celli] = feed.combustion.ofTemperature(T);
        steam[celli] = physics::waterGasRate(T);
        dioxide[celli] = physics::boudouardRate(T);
    }
    for (std::size_t i = sizes_.size(); i-- > 0;)
    {
        solveSize(gas, i, heat, steam, dioxide);
    }
    char_->correctBoundaryConditions();
    charMass = gSumProd(grid_.V, char_->primitiveField());
}

} // namespace Foam::fireside
