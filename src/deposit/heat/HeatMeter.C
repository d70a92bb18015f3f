// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/heat/HeatMeter.H"

#include "common/gas/wallHeat.H"
#include "deposit/walls/wallField.H"

namespace Foam::fireside
{

HeatMeter::HeatMeter(const WallSurface& surface, const RemeshStep& remeshStep,
                     const dictionary& state)
    : surface_(surface),
      remeshStep_(remeshStep),
      heat_(wallField(surface.mesh(), "depositWindowHeat", dimEnergy / dimArea,
                      !state.empty()))
{
    if (!state.empty())
    {
        state.readEntry("sampledTime", sampledTime_);
        firstDuties_ = state.subDict("firstDuties");
    }
}

scalarField wallHeatFlux(const compressible::turbulenceModel& gas, label patchi)
{
    scalarField flux(convectedHeat(gas, patchi));
    if (const auto* qr = gas.mesh().findObject<volScalarField>("qr"))
    {
        flux += qr->boundaryField()[patchi];
    }
    return flux;
}

void HeatMeter::sample(const compressible::turbulenceModel& turbulence)
{
    const scalar dt = turbulence.time().deltaTValue();
    for (const label patchi : surface_.patches())
    {
        heat_.boundaryFieldRef()[patchi] +=
            dt * wallHeatFlux(turbulence, patchi);
    }
    sampledTime_ += dt;
}

scalarField HeatMeter::flux() const
{
    return scalarField(surface_.gather(heat_) / sampledTime_);
}

scalar HeatMeter::duty(const labelList& patches) const
{
    scalar heat = 0;
    for (const label patchi : patches)
    {
        heat += sum(heat_.boundaryField()[patchi]
                    * surface_.mesh().boundary()[patchi].magSf());
    }
    return returnReduce(heat, sumOp<scalar>()) / sampledTime_;
}

scalar HeatMeter::realDuty(const labelList& patches) const
{
    // What a millionth of the walls' temperature would drive across a wall cell
    const auto& gas = gasTurbulence(surface_.mesh(), dictionary::null);
    scalar noise = 0;
    for (const label patchi : patches)
    {
        const fvPatchScalarField& T =
            gas.transport().T().boundaryField()[patchi];
        noise += 1e-6
                 * sum(gas.kappaEff(patchi) * T * T.patch().deltaCoeffs()
                       * T.patch().magSf());
    }
    const scalar heat = duty(patches);
    return mag(heat) > returnReduce(noise, sumOp<scalar>()) ? heat : 0;
}

dictionary HeatMeter::duties() const
{
    dictionary all;
    all.add(RemeshStep::allWalls, realDuty(surface_.patches()));
    for (const label patchi : surface_.patches())
    {
        all.add(surface_.mesh().boundary()[patchi].name(), realDuty({patchi}));
    }
    return all;
}

void HeatMeter::noteFirstDuties()
{
    for (const label patchi : surface_.patches())
    {
        const word& name = surface_.mesh().boundary()[patchi].name();
        if (!firstDuties_.found(name))
        {
            firstDuties_.add(name, realDuty({patchi}));
        }
    }
}

std::optional<scalar> HeatMeter::performance(const labelList& patches) const
{
    scalar first = 0;
    for (const label patchi : patches)
    {
        first +=
            firstDuties_.get<scalar>(surface_.mesh().boundary()[patchi].name());
    }
    const scalar now =
        duty(patches)
        / remeshStep_.dutyFactor(
            patches.size() == 1
                ? surface_.mesh().boundary()[patches.first()].name()
                : word(RemeshStep::allWalls));
    return first == 0 ? std::nullopt : std::optional(now / first);
}

void HeatMeter::closeWindow()
{
    surface_.scatter(scalarField(surface_.size(), Zero), heat_);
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
