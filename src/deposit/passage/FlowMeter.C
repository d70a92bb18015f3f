// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/passage/FlowMeter.H"

#include "common/numerics/ranks.H"
#include "common/output/checking.H"
#include "common/output/runSummary.H"

namespace Foam::fireside
{

FlowMeter::FlowMeter(const dictionary& state)
    : mass_(state.getOrDefault<scalar>("mass", 0)),
      loss_(state.getOrDefault<scalar>("loss", 0)),
      sampledTime_(state.getOrDefault<scalar>("sampledTime", 0)),
      firstInlets_(state.subOrEmptyDict("firstInlets")),
      firstFlow_(state.getOrDefault<scalar>("firstFlow", 0))
{
}

void FlowMeter::sample(const Gas& gas)
{
    // For the inlets and the outlets: the flow, and that times the pressure
    scalarField sums(4, Zero);
    const scalarField inflows(netInflows(gas.phi()));
    forAll(inflows, i)
    {
        if (inflows[i] != 0)
        {
            const scalarField& flux = gas.phi().boundaryField()[i];
            const label side = inflows[i] > 0 ? 0 : 2;
            sums[side] += sum(flux);
            sums[side + 1] +=
                sum(flux
                    * (gas.thermo().p().boundaryField()[i]
                       + gas.rho().boundaryField()[i]
                             * magSqr(gas.U().boundaryField()[i]) / 2));
        }
    }
    sumOverRanks(sums);
    if (sums[0] < 0 && sums[2] > 0)
    {
        const scalar dt = gas.time().deltaTValue();
        mass_ -= dt * sums[0];
        loss_ += dt * (sums[1] / sums[0] - sums[3] / sums[2]);
        sampledTime_ += dt;
    }
}

void FlowMeter::checkInlets(const Gas& gas)
{
    if (firstFlow_ == 0)
    {
        firstFlow_ = gasFlow().value_or(0);
    }
    const scalarField inflows(netInflows(gas.phi()));
    forAll(inflows, i)
    {
        const fvPatchVectorField& U = gas.U().boundaryField()[i];
        if (inflows[i] <= 0 || !U.fixesValue() || fixesPressure(U.patch()))
        {
            continue;
        }
        const word& name = U.patch().name();
        const scalarList now{gSum(U.patch().magSf()), inflows[i]};
        if (!firstInlets_.found(name))
        {
            firstInlets_.add(name, now);
        }
        const auto first = firstInlets_.get<scalarList>(name);
        constexpr scalar greatestFall = 0.02;
        if (max(now[0] / first[0], now[1] / first[1]) < 1 - greatestFall
            && throttled_.insert(name))
        {
            Caution()
                << "The deposit has narrowed the inlet '" << name << "' by "
                << brief(100 * (1 - now[0] / first[0])).c_str()
                << "%. Its velocity is fixed, so the flows of gas and fume are "
                   "falling: see gasFlow in history.csv. To keep them, make "
                   "its U a flowRateInletVelocity, or start the fouling walls "
                   "further downstream.";
        }
    }
}

std::optional<scalar> FlowMeter::gasFlow() const
{
    return sampledTime_ > 0 ? std::optional(mass_ / sampledTime_)
                            : std::nullopt;
}

std::optional<scalar> FlowMeter::totalPressureLoss() const
{
    return sampledTime_ > 0 ? std::optional(loss_ / sampledTime_)
                            : std::nullopt;
}

std::optional<scalar> FlowMeter::flowLost() const
{
    const std::optional<scalar> now = gasFlow();
    return now && firstFlow_ > 0 ? std::optional(1 - *now / firstFlow_)
                                 : std::nullopt;
}

dictionary FlowMeter::state() const
{
    dictionary state;
    state.add("mass", mass_);
    state.add("loss", loss_);
    state.add("sampledTime", sampledTime_);
    state.add("firstInlets", firstInlets_);
    state.add("firstFlow", firstFlow_);
    return state;
}

} // namespace Foam::fireside
