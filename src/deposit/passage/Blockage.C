// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/passage/Blockage.H"

#include "common/numerics/ranks.H"
#include "common/output/runSummary.H"
#include "deposit/passage/openArea.H"

namespace Foam::fireside
{

Blockage::Blockage(const WallSurface& surface, const Input& deposit,
                   const Shape& shape, const Banks& banks,
                   const FlowFrame& frame, const dictionary& state)
    : surface_(surface),
      shape_(shape),
      banks_(banks),
      frame_(frame),
      limits_(deposit.optionalDict("plugging"))
{
    if (!state.empty())
    {
        state.readEntry("integral", integral_);
        state.readEntry("sampledTime", sampledTime_);
        previous_ = {state.get<scalar>("lastFoulingTime"),
                     state.get<scalar>("lastGapClosed"),
                     state.get<scalar>("lastPressureDrop"),
                     state.getOrDefault<scalar>("lastFlowLost", 0)};
    }

    // Format 2 has the area on planes across x, which is measured anew.
    if (state.getOrDefault("followsFlow", false))
    {
        cleanOpening_ = state.get<scalar>("cleanOpening");
    }
    const Input input(limits_, {"gapClosed", "pressureDrop", "flowLost"});
    maxPressureDrop_ = optionalPositive(input, "pressureDrop");
    if (input.has("gapClosed"))
    {
        maxGapClosed_ =
            input.number("gapClosed", {0, false, 0.95, true,
                                       "a number above 0, up to 0.95"});
    }
    if (input.has("flowLost"))
    {
        maxFlowLost_ = input.number(
            "flowLost", {0, false, 0.95, true, "a number above 0, up to 0.95"});
    }
    if (!maxGapClosed_ && !banks.empty())
    {
        // A porous bank would let the gas through for ever.
        maxGapClosed_ = 0.9;
    }
    if (!limits_.empty() && !shape.grows() && banks.empty())
    {
        deposit.refuse("plugging",
                       "needs a mesh that grows, by constant/dynamicMeshDict");
    }
}

scalarField Blockage::inflows() const
{
    return netInflows(Gas(surface_.mesh()).phi());
}

scalar Blockage::opening(const pointField& points) const
{
    const auto area = openAreaInSections(surface_, frame_, inflows(), points);
    return area ? *area
                : openAreaOnPlanes(surface_, frame_.flow(), inflows(), points);
}

void Blockage::checkInlets() const
{
    if (!maxFlowLost_)
    {
        return;
    }
    // The flow can only fall if the pressure is given where it enters too.
    label given = 0;
    for (const fvPatch& patch : surface_.mesh().boundary())
    {
        given += isOpen(patch.patch()) && fixesPressure(patch) ? 1 : 0;
    }
    if (given < 2)
    {
        Caution() << "deposit.plugging has flowLost, but no inlet is given by "
                     "its pressure, so the flow will not fall with the bank's "
                     "resistance. Give p there as "
                     "a totalPressure or a fanPressure.";
    }
}

void Blockage::measureCleanWalls()
{
    if (surface_.patches().empty())
    {
        return;
    }
    const bool isAsked = limits_.found("gapClosed") && shape_.grows();
    if (!cleanOpening_)
    {
        const pointField clean(shape_.clean().roots());
        cleanOpening_ = opening(clean);
        if (isAsked && *cleanOpening_ > 0 && frame_.isPrismatic()
            && !openAreaInSections(surface_, frame_, inflows(), clean))
        {
            Caution() << "Sections across the tubes do not show the gas's way "
                         "from an inlet to an outlet. So gapClosed is measured "
                         "on planes across the flow, and misses diagonal gaps. "
                         "In a staggered bank use plugging.pressureDrop.";
        }
    }
    if (isAsked && *cleanOpening_ == 0 && banks_.empty())
    {
        Input(limits_).refuse("gapClosed",
                              "needs a way past the walls along the flow. Give "
                              "profiles.flowDirection, or use pressureDrop");
    }
}

void Blockage::checkFixedMesh(const scalarField& thickness) const
{
    if (shape_.grows() || cleanOpening_.value_or(0) == 0
        || gMax(thickness) < 1e-4 * surface_.mesh().bounds().mag())
    {
        return;
    }
    // A trace of the deposit tells that, with no walls that cross.
    const pointField& points = surface_.mesh().points();
    const scalar trace =
        1e-5 * surface_.mesh().bounds().mag() / gMax(thickness);
    const pointField coated(points
                            + trace * surface_.meanAtPoints(thickness)
                                  * surface_.pointNormals());
    const scalar bare = opening(points);
    if (bare - opening(coated) > 0.25 * trace * bare)
    {
        Caution()
            << "The deposit is thick enough to close over a quarter of "
               "the gas's passage, but the mesh is fixed, so the gas does "
               "not feel that. Let the mesh grow, with the template "
               "depositGrowth in constant/dynamicMeshDict.";
    }
}

void Blockage::sample(const Gas& gas)
{
    // By the patches that gas enters and leaves: their areas and forces
    scalarField sums(4, Zero);
    const scalarField inflows(netInflows(gas.phi()));
    for (const fvPatch& patch : surface_.mesh().boundary())
    {
        if (inflows[patch.index()] != 0)
        {
            const label side = inflows[patch.index()] > 0 ? 0 : 2;
            sums[side] += sum(patch.magSf());
            sums[side + 1] +=
                sum(patch.magSf()
                    * gas.thermo().p().boundaryField()[patch.index()]);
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

Blockage::Reading Blockage::reading(scalar foulingTime,
                                    std::optional<scalar> flowLost) const
{
    Reading now{foulingTime, {}, {}, flowLost};
    if (cleanOpening_.value_or(0) > 0)
    {
        const scalar closed =
            shape_.grows()
                ? 1 - opening(surface_.mesh().points()) / *cleanOpening_
                : 0;
        now.gapClosed = mag(closed) > 1e-12 ? closed : 0;
    }
    if (!banks_.empty())
    {
        now.gapClosed = max(now.gapClosed.value_or(0), banks_.gapClosed());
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
          std::pair(maxPressureDrop_, &Reading::pressureDrop),
          std::pair(maxFlowLost_, &Reading::flowLost)})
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
    state.add("cleanOpening", cleanOpening_.value_or(0));
    state.add("followsFlow", Switch(cleanOpening_.has_value()));
    state.add("integral", integral_);
    state.add("sampledTime", sampledTime_);
    state.add("lastFoulingTime", previous_.foulingTime);
    state.add("lastGapClosed", previous_.gapClosed.value_or(0));
    state.add("lastPressureDrop", previous_.pressureDrop.value_or(0));
    state.add("lastFlowLost", previous_.flowLost.value_or(0));
    return state;
}

} // namespace Foam::fireside
