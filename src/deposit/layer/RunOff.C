// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/layer/RunOff.H"

#include "ash/Ashes.H"
#include "common/output/runSummary.H"
#include "physics/deposit/runOff.H"

namespace Foam::fireside
{

RunOff::RunOff(const WallSurface& surface, const DepositMelting& melting,
               const Input& deposit)
    : surface_(surface),
      melting_(melting),
      deposit_(deposit)
{
    if (!deposit.has("runOff"))
    {
        return;
    }
    const dictionary& dict = deposit.subDict("runOff");
    if (!dict.found("ash") && !dict.found("temperature"))
    {
        liquidFraction_ = Input(dict, {"ash", "liquidFraction", "temperature",
                                       "meltsOff", "freezingLength"})
                              .number("liquidFraction", range::aboveZero,
                                      physics::flowingFraction);
    }
    else if (Input(dict).either("ash", "temperature"))
    {
        const Input input(
            dict, {"ash", "liquidFraction", "meltsOff", "freezingLength"});
        const SharedAsh ash = Ashes(surface.mesh()).named(input);
        temperature_ = ash->curve().temperatureAt(input.number(
            "liquidFraction", range::aboveZero, physics::flowingFraction));
        Info << "    The deposit runs off from " << *temperature_ << " K" << nl;
    }
    else
    {
        temperature_ =
            Input(dict, {"temperature", "meltsOff", "freezingLength"})
                .number("temperature", range::kelvin);
    }
    meltsOff_ = Input(dict).flag("meltsOff", false);
}

void RunOff::check() const
{
    if (liquidFraction_ && !melting_.isKnown())
    {
        Input(deposit_.subDict("runOff"))
            .refuse("ash",
                    "is missing. Give it, or else 'temperature', or name "
                    "the ash of every source in deposit.sources");
    }
    if (temperature_ && melting_.isMixed())
    {
        Caution() << "The deposit is of several ashes, but all of it runs off "
                     "from "
                  << *temperature_
                  << " K. For each face to go by "
                     "its own composition, leave 'ash' and 'temperature' out "
                     "of deposit.runOff.";
    }
}

scalarField RunOff::limits(const std::map<word, scalarField>& arrivals) const
{
    return liquidFraction_
               ? melting_.temperaturesAt(*liquidFraction_, arrivals)
               : scalarField(melting_.nSites(), temperature_.value_or(GREAT));
}

scalarField RunOff::room(const scalarField& resistance, const HeatMeter& heat,
                         const volScalarField& T,
                         const scalarField& limit) const
{
    scalarField room(surface_.size(), GREAT);
    if (!temperature_ && !liquidFraction_)
    {
        return room;
    }

    const scalar hottest = max(T).value();
    const int power = T.mesh().foundObject<volScalarField>("qr") ? 4 : 1;
    const scalarField surfaceT(surface_.gather(T));
    const scalarField flux(heat.flux());
    for (const label patchi : surface_.patches())
    {
        // Under any other condition the surface does not warm as it grows.
        const bool warms =
            T.boundaryField()[patchi].type() == "depositTemperature";
        for (const label i : surface_.slice(patchi))
        {
            const double more = physics::resistanceToSpare(
                limit[i], {surfaceT[i], warms ? flux[i] : 0, resistance[i]},
                hottest, power);
            room[i] = std::min<double>(more, GREAT);
        }
    }
    return room;
}

scalarField RunOff::room(const Banks& banks, const Gas& gas,
                         const scalarField& limit) const
{
    scalarField room(banks.cells().size(), GREAT);
    if (!temperature_ && !liquidFraction_)
    {
        return room;
    }
    const auto now = banks.exchanges(gas);
    const scalarField around(banks.cells().gather(gas.thermo().T()));
    const scalarField beneath(banks.resistance());
    forAll(room, i)
    {
        room[i] = std::min<double>(
            physics::resistanceToSpare(
                limit[i],
                {now[i].surfaceTemperature, now[i].flux,
                 beneath[i] + banks.cells().bankAt(i).wallResistance},
                around[i], 1),
            GREAT);
    }
    return room;
}

scalarField RunOff::overflow(const scalarField& growth, const scalarField& room)
{
    scalarField share(growth.size(), Zero);
    forAll(share, i)
    {
        if (growth[i] > room[i])
        {
            share[i] = 1 - room[i] / growth[i];
        }
    }
    return share;
}

} // namespace Foam::fireside
