// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/Blockage.H"

#include "common/ranks.H"
#include "deposit/MeshMover.H"

namespace Foam::fireside
{

Blockage::Blockage(const WallSurface& surface, const Input& deposit,
                   const vector& flowDirection, bool meshGrows,
                   const dictionary& state)
    : surface_(surface),
      flowDirection_(flowDirection),
      cleanOpening_(state.empty() ? opening(surface.madePoints())
                                  : state.get<scalar>("cleanOpening"))
{
    if (!state.empty())
    {
        state.readEntry("integral", integral_);
        state.readEntry("sampledTime", sampledTime_);
        previous_ = {state.get<scalar>("lastFoulingTime"),
                     state.get<scalar>("lastGapClosed"),
                     state.get<scalar>("lastPressureDrop")};
    }
    const dictionary entries = deposit.optionalDict("plugging");
    const Input input(entries, {"gapClosed", "pressureDrop"});
    maxPressureDrop_ = optionalPositive(input, "pressureDrop");
    if (input.has("gapClosed"))
    {
        maxGapClosed_ =
            input.number("gapClosed", {0, false, 0.95, true,
                                       "a number above 0, up to 0.95"});
        if (cleanOpening_ == 0)
        {
            input.refuse(
                "gapClosed",
                "needs a way past the walls along profiles.flowDirection");
        }
    }
    if (!entries.empty() && !meshGrows)
    {
        deposit.refuse("plugging",
                       "needs a mesh that grows, by constant/dynamicMeshDict");
    }
}

void Blockage::sample(const compressible::turbulenceModel& gas)
{
    // By the open patches that gas enters and leaves: their areas and forces
    scalarField sums(4, Zero);
    const surfaceScalarField& flux = gas.alphaRhoPhi();
    for (const fvPatch& patch : surface_.mesh().boundary())
    {
        if (isOpen(patch.patch()))
        {
            const label side =
                gSum(flux.boundaryField()[patch.index()]) < 0 ? 0 : 2;
            sums[side] += sum(patch.magSf());
            sums[side + 1] +=
                sum(patch.magSf()
                    * gas.transport().p().boundaryField()[patch.index()]);
        }
    }
    sumOverRanks(sums);
    if (sums[0] > 0 && sums[2] > 0)
    {
        const scalar dt = gas.time().deltaTValue();
        integral_ += dt * (sums[1] / sums[0] - sums[3] / sums[2]);
        sampledTime_ += dt;
    }
}

Blockage::Reading Blockage::reading(scalar foulingTime) const
{
    Reading now{foulingTime, {}, {}};
    if (cleanOpening_ > 0)
    {
        const scalar closed =
            MeshMover::find(surface_.mesh())
                ? 1 - opening(surface_.mesh().points()) / cleanOpening_
                : 0;
        now.gapClosed = mag(closed) > 1e-12 ? closed : 0;
    }
    if (sampledTime_ > 0)
    {
        now.pressureDrop = integral_ / sampledTime_;
    }
    return now;
}

std::optional<scalar> Blockage::pluggingTime(const Reading& now) const
{
    std::optional<scalar> earliest;
    for (const auto& [limit, measure] :
         {std::pair(maxGapClosed_, &Reading::gapClosed),
          std::pair(maxPressureDrop_, &Reading::pressureDrop)})
    {
        if (limit && now.*measure && *(now.*measure) >= *limit)
        {
            const scalar before = min((previous_.*measure).value_or(0), *limit);
            const scalar share =
                (*limit - before) / max(*(now.*measure) - before, VSMALL);
            earliest =
                min(earliest.value_or(GREAT),
                    previous_.foulingTime
                        + share * (now.foulingTime - previous_.foulingTime));
        }
    }
    return earliest;
}

dictionary Blockage::state() const
{
    dictionary state;
    state.add("cleanOpening", cleanOpening_);
    state.add("integral", integral_);
    state.add("sampledTime", sampledTime_);
    state.add("lastFoulingTime", previous_.foulingTime);
    state.add("lastGapClosed", previous_.gapClosed.value_or(0));
    state.add("lastPressureDrop", previous_.pressureDrop.value_or(0));
    return state;
}

} // namespace Foam::fireside
