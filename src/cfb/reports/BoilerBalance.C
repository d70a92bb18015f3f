// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "cfb/reports/BoilerBalance.H"

#include "cfb/boilerInput.H"
#include "common/output/CsvFile.H"
#include "common/output/runSummary.H"

#include <iomanip>

#include <sstream>

namespace Foam::fireside
{

namespace gas = physics::species;
namespace lime = physics::lime;
using physics::element::C;
using physics::element::S;

BoilerBalance::BoilerBalance(const Furnace& furnace)
    : furnace_(furnace),
      flueGas_(furnace.flueGas())
{
    for (const GasFeed& feed : furnace.gas.feeds)
    {
        physics::addTo(fed_, 1, physics::atomsIn(feed.moles));
        const scalar heat = furnace.properties.heatingValue(feed.moles);
        firingRate_ += feed.isRecirculated() ? 0 : heat;
        freshSulphur_ += feed.isRecirculated() ? 0
                                               : physics::atomsIn(feed.moles)[S]
                                                     * physics::atomicMasses[S];
        unburnt_ -= feed.isRecirculated() ? heat : 0;
    }
    unburnt_ += furnace.properties.heatingValue(flueGas_);
    for (const FuelField& fuel : furnace.fuels)
    {
        addFuel(fuel);
    }
}

void BoilerBalance::addFuel(const FuelField& field)
{
    const FuelAnalysis& fuel = field.feed.analysis;
    const scalar flow = field.feed.flow;
    physics::Elements water{};
    physics::addTo(water, 1 / physics::molarMasses[gas::H2O],
                   physics::speciesAtoms[gas::H2O]);
    physics::addTo(fed_, flow * fuel.dryAshFree(),
                   physics::atomsOf(fuel.ultimate));
    physics::addTo(fed_, flow * fuel.moisture, water);
    firingRate_ += flow * fuel.heatingValueAsFired();
    fuelCarbon_ += flow * fuel.dryAshFree() * fuel.ultimate[C];
    freshSulphur_ += flow * fuel.dryAshFree() * fuel.ultimate[S];

    const auto lose = [&](FuelField::Part part, const physics::Elements& atoms,
                          scalar formation)
    {
        const scalar lost =
            field.losses.flyAsh[part] + field.losses.bottomAsh[part];
        physics::addTo(inAsh_, lost, atoms);
        unburnt_ += lost * (formation - physics::productsEnthalpy(atoms));
    };
    lose(FuelField::moisture, water,
         physics::productsEnthalpy(water) - physics::waterLatentHeat);
    lose(FuelField::volatiles, physics::atomsOf(fuel.inVolatiles),
         fuel.volatilesFormationEnthalpy());
    lose(FuelField::fixedCarbon, physics::atomsOf(fuel.inChar), 0);
    flyChar_ += field.losses.flyAsh[FuelField::fixedCarbon];
    bottomChar_ += field.losses.bottomAsh[FuelField::fixedCarbon];
}

scalar BoilerBalance::elementError() const
{
    const Sorbents& sorbents = furnace_.sorbents;
    physics::Elements entering = fed_;
    physics::Elements leaving = physics::atomsIn(flueGas_);
    physics::addTo(leaving, 1, inAsh_);
    for (int c = 0; c < lime::compounds; ++c)
    {
        physics::addTo(entering, sorbents.fed[c], lime::atoms[c]);
        physics::addTo(leaving, sorbents.inAsh[c], lime::atoms[c]);
    }
    const scalar trace = 1e-6 * physics::total(flueGas_);
    const auto error = [&](scalar in, scalar out)
    { return mag(out - in) / (in + trace); };
    scalar worst = error(calciumIn(sorbents.fed), calciumIn(sorbents.inAsh));
    for (std::size_t i = 0; i < entering.size(); ++i)
    {
        worst = max(worst, error(entering[i], leaving[i]));
    }
    return worst;
}

scalar BoilerBalance::energyError() const
{
    const HeatAccount& heat = furnace_.energy.account;
    return mag(firingRate_ - unburnt_ + furnace_.sorbents.heatReleased()
               + heat.surplus())
           / max(firingRate_ + mag(heat.feeds) + mag(heat.sources), scalar(1));
}

std::vector<BoilerBalance::Line> BoilerBalance::sorbentLines() const
{
    const Sorbents& sorbents = furnace_.sorbents;
    const scalar calcium = calciumIn(sorbents.fed);
    const scalar captured = sorbents.atomsGained()[S];
    const scalar sulphur = freshSulphur_ / physics::atomicMasses[S];
    const auto over = [](scalar part, scalar whole)
    { return whole > 0 ? part / whole : 0; };
    return {
        {"", 0, "Sorbent"},
        {"calciumToSulphur", over(calcium, sulphur), "1"},
        {"sulphurCapture", over(captured, sulphur), "1"},
        {"calciumUtilisation", over(captured, calcium), "1"},
        {"carbonateInAsh", over(sorbents.inAsh[lime::CaCO3], calcium), "1"}};
}

std::vector<BoilerBalance::Line> BoilerBalance::lines() const
{
    const Bed& bed = furnace_.bed;
    const HeatAccount& heat = furnace_.energy.account;
    const scalarField& T = furnace_.energy.T();
    const scalar moles = physics::total(flueGas_);
    const scalar flyAsh =
        furnace_.solids.flyAsh * (1 - furnace_.loop.flyAshShare);
    const scalar bottomAsh = bed.inventory.bottomAsh();
    scalar recycled = 0;
    for (const GasFeed& feed : furnace_.gas.feeds)
    {
        recycled += feed.isRecirculated() ? feed.flow : 0;
    }
    scalar charMass = 0;
    for (const FuelField& fuel : furnace_.fuels)
    {
        charMass += fuel.charMass;
    }

    std::vector<Line> all{
        {"", 0, "Heat in"},
        {"firingRate", firingRate_, "W"},
        {"sensibleIn", heat.feeds, "W"},
        {"heatSources", heat.sources, "W"},
        {"sorbentHeat", furnace_.sorbents.heatReleased(), "W"},
        {"", 0, "Heat out"},
        {"wallDuty", heat.walls, "W"},
        {"separatorDuty", heat.separators, "W"},
        {"exchangerDuty", heat.exchangers, "W"},
        {"flueGasHeat", heat.flueGas, "W"},
        {"ashHeat", heat.flyAsh + heat.bottomAsh, "W"},
        {"unburnt", unburnt_, "W"},
        {"", 0, "Furnace"},
        {"bedTemperature", gSum(furnace_.grid.V * bed.denseShape() * T), "K"},
        {"exitTemperature", heat.exitTemperature, "K"},
        {"maxTemperature", gMax(T), "K"},
        {"velocity", furnace_.updraught.velocity, "m/s"},
        {"bedMass", bed.inventory.totalMass(), "kg"},
        {"charMass", charMass, "kg"},
        {"circulation", bed.inventory.circulation, "kg/s"},
        {"", 0, "Ash"},
        {"flyAsh", flyAsh, "kg/s"},
        {"bottomAsh", bottomAsh, "kg/s"},
        {"charInFlyAsh", flyChar_ / max(flyChar_ + flyAsh, VSMALL), "1"},
        {"charInBottomAsh", bottomChar_ / max(bottomChar_ + bottomAsh, VSMALL),
         "1"},
        {"carbonConversion",
         1 - inAsh_[C] * physics::atomicMasses[C] / max(fuelCarbon_, VSMALL),
         "1"},
        {"", 0, "Flue gas, with mole fractions in the wet gas"},
        {"flueGasFlow", physics::massOf(flueGas_), "kg/s"},
        {"stackGasFlow", physics::massOf(flueGas_) - recycled, "kg/s"},
        {"flueGasNormalFlow", physics::normalVolume * moles, "m3/s"}};
    for (const gas::Index i :
         {gas::O2, gas::CO2, gas::H2O, gas::SO2, gas::CO, gas::H2, gas::CH4})
    {
        all.push_back({word("flue") + physics::speciesNames[i],
                       flueGas_[i] / moles, "1"});
    }
    const std::vector<Line> ofSorbent = sorbentLines();
    all.insert(all.end(), ofSorbent.begin(), ofSorbent.end());
    all.insert(all.end(), {{"", 0, "Errors"},
                           {"elementBalanceError", elementError(), "1"},
                           {"energyBalanceError", energyError(), "1"}});
    return all;
}

void BoilerBalance::report(const std::vector<Line>& more) const
{
    std::vector<Line> all = lines();
    all.insert(all.end(), more.begin(), more.end());
    const fvMesh& mesh = furnace_.grid.mesh;
    std::ostringstream page;
    std::string header = "time";
    CsvFile::Cells values;
    for (const auto& [name, value, unit] : all)
    {
        if (name.empty())
        {
            page << unit << '\n';
            continue;
        }
        page << "    " << std::left << std::setw(22) << name.c_str()
             << std::right << std::setw(13) << value
             << (unit == "1" ? "" : "  " + unit) << '\n';
        header += ',' + name;
        values.emplace_back(value);
    }
    Info << nl << page.str().c_str() << endl;
    if (unburnt_ > 0.02 * firingRate_ && firingRate() > 0)
    {
        Caution() << 100 * unburnt_ / firingRate_
                  << "% of the fuel's heat leaves unburnt. "
                  << "Check that there is enough air, and that it mixes with "
                     "the fuel.";
    }
    CsvFile(mesh, "boilerBalance", header).row(mesh.time().value(), values);

    const Walls& walls = furnace_.energy.walls;
    CsvFile duties(mesh, "wallDuties", "time,patch,duty");
    forAll(walls.names, i)
    {
        duties.row(mesh.time().value(), walls.names[i], walls.duties[i]);
    }
}

} // namespace Foam::fireside
