// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/heat/HeatMeter.H"

#include "common/gas/wallHeat.H"
#include "deposit/walls/wallField.H"

namespace Foam::fireside
{

HeatMeter::HeatMeter(const AllSites& sites, const Banks& banks,
                     const RemeshStep& remeshStep, const dictionary& state)
    : sites_(sites),
      banks_(banks),
      remeshStep_(remeshStep),
      heat_(wallField(sites.mesh(), "depositWindowHeat", dimEnergy / dimArea,
                      !state.empty()))
{
    if (!state.empty())
    {
        state.readEntry("sampledTime", sampledTime_);
        firstDuties_ = state.subDict("firstDuties");
    }
}

scalarField wallHeatFlux(const Gas& gas, label patchi)
{
    scalarField flux(convectedHeat(gas, patchi));
    if (const auto* qr = gas.mesh().findObject<volScalarField>("qr"))
    {
        flux += qr->boundaryField()[patchi];
    }
    return flux;
}

scalarField HeatMeter::presentFlux(const Gas& gas) const
{
    scalarField all;
    for (const label patchi : sites_.walls.patches())
    {
        all.append(wallHeatFlux(gas, patchi));
    }
    all.append(Banks::each(banks_.exchanges(gas), &Banks::Exchange::flux));
    return all;
}

scalar HeatMeter::presentDuty() const
{
    return gSum(presentFlux(Gas(sites_.mesh())) * sites_.areas());
}

void HeatMeter::sample(const Gas& gas)
{
    const scalar dt = gas.time().deltaTValue();
    sites_.scatter(sites_.gather(heat_) + dt * presentFlux(gas), heat_);
    sampledTime_ += dt;
}

scalarField HeatMeter::flux() const
{
    return scalarField(sites_.walls.gather(heat_) / sampledTime_);
}

scalarField HeatMeter::siteFlux() const
{
    return scalarField(sites_.gather(heat_) / sampledTime_);
}

scalar HeatMeter::duty(const Surfaces& some) const
{
    scalar heat = 0;
    for (const label patchi : some.patches)
    {
        heat += sum(heat_.boundaryField()[patchi]
                    * sites_.mesh().boundary()[patchi].magSf());
    }
    for (const label banki : some.banks)
    {
        const Bank& bank = sites_.banks.banks()[banki];
        for (const Bank::Cell& cell : bank.cells)
        {
            heat += heat_[cell.index] * bank.tubes.areaDensity()
                    * sites_.mesh().V()[cell.index];
        }
    }
    return returnReduce(heat, sumOp<scalar>()) / sampledTime_;
}

scalar HeatMeter::realDuty(const Surfaces& some) const
{
    // What a millionth of the walls' temperature would drive across a wall cell
    const Gas gas(sites_.mesh());
    scalar noise = 0;
    for (const label patchi : some.patches)
    {
        const fvPatchScalarField& T = gas.thermo().T().boundaryField()[patchi];
        noise += 1e-6
                 * sum(gas.kappaEff(patchi) * T * T.patch().deltaCoeffs()
                       * T.patch().magSf());
    }
    constexpr scalar leastBankFlux = 1; // W/m2
    noise +=
        leastBankFlux
        * sum(scalarField(sites_.areas(), sites_.indices({{}, some.banks})));
    const scalar heat = duty(some);
    return mag(heat) > returnReduce(noise, sumOp<scalar>()) ? heat : 0;
}

dictionary HeatMeter::duties() const
{
    dictionary all;
    all.add(RemeshStep::allWalls, realDuty(sites_.whole()));
    for (const auto& [name, own] : sites_.each())
    {
        all.add(name, realDuty(own));
    }
    return all;
}

void HeatMeter::noteFirstDuties()
{
    for (const auto& [name, own] : sites_.each())
    {
        if (!firstDuties_.found(name))
        {
            firstDuties_.add(name, realDuty(own));
        }
    }
}

std::optional<scalar> HeatMeter::performance(const Surfaces& some) const
{
    wordList names(sites_.mesh().boundaryMesh().names(), some.patches);
    for (const label banki : some.banks)
    {
        names.append(sites_.banks.banks()[banki].name);
    }
    scalar first = 0;
    for (const word& name : names)
    {
        first += firstDuties_.get<scalar>(name);
    }
    const scalar now =
        duty(some)
        / remeshStep_.dutyFactor(
            names.size() == 1 ? names.first() : word(RemeshStep::allWalls));
    return first == 0 ? std::nullopt : std::optional(now / first);
}

void HeatMeter::closeWindow()
{
    sites_.scatter(scalarField(sites_.size(), Zero), heat_);
    sampledTime_ = 0;
}

dictionary HeatMeter::store() const
{
    heat_.write();
    dictionary state;
    state.add("sampledTime", sampledTime_);
    state.add("firstDuties", firstDuties_);
    return state;
}

} // namespace Foam::fireside
