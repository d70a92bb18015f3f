// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "cfb/gas/NitrogenOxides.H"

#include "cfb/boilerInput.H"
#include "common/numerics/ranks.H"
#include "common/numerics/scratchFields.H"
#include "common/output/CsvFile.H"

namespace Foam::fireside
{

namespace nitrogen = physics::nitrogen;
using nitrogen::carried;

namespace
{

nitrogen::Laws readNitrogenLaws(const dictionary& dict)
{
    nitrogen::Laws laws;
    wordList keys{"charOxidised", "NOYieldOnCaO", "inFeeds"};
    for (const nitrogen::Constant* constant : laws.constants())
    {
        keys.append(constant->name);
    }
    const Input input(dict, keys);
    laws.charOxidised =
        input.number("charOxidised", range::fraction, laws.charOxidised);
    laws.NOYieldOnCaO =
        input.number("NOYieldOnCaO", range::fraction, laws.NOYieldOnCaO);
    for (nitrogen::Constant* constant : laws.constants())
    {
        const dictionary entries = input.optionalDict(constant->name);
        const Input given(entries, {"A", "Ta"});
        constant->A = given.number("A", range::nonNegative, constant->A);
        constant->Ta = given.number(
            "Ta", {-2e4, true, 1e5, true, "a number from -2e4 to 1e5, in K"},
            constant->Ta);
    }
    return laws;
}

} // namespace

NitrogenOxides::NitrogenOxides(const Furnace& furnace, const dictionary& dict)
    : furnace_(furnace),
      laws_(readNitrogenLaws(dict)),
      contents_(carried)
{
    readFeeds(Input(dict).optionalDict("inFeeds"));
    forAll(contents_, gas)
    {
        contents_.set(gas, furnace.grid.newField("content", dimless, 0));
        contents_[gas].checkOut();
    }
}

void NitrogenOxides::readFeeds(const dictionary& dict)
{
    wordList names;
    for (const GasFeed& feed : furnace_.gas.feeds)
    {
        names.append(feed.name);
    }
    const Input input(dict, names);
    constexpr Range trace{0, true, 0.05, true, "a mole fraction up to 0.05"};
    for (const word& name : names)
    {
        const dictionary entries = input.optionalDict(name);
        const Input traces(entries, wordsOf(nitrogen::gasNames));
        Amounts& fractions = given_.emplace_back();
        for (int gas = 0; !entries.empty() && gas < carried; ++gas)
        {
            fractions[gas] = traces.number(nitrogen::gasNames[gas], trace, 0);
        }
    }
}

void NitrogenOxides::gatherCells()
{
    using physics::element::N;
    namespace species = physics::species;
    const Furnace& furnace = furnace_;
    const scalarField& T = furnace.energy.T();
    const scalarField lime(furnace.sorbents.density(physics::lime::CaO));
    const scalar molesOfN = 1e3 / physics::atomicMasses[N];
    density_.setSize(T.size());
    forAll(T, i)
    {
        const physics::Species c = furnace.gas.concentrations(i, T[i]);
        density_[i] = physics::massOf(c);
        nitrogen::Cell cell{};
        cell.T = T[i];
        cell.O2 = c[species::O2];
        cell.CO = c[species::CO];
        cell.H2O = c[species::H2O];
        cell.gasFraction =
            1 - furnace.bed.density()[i] / furnace.bed.particleDensity;
        cell.CaO = lime[i];
        for (std::size_t f = 0; f < furnace.fuels.size(); ++f)
        {
            const FuelField& fuel = furnace.fuels[f];
            const FuelAnalysis& analysis = fuel.feed.analysis;
            const auto& [burnt, bySteam, byCO2] = furnace.gas.charTaken[f][i];
            const scalar volatiles =
                molesOfN * analysis.inVolatiles[N] * fuel.release[i];
            cell.volatileHCN += fuel.feed.volatileHCN * volatiles;
            cell.volatileNH3 += (1 - fuel.feed.volatileHCN) * volatiles;
            cell.burntN += molesOfN * analysis.inChar[N] * burnt;
            cell.gasifiedN += molesOfN * analysis.inChar[N] * (bySteam + byCO2);
            cell.charFraction +=
                fuel.charDensity()[i] / fuel.feed.particleDensity;
        }
        kinetics_.emplace_back(laws_, cell);
        released_ += 1e-3 * furnace.grid.V[i]
                     * (cell.volatileHCN + cell.volatileNH3 + cell.burntN
                        + cell.gasifiedN);
    }
    reduce(released_, sumOp<scalar>());
}

NitrogenOxides::Amounts NitrogenOxides::concentrations(label celli) const
{
    Amounts c{};
    for (int gas = 0; gas < carried; ++gas)
    {
        c[gas] = max(contents_[gas][celli] * density_[celli], 1e-20);
    }
    return c;
}

NitrogenOxides::Amounts NitrogenOxides::broughtBy(std::size_t feed) const
{
    const GasFeed& own = furnace_.gas.feeds[feed];
    Amounts moles{};
    for (int gas = 0; gas < carried; ++gas)
    {
        moles[gas] = given_[feed][gas] * physics::total(own.moles)
                     + own.followedShare() * leaving[gas];
    }
    return moles;
}

void NitrogenOxides::solveGas(int gas, const Links& links,
                              const scalarField& leavingCell)
{
    const Grid& grid = furnace_.grid;
    scalarField diagonal(leavingCell);
    scalarField source(diagonal.size(), Zero);
    forAll(source, i)
    {
        const Amounts c = concentrations(i);
        const nitrogen::PathRates rates = kinetics_[i].rates(c);
        for (std::size_t p = 0; p < nitrogen::paths.size(); ++p)
        {
            // A path that consumes this gas is an implicit sink.
            const scalar gain =
                1e-3 * grid.V[i] * nitrogen::paths[p].gives[gas] * rates[p];
            source[i] += max(gain, scalar(0));
            diagonal[i] -= min(gain, scalar(0)) * density_[i] / c[gas];
        }
    }
    for (std::size_t feed = 0; feed < given_.size(); ++feed)
    {
        furnace_.gas.feeds[feed].place.add(source, broughtBy(feed)[gas]);
    }
    // Where a gas is all but gone the diagonal is vast, and would hide the
    // residual from any absolute tolerance.
    grid.solve(contents_[gas], links, diagonal, source,
               "solver PBiCGStab; preconditioner DILU; tolerance 0; "
               "relTol 0.02; maxIter 100;");
}

void NitrogenOxides::takeAccount()
{
    const Grid& grid = furnace_.grid;
    scalarField sums(label(nitrogen::paths.size()), Zero);
    forAll(grid.V, i)
    {
        const nitrogen::PathRates rates = kinetics_[i].rates(concentrations(i));
        forAll(sums, p)
        {
            sums[p] += 1e-3 * grid.V[i] * rates[p];
        }
    }
    sumOverRanks(sums);
    std::copy(sums.begin(), sums.end(), pathRates.begin());

    const scalarField exits(grid.outflow(furnace_.flow.exits));
    forAll(contents_, gas)
    {
        leaving[gas] = gSumProd(exits, contents_[gas].primitiveField());
    }
    fed = {};
    for (std::size_t feed = 0; feed < given_.size(); ++feed)
    {
        const Amounts moles = broughtBy(feed);

        for (int gas = 0; gas < carried; ++gas)
        {
            fed[gas] += moles[gas];
        }
    }
}

scalar NitrogenOxides::balanceError() const
{
    scalar in = released_;
    scalar out = 0;
    for (int gas = 0; gas < carried; ++gas)
    {
        in += nitrogen::atoms[gas] * fed[gas];
        out += nitrogen::atoms[gas] * leaving[gas];
    }
    for (std::size_t p = 0; p < nitrogen::paths.size(); ++p)
    {
        out += 2 * nitrogen::paths[p].gives[nitrogen::N2] * pathRates[p];
    }
    return in > 0 ? mag(out - in) / in : 0;
}

bool NitrogenOxides::solve()
{
    gatherCells();
    const Grid& grid = furnace_.grid;
    const Links links(furnace_.gasLinks());
    const scalarField leavingCell(grid.leaving(links)
                                  + grid.outflow(furnace_.flow.exits));
    constexpr int most = 500;
    for (int iteration = 1; iteration <= most; ++iteration)
    {
        const Amounts before = leaving;
        for (int gas = 0; gas < carried; ++gas)
        {
            solveGas(gas, links, leavingCell);
        }
        takeAccount();
        scalar change = 0;
        for (int gas = 0; gas < carried; ++gas)
        {
            change =
                max(change, mag(leaving[gas] - before[gas])
                                / (leaving[gas] + 1e-9 * released_ + 1e-20));
        }
        if (change < 1e-5 && balanceError() < 1e-6)
        {
            Info << "The nitrogen oxides took " << iteration << " iterations."
                 << endl;
            return true;
        }
    }
    return false;
}

void NitrogenOxides::write() const
{
    const fvMesh& mesh = furnace_.grid.mesh;
    forAll(contents_, gas)
    {
        scalarField X(max(contents_[gas].primitiveField(), scalar(0)));
        forAll(X, i)
        {
            X[i] /= physics::total(furnace_.gas.contents[i]);
        }
        writeCells(mesh, nitrogen::gasNames[gas], dimless, X);
    }

    CsvFile file(mesh, "nitrogenPaths", "time,source,HCN,NH3,NO,N2O,N2");
    const auto row = [&](const word& name, scalar factor, const auto& amounts)
    {
        CsvFile::Cells cells(carried + 1, 0.0);
        std::transform(amounts.begin(), amounts.end(), cells.begin(),
                       [&](scalar amount) { return factor * amount + 0; });
        file.row(mesh.time().value(), name, cells);
    };
    row("feeds", 1, fed);
    for (std::size_t p = 0; p < nitrogen::paths.size(); ++p)
    {
        row(nitrogen::paths[p].name, pathRates[p], nitrogen::paths[p].gives);
    }
    row("flueGas", -1, leaving);
}

} // namespace Foam::fireside
