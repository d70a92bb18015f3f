// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/heat/Coolants.H"

#include "common/input/unusual.H"
#include "common/numerics/ranks.H"
#include "common/output/checking.H"
#include "common/output/runSummary.H"
#include "deposit/heat/DepositTemperature.H"

#include <wallPolyPatch.H>

#include <algorithm>

namespace Foam::fireside
{

Coolants::Coolants(const AllSites& sites, Banks& banks, const Input& deposit)
    : sites_(sites),
      banks_(banks)
{
    constexpr Usual heatCapacity{500, 1e5, "J/(kg K)",
                                 "1 kJ/(kg K) is 1000 J/(kg K)."};
    const dictionary all = deposit.group("coolants");
    for (const word& name : all.toc())
    {
        const Input input(Input(all).subDict(name),
                          {"patches", "massFlow", "Cp", "inletTemperature"});
        circuits_.push_back({name, readPasses(input),
                             input.number("massFlow", range::positive)
                                 * usualNumber(input, "Cp", heatCapacity),
                             input.number("inletTemperature", range::kelvin)});
    }
    for (const Bank& bank : sites.banks.banks())
    {
        if (!bank.coolantTemperature && !taken_.found(bank.name)
            && Gas(sites.mesh()).solvesEnergy())
        {
            FatalIOErrorInFunction(deposit.dict())
                << "The tubeBank '" << bank.name << "' has no coolant. Give Ta,"
                << " in K, in its entry in fvOptions, or list it among the"
                << " patches of one of deposit.coolants." << exit(FatalIOError);
        }
    }
}

std::vector<Coolants::Pass> Coolants::readPasses(const Input& input)
{
    if (sites_.banks.empty())
    {
        input.walls("patches", sites_.mesh());
    }
    if (!Gas(sites_.mesh(), input.dict()).solvesEnergy())
    {
        input.refuse("patches",
                     "need a solver with heat, such as rhoSimpleFoam");
    }
    input.tokens("patches", "a list (...) of walls and banks");
    std::vector<Pass> passes;
    for (const wordRe& pattern : input.dict().get<wordRes>("patches"))
    {
        const label banki = sites_.banks.find(pattern);
        const std::vector<Pass> more =
            banki < 0 ? std::vector{wallPass(input, pattern)}
                      : bankPasses(input, banki);
        passes.insert(passes.end(), more.begin(), more.end());
    }
    return passes;
}

Coolants::Pass Coolants::wallPass(const Input& input, const wordRe& pattern)
{
    const fvMesh& mesh = sites_.mesh();
    const volScalarField& T = gasThermo(mesh, input.dict()).T();
    Pass pass;
    for (const label patchi :
         mesh.boundaryMesh().patchSet(wordRes{pattern}, false).sortedToc())
    {
        if (!isA<wallPolyPatch>(mesh.boundaryMesh()[patchi]))
        {
            continue;
        }
        const word& name = mesh.boundary()[patchi].name();
        const auto* wall = DepositTemperature::on(T, patchi);
        if (!sites_.walls.patches().found(patchi) || !wall
            || wall->isConjugate())
        {
            input.refuse("patches", "has '" + name
                                        + "', which must be in deposit.patches"
                                          ", with depositTemperature for T and "
                                          "no region behind it");
        }
        if (!taken_.insert(name))
        {
            input.refuse("patches",
                         "has '" + name + "', which is in an earlier pass");
        }
        pass.name = pass.name.empty() ? name : pass.name;
        pass.surfaces.patches.append(patchi);
    }
    for (const Bank& bank : sites_.banks.banks())
    {
        if (pattern.match(bank.name) || pass.name.empty())
        {
            input.refuse("patches", "has '" + pattern
                                        + "'. Each entry must be walls, or the "
                                          "plain name of one tubeBank");
        }
    }
    return pass;
}

std::vector<Coolants::Pass> Coolants::bankPasses(const Input& input,
                                                 label banki)
{
    const Bank& bank = sites_.banks.banks()[banki];
    if (!taken_.insert(bank.name))
    {
        input.refuse("patches",
                     "has '" + bank.name + "', which is in an earlier pass");
    }
    const bool isOnePass = bank.coolantPath == "crossflow";
    std::vector<Pass> passes(isOnePass ? 1 : bank.nRows,
                             {bank.name, {{}, labelList(one(), banki)}, {}});
    std::vector<DynamicList<label>> rows(passes.size());
    for (const label i : sites_.banks.slice(banki))
    {
        rows[isOnePass ? 0 : sites_.banks.cellAt(i).pass].append(i);
    }
    for (std::size_t row = 0; row < rows.size(); ++row)
    {
        passes[row].sites = rows[row];
    }
    if (bank.coolantPath == "counterflow")
    {
        std::reverse(passes.begin(), passes.end());
    }
    return passes;
}

void Coolants::update()
{
    const fvMesh& mesh = sites_.mesh();
    const label step = mesh.time().timeIndex();
    if (circuits_.empty() || std::exchange(updatedStep_, step) == step)
    {
        return;
    }
    const Gas gas(mesh);
    const volScalarField& T = gas.thermo().T();
    const scalarField inBanks(
        Banks::each(banks_.exchanges(gas), &Banks::Exchange::overall)
        * sites_.banks.areas());
    for (const Circuit& circuit : circuits_)
    {
        // Each pass would give x - y*T to a coolant at T.
        vectorField uptakes(label(circuit.passes.size()), Zero);
        forAll(uptakes, k)
        {
            for (const label patchi : circuit.passes[k].surfaces.patches)
            {
                const auto own = DepositTemperature::on(T, patchi)->uptake();
                uptakes[k] += vector(own.atZero, own.slope, 0);
            }
            for (const label i : circuit.passes[k].sites)
            {
                uptakes[k] +=
                    inBanks[i] * vector(T[sites_.banks.cells()[i]], 1, 0);
            }
        }
        sumOverRanks(uptakes);

        scalar entering = circuit.inletTemperature;
        forAll(uptakes, k)
        {
            // Half of the heat brings the coolant to its mean temperature.
            const scalar twice = 2 * circuit.capacityRate;
            const scalar mean =
                (twice * entering + uptakes[k].x()) / (twice + uptakes[k].y());
            for (const label patchi : circuit.passes[k].surfaces.patches)
            {
                const_cast<DepositTemperature*>(
                    DepositTemperature::on(T, patchi))
                    ->setCoolantTemperature(mean);
            }
            banks_.setCoolantTemperature(circuit.passes[k].sites, mean);

            // Until the gas has settled, the heat can be far too great.
            entering = std::clamp(2 * mean - entering, range::kelvin.low,
                                  range::kelvin.high);
        }
    }
}

scalarField Coolants::duties(const Circuit& circuit,
                             const HeatMeter& heat) const
{
    const scalarField all(heat.siteFlux() * sites_.areas());
    scalarField sums(label(circuit.passes.size()), Zero);
    forAll(sums, k)
    {
        const Pass& pass = circuit.passes[k];
        sums[k] =
            sum(scalarField(all, sites_.indices({pass.surfaces.patches, {}})));
        for (const label i : pass.sites)
        {
            sums[k] += all[sites_.walls.size() + i];
        }
    }
    sumOverRanks(sums);
    return sums;
}

std::optional<scalar> Coolants::outletTemperature(const Surfaces& some,
                                                  const HeatMeter& heat) const
{
    const auto meet = [](const labelList& these, const labelList& those)
    {
        return std::any_of(these.begin(), these.end(),
                           [&](label i) { return those.found(i); });
    };
    scalar carried = 0;
    scalar capacityRate = 0;
    for (const Circuit& circuit : circuits_)
    {
        const scalarField own(duties(circuit, heat));
        scalar duty = 0;
        std::optional<scalar> soFar;
        forAll(own, k)
        {
            duty += own[k];
            const Surfaces& passed = circuit.passes[k].surfaces;
            if (meet(passed.patches, some.patches)
                || meet(passed.banks, some.banks))
            {
                soFar = duty;
            }
        }
        if (soFar)
        {
            carried += circuit.capacityRate * circuit.inletTemperature + *soFar;
            capacityRate += circuit.capacityRate;
        }
    }
    return capacityRate > 0 ? std::optional(carried / capacityRate)
                            : std::nullopt;
}

void Coolants::checkPasses(const HeatMeter& heat,
                           const scalarField& gasTemperatures)
{
    // A pass of N transfer units has its duty wrong by about N^2/12.
    constexpr scalar mostUnits = 0.35;

    const volScalarField& T = gasThermo(sites_.mesh(), dictionary::null).T();
    const scalar hottest = max(T).value();
    const scalarField inBanks(sites_.banks.gather(T));
    for (const Circuit& circuit : circuits_)
    {
        scalar entering = circuit.inletTemperature;
        const scalarField rises(duties(circuit, heat) / circuit.capacityRate);
        forAll(rises, k)
        {
            const Pass& pass = circuit.passes[k];
            const scalar rise = rises[k];
            const scalar around =
                pass.surfaces.patches.empty()
                    ? gMax(scalarField(inBanks, pass.sites))
                    : gasTemperatures[pass.surfaces.patches.first()];
            const scalar drive =
                (around > 0 ? around : hottest) - (entering + rise / 2);
            if (mag(rise) > max(mostUnits * mag(drive), scalar(1))
                && warnedOf_.insert(circuit.name))
            {
                Caution()
                    << "The coolant '" << circuit.name << "' changes by "
                    << brief(rise).c_str() << " K along '" << pass.name
                    << "', where it is " << brief(mag(drive)).c_str()
                    << " K from the gas. A pass has one temperature, so its "
                       "duty is uncertain. Divide it into more patches or "
                       "rows. Also "
                       "check that massFlow is in kg/s, for this mesh alone.";
            }
            entering += rise;
        }
    }
}

} // namespace Foam::fireside
