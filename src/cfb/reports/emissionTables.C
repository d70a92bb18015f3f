// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "cfb/reports/emissionTables.H"

#include "common/output/CsvFile.H"

#include <IOmanip.H>

namespace Foam::fireside
{

namespace gas = physics::species;
using physics::Species;

namespace
{

//- kmol/s
Species fedGas(const Furnace& furnace, bool isRecirculated)
{
    Species moles{};
    for (const GasFeed& feed : furnace.gas.feeds)
    {
        physics::addTo(moles, feed.isRecirculated() == isRecirculated,
                       feed.moles);
    }
    return moles;
}

} // namespace

void writeGasBudgets(const Furnace& furnace)
{
    const scalarField& V = furnace.grid.V;
    const auto integral = [&](const auto& rateIn)
    {
        scalar sum = 0;
        forAll(V, i)
        {
            sum += V[i] * rateIn(i);
        }
        return returnReduce(sum, sumOp<scalar>());
    };

    Species volatiles{}, burning{}, gasification{}, oxidation{};
    for (std::size_t f = 0; f < furnace.fuels.size(); ++f)
    {
        const FuelField& fuel = furnace.fuels[f];
        const auto taken = [&](int agent)
        {
            return integral([&](label i)
                            { return furnace.gas.charTaken[f][i][agent]; });
        };
        physics::addTo(volatiles, gSumProd(V, fuel.release),
                       fuel.feed.released);
        physics::addTo(burning, taken(0), fuel.feed.burnt);
        physics::addTo(gasification, taken(1), fuel.feed.bySteam);
        physics::addTo(gasification, taken(2), fuel.feed.byCO2);
    }
    for (std::size_t r = 0; r < physics::oxidations.size(); ++r)
    {
        const scalar rate =
            integral([&](label i) { return furnace.gas.cell(i).oxidised[r]; });
        for (const auto& [product, count] : physics::oxidations[r].products)
        {
            oxidation[product] += count * rate;
        }
    }

    const fvMesh& mesh = furnace.grid.mesh;
    CsvFile file(mesh, "gasBudgets", "time,source,SO2,CO2");
    const auto row = [&](const word& name, scalar factor, const Species& moles)
    {
        file.row(mesh.time().value(), name, factor * moles[gas::SO2] + 0,
                 factor * moles[gas::CO2] + 0);
    };
    row("feeds", 1, fedGas(furnace, false));
    row("recirculated", 1, fedGas(furnace, true));
    row("volatiles", 1, volatiles);
    row("charCombustion", 1, burning);
    row("gasification", 1, gasification);
    row("gasCombustion", 1, oxidation);
    row("shift", integral([&](label i) { return furnace.gas.cell(i).shifted; }),
        {0, 1});
    for (int r = 0; r < physics::lime::reactions; ++r)
    {
        row(physics::lime::reactionNames[r],
            gSumProd(V, furnace.sorbents.rate(r)), physics::lime::gases[r]);
    }
    row("flueGas", -1, furnace.flueGas());
}

Emissions::Emissions(const Furnace& furnace)
    : furnace_(furnace),
      referenceOxygen_(furnace.input().number(
          "referenceOxygen", {0, true, 0.2, true, "a mole fraction up to 0.2"},
          0.06))
{
}

void Emissions::report(scalar firingRate,
                       const std::optional<NitrogenOxides>& nitrogen) const
{
    const Species flueGas = furnace_.flueGas();
    const Species back = fedGas(furnace_, true);
    const scalar wet = physics::total(flueGas);
    const scalar dry = wet - flueGas[gas::H2O];
    const scalar toStack = 1 - (physics::total(back) - back[gas::H2O]) / dry;
    const scalar air = physics::dryAir[gas::O2];
    const scalar used = air - flueGas[gas::O2] / dry;

    const fvMesh& mesh = furnace_.grid.mesh;
    CsvFile file(mesh, "emissions",
                 "time,source,ppmWet,ppmDry,ppmAtReference,"
                 "mgPerNm3AtReference,mgPerMJ");
    Info << "Emissions: ppm wet and dry; ppm and mg/Nm3, dry at "
         << 100 * referenceOxygen_ << "% O2; mg/MJ" << nl;
    const auto row =
        [&](const word& name, scalar molarMass, scalar leaving, scalar emitted)
    {
        CsvFile::Cells cells{
            1e6 * leaving / wet, 1e6 * leaving / dry, {}, {}, {}};
        if (used > 1e-3)
        {
            cells[2] = 1e6 * leaving / dry * (air - referenceOxygen_) / used;
            cells[3] = *cells[2] * molarMass / physics::normalVolume;
        }
        if (firingRate > 0)
        {
            cells[4] = 1e12 * emitted * molarMass / firingRate;
        }
        file.row(mesh.time().value(), name, cells);
        Info << setw(11) << name;
        for (const auto& cell : cells)
        {
            Info << setw(13) << (cell ? Foam::name(*cell) : word("-"));
        }
        Info << nl;
    };
    for (const gas::Index i : {gas::SO2, gas::H2S, gas::CO})
    {
        row(physics::speciesNames[i], physics::molarMasses[i], flueGas[i],
            flueGas[i] - back[i]);
    }
    namespace N = physics::nitrogen;
    for (int i = 0; nitrogen && i < N::carried; ++i)
    {
        row(N::gasNames[i], N::molarMasses[i], nitrogen->leaving[i],
            toStack * nitrogen->leaving[i]);
    }
    if (nitrogen)
    {
        row("NOasNO2", 46.005, nitrogen->leaving[N::NO],
            toStack * nitrogen->leaving[N::NO]);
    }
    Info << endl;
}

} // namespace Foam::fireside
