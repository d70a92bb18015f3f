// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/heat/Coolants.H"

#include "common/input/unusual.H"
#include "common/numerics/ranks.H"
#include "common/output/checking.H"
#include "common/output/runSummary.H"
#include "deposit/heat/DepositTemperature.H"

#include <algorithm>

namespace Foam::fireside
{

Coolants::Coolants(const WallSurface& surface, const Input& deposit)
    : surface_(surface)
{
    constexpr Usual heatCapacity{500, 1e5, "J/(kg K)",
                                 "1 kJ/(kg K) is 1000 J/(kg K)."};
    const dictionary all = deposit.group("coolants");
    labelHashSet taken;
    for (const word& name : all.toc())
    {
        const Input input(Input(all).subDict(name),
                          {"patches", "massFlow", "Cp", "inletTemperature"});
        circuits_.push_back({name, readPasses(input, taken),
                             input.number("massFlow", range::positive)
                                 * usualNumber(input, "Cp", heatCapacity),
                             input.number("inletTemperature", range::kelvin)});
    }
}

std::vector<labelList> Coolants::readPasses(const Input& input,
                                            labelHashSet& taken) const
{
    const fvMesh& mesh = surface_.mesh();
    const volScalarField& T = gasThermo(mesh, input.dict()).T();
    const labelList walls = input.walls("patches", mesh);
    std::vector<labelList> passes;
    for (const wordRe& pattern : input.dict().get<wordRes>("patches"))
    {
        labelHashSet pass = mesh.boundaryMesh().patchSet(wordRes{pattern});
        pass.retain(labelHashSet(walls));
        for (const label patchi : passes.emplace_back(pass.sortedToc()))
        {
            const string has = "has '" + mesh.boundary()[patchi].name() + "', ";
            if (!surface_.patches().found(patchi)
                || !DepositTemperature::on(T, patchi))
            {
                input.refuse("patches",
                             has
                                 + "which must be in deposit.patches"
                                   ", with depositTemperature for T");
            }
            if (!taken.insert(patchi))
            {
                input.refuse("patches", has + "which is in an earlier pass");
            }
        }
    }
    return passes;
}

void Coolants::update()
{
    const fvMesh& mesh = surface_.mesh();
    const label step = mesh.time().timeIndex();
    if (circuits_.empty() || std::exchange(updatedStep_, step) == step)
    {
        return;
    }
    const volScalarField& T = gasThermo(mesh, dictionary::null).T();
    for (const Circuit& circuit : circuits_)
    {
        scalar entering = circuit.inletTemperature;
        for (const labelList& pass : circuit.passes)
        {
            scalarField sums(2, Zero);
            for (const label patchi : pass)
            {
                const auto own = DepositTemperature::on(T, patchi)->uptake();
                sums += scalarList{own.atZero, own.slope};
            }
            sumOverRanks(sums);

            // Half of the heat brings the coolant to its mean temperature.
            const scalar twice = 2 * circuit.capacityRate;
            const scalar mean =
                (twice * entering + sums[0]) / (twice + sums[1]);
            for (const label patchi : pass)
            {
                const_cast<DepositTemperature*>(
                    DepositTemperature::on(T, patchi))
                    ->setCoolantTemperature(mean);
            }

            // Until the gas has settled, the heat can be far too great.
            entering = std::clamp(2 * mean - entering, range::kelvin.low,
                                  range::kelvin.high);
        }
    }
}

std::optional<scalar> Coolants::outletTemperature(const labelList& patches,
                                                  const HeatMeter& heat) const
{
    scalar carried = 0;
    scalar capacityRate = 0;
    for (const Circuit& circuit : circuits_)
    {
        scalar duty = 0;
        std::optional<scalar> soFar;
        for (const labelList& pass : circuit.passes)
        {
            duty += heat.duty(pass);
            if (std::any_of(pass.begin(), pass.end(),
                            [&](label patchi)
                            { return patches.found(patchi); }))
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

    const scalar hottest =
        max(gasThermo(surface_.mesh(), dictionary::null).T()).value();
    for (const Circuit& circuit : circuits_)
    {
        scalar entering = circuit.inletTemperature;
        for (const labelList& pass : circuit.passes)
        {
            const scalar rise = heat.duty(pass) / circuit.capacityRate;
            const scalar around = gasTemperatures[pass.first()];
            const scalar drive =
                (around > 0 ? around : hottest) - (entering + rise / 2);
            if (mag(rise) > max(mostUnits * mag(drive), scalar(1))
                && warnedOf_.insert(circuit.name))
            {
                Caution()
                    << "The coolant '" << circuit.name << "' changes by "
                    << brief(rise).c_str() << " K along '"
                    << surface_.mesh().boundary()[pass.first()].name()
                    << "', where it is " << brief(mag(drive)).c_str()
                    << " K from the gas. A pass has one temperature, so its "
                       "duty is uncertain. Divide it into more patches. Also "
                       "check that massFlow is in kg/s, for this mesh alone.";
            }
            entering += rise;
        }
    }
}

} // namespace Foam::fireside
