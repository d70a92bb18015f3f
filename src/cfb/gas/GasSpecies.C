// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "cfb/gas/GasSpecies.H"

#include "cfb/boilerInput.H"
#include "common/numerics/ranks.H"
#include "common/numerics/scratchFields.H"
#include "physics/constants.H"

namespace Foam::fireside
{

using physics::Species;
namespace gas = physics::species;

namespace
{

physics::GasLaws readLaws(const dictionary& dict)
{
    physics::GasLaws laws;
    const Input input(dict, {"CO", "H2", "CH4", "C2H4", "Cg", "H2S", "shift"});
    laws.shift = input.number("shift", range::nonNegative, laws.shift);
    for (std::size_t r = 0; r < laws.oxidation.size(); ++r)
    {
        const dictionary entries = input.optionalDict(
            physics::speciesNames[physics::oxidations[r].fuel]);
        const Input given(entries, {"k", "a", "b", "c", "d", "E"});
        constexpr Range order{0.1, true, 2, true, "a number from 0.1 to 2"};
        physics::GasLaw& law = laws.oxidation[r];
        law = {given.number("k", range::nonNegative, law.k),
               given.number("a", order, law.a),
               given.number("b", order, law.b),
               given.number("c", range::nonNegative, law.c),
               given.number("d", range::any, law.d),
               given.number(
                   "E",
                   {0, true, 1e6, true, "a number from 0 to 1e6, in J/mol"},
                   law.E)};
    }
    return laws;
}

//- The kmol in each kg
Species perMass(const Species& moles)
{
    Species result{};
    physics::addTo(result, 1 / physics::massOf(moles), moles);
    return result;
}

} // namespace

GasSpecies::GasSpecies(const Grid& grid, const GasProperties& properties,
                       const Input& boiler)
    : grid_(grid),
      properties_(properties),
      laws_(readLaws(boiler.optionalDict("reactions"))),
      fields_(gas::carried),
      memory_(grid.V.size()),
      contents(grid.V.size()),
      charLoss(grid.V.size(), Zero),
      heat(charLoss)
{
    forEachIn(boiler, "gases",
              [&](const word& name, const dictionary& dict)
              { feeds.emplace_back(name, grid, dict); });
    if (feeds.empty())
    {
        boiler.refuse(
            "gases", "must have a feed of air or oxygen, as in gases { primary "
                     "{ flow 10; temperature 450; patches (grid); } }");
    }

    Species flueGas{0.06, 0.12, 0.12};
    flueGas[gas::N2] = 0.7;
    forAll(fields_, s)
    {
        fields_.set(s, grid.newField(physics::speciesNames[s], dimless,
                                     flueGas[s], true));
        forAll(memory_, i)
        {
            memory_[i].X[s] = fields_[s][i];
        }
    }
    forAll(memory_, i)
    {
        contents[i] = perMass(memory_[i].X);
    }
}

Species GasSpecies::concentrations(label celli, scalar T) const
{
    Species moles{};
    physics::addTo(moles, properties_.p / (physics::gasConstantPerMol * T),
                   memory_[celli].X);
    return moles;
}

scalarField GasSpecies::fromFuels(const std::vector<FuelField>& fuels) const
{
    scalarField source(charLoss);
    for (const FuelField& fuel : fuels)
    {
        source += grid_.V * (fuel.drying + fuel.release);
    }
    return source;
}

scalarField GasSpecies::massSource(const std::vector<FuelField>& fuels) const
{
    scalarField source(fromFuels(fuels));
    for (const GasFeed& feed : feeds)
    {
        feed.place.add(source, feed.flow);
    }
    return source;
}

List<Species> GasSpecies::sources(const std::vector<FuelField>& fuels) const
{
    List<Species> inflow(grid_.V.size(), Species{});
    for (const GasFeed& feed : feeds)
    {
        feed.place.forEach([&](label i, scalar share)
                           { physics::addTo(inflow[i], share, feed.moles); });
    }
    for (const FuelField& fuel : fuels)
    {
        forAll(inflow, i)
        {
            physics::addTo(inflow[i], grid_.V[i] * fuel.release[i],
                           fuel.feed.released);
            inflow[i][gas::H2O] +=
                grid_.V[i] * fuel.drying[i] / physics::molarMasses[gas::H2O];
        }
    }
    return inflow;
}

List<Species> GasSpecies::withRemote(const Links& links,
                                     List<Species> inflow) const
{
    const fvMesh& mesh = grid_.mesh;
    for (const fvPatch& patch : mesh.boundary())
    {
        if (!patch.coupled())
        {
            continue;
        }
        List<Species> beyond(patch.size(), Species{});
        forAll(fields_, s)
        {
            const scalarField X(fields_[s]
                                    .boundaryField()[patch.index()]
                                    .patchNeighbourField());
            forAll(X, i)
            {
                beyond[i][s] = X[i];
            }
        }
        forAll(beyond, i)
        {
            physics::addTo(inflow[patch.faceCells()[i]],
                           links.back[patch.start() + i], perMass(beyond[i]));
        }
    }
    return inflow;
}

scalar GasSpecies::store()
{
    scalar change = 0;
    forAll(fields_, s)
    {
        scalarField& X = fields_[s].primitiveFieldRef();
        forAll(X, i)
        {
            change = max(change, mag(memory_[i].X[s] - X[i]));
            X[i] = memory_[i].X[s];
        }
        fields_[s].correctBoundaryConditions();
    }
    return change;
}

Species GasSpecies::entering(const Links& links, label celli,
                             const Species& fixed) const
{
    const fvMesh& mesh = grid_.mesh;
    const labelList& owner = mesh.faceOwner();
    const labelList& neighbour = mesh.faceNeighbour();
    const scalar perVolume = 1 / grid_.V[celli];
    Species sum{};
    physics::addTo(sum, perVolume, fixed);
    for (const label facei : mesh.cells()[celli])
    {
        if (facei < neighbour.size())
        {
            const bool owns = owner[facei] == celli;
            physics::addTo(
                sum,
                perVolume * (owns ? links.back[facei] : links.forth[facei]),
                contents[owns ? neighbour[facei] : owner[facei]]);
        }
    }
    return sum;
}

scalarField GasSpecies::burningOf(label species) const
{
    constexpr scalar trace = 1e-14; // kmol/kg
    scalarField burning(contents.size(), Zero);
    for (std::size_t r = 0; r < physics::oxidations.size(); ++r)
    {
        if (physics::oxidations[r].fuel == species)
        {
            forAll(burning, i)
            {
                burning[i] += grid_.V[i] * memory_[i].oxidised[r]
                              / (contents[i][species] + trace);
            }
        }
    }
    return burning;
}

void GasSpecies::catchUp(const Links& links, const List<Species>& fed,
                         const List<Species>& seen)
{
    // The inflow that a sweep has missed is carried as its products of
    // combustion, which no reaction changes. Its combustible gases are also
    // carried unburnt, because in a plume with no oxygen a sweep would move
    // them by only one cell.
    const List<Species> fixed = withRemote(links, fed);
    scalarField diagonal(grid_.entering(links) + charLoss);
    List<scalarField> unseen(gas::carried, scalarField(fed.size()));
    forAll(fed, i)
    {
        diagonal[i] += physics::massOf(fed[i]);
        Species missed = entering(links, i, fixed[i]);
        physics::addTo(missed, -1, seen[i]);
        Species carried = missed;
        physics::burnOut(carried);
        for (const auto& oxidation : physics::oxidations)
        {
            carried[oxidation.fuel] = missed[oxidation.fuel];
        }
        forAll(unseen, s)
        {
            unseen[s][i] = grid_.V[i] * carried[s];
        }
    }

    List<Species> changes(fed.size(), Species{});
    volScalarField correction(cellField(grid_.mesh, "correction"));
    forAll(unseen, s)
    {
        correction == dimensionedScalar(dimless, Zero);
        grid_.solve(correction, links, scalarField(diagonal + burningOf(s)),
                    unseen[s],
                    "solver GAMG; smoother symGaussSeidel; tolerance 1e-6; "
                    "relTol 0.05; maxIter 10;");
        forAll(changes, i)
        {
            changes[i][s] = correction[i];
        }
    }
    forAll(contents, i)
    {
        contents[i] = perMass(physics::corrected(contents[i], changes[i]));
        memory_[i].X = {};
        physics::addTo(memory_[i].X, 1 / physics::total(contents[i]),
                       contents[i]);
    }
}

scalar GasSpecies::solve(const Links& links, const GasFlow& flow,
                         const scalarField& T,
                         const std::vector<FuelField>& fuels,
                         Sorbents& sorbents)
{
    charTaken.resize(fuels.size(), List<std::array<double, 3>>(T.size()));

    std::vector<physics::CharStock> chars;
    std::vector<scalar> heatOfRelease;
    for (const FuelField& fuel : fuels)
    {
        const FuelFeed& feed = fuel.feed;
        chars.push_back(
            {&feed.burnt, &feed.bySteam, &feed.byCO2, feed.combustion.c});
        heatOfRelease.push_back(feed.analysis.volatilesFormationEnthalpy()
                                - properties_.formation(feed.released));
    }

    // The steam's data and the heating values differ in their fifth digit.
    const scalar heatOfDrying =
        physics::waterLatentHeat + properties_.heatingValue(perMass({0, 0, 1}));

    const List<Species> fed = sources(fuels);
    List<Species> fixed;
    List<Species> seen(fed.size());
    const auto solveCell = [&](label i, bool isLast)
    {
        for (std::size_t f = 0; f < fuels.size(); ++f)
        {
            chars[f].burning = fuels[f].burning[i];
            chars[f].waterGas = fuels[f].waterGas[i];
            chars[f].boudouard = fuels[f].boudouard[i];
        }
        const Species& in = seen[i] = entering(links, i, fixed[i]);
        physics::LimeStock* const stock =
            sorbents.all.empty() ? nullptr : &sorbents.stocks[i];
        Species made = physics::react(laws_, properties_.p, T[i], in, chars,
                                      memory_[i], stock);
        contents[i] = perMass(made);
        if (!isLast)
        {
            return;
        }

        // The char has no enthalpy of formation.
        const scalar V = grid_.V[i];
        physics::addTo(made, -1, in);
        heat[i] = -V * properties_.formation(made);
        for (int r = 0; stock && r < physics::lime::reactions; ++r)
        {
            heat[i] -= V * stock->rates[r] * physics::lime::solidsEnthalpy(r);
        }
        charLoss[i] = 0;
        for (std::size_t f = 0; f < fuels.size(); ++f)
        {
            charTaken[f][i] = chars[f].taken;
            charLoss[i] += V * chars[f].converted();
            heat[i] += V
                       * (fuels[f].release[i] * heatOfRelease[f]
                          - fuels[f].drying[i] * heatOfDrying);
        }
    };

    const labelList order = sortedOrder(scalarField(-flow.pressure()));
    scalar change = 0;
    constexpr int sweeps = 4;
    for (int sweep = 1; sweep <= sweeps; ++sweep)
    {
        if (sweep == 2 && catchUpsLeft_-- > 0)
        {
            catchUp(links, fed, seen);
            change = max(change, store());
        }
        fixed = withRemote(links, fed);
        for (const label celli : order)
        {
            solveCell(celli, sweep == sweeps);
        }
        change = max(change, store());
    }
    return returnReduce(change, maxOp<scalar>());
}

Species GasSpecies::leaving(const GasFlow& flow, const labelList& faces) const
{
    Species moles{};
    for (const label facei : faces)
    {
        physics::addTo(moles, flow.exits[facei],
                       contents[grid_.mesh.faceOwner()[facei]]);
    }
    scalarField all(label(moles.size()));
    std::copy(moles.begin(), moles.end(), all.begin());
    sumOverRanks(all);
    std::copy(all.begin(), all.end(), moles.begin());
    return moles;
}

} // namespace Foam::fireside
