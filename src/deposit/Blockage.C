// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/Blockage.H"

#include "common/ranks.H"

#include <processorPolyPatch.H>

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

scalar Blockage::opening(const pointField& points) const
{
    const fvMesh& mesh = surface_.mesh();
    const auto extent = [&](label facei)
    {
        const scalarField along(pointField(points, mesh.faces()[facei])
                                & flowDirection_);
        return std::pair(min(along), max(along));
    };
    scalar first = GREAT;
    scalar last = -GREAT;
    for (const label facei : surface_.faces())
    {
        first = min(first, extent(facei).first);
        last = max(last, extent(facei).second);
    }
    reduce(first, minOp<scalar>());
    reduce(last, maxOp<scalar>());
    const scalar size = mesh.bounds().mag();
    if (last - first < 1e-9 * size)
    {
        return 0;
    }

    // What is open at a plane is what the boundary upstream of it encloses.
    constexpr label planes = 8192;
    const scalar spacing = (last - first) / planes;
    scalarField steps(planes + 1, Zero);
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        for (label i = 0; i < patch.size() && !isA<processorPolyPatch>(patch);
             ++i)
        {
            const scalar area = -(patch[i].areaNormal(points) & flowDirection_);
            const auto [from, to] = extent(patch.start() + i);
            const auto beyond = [&](scalar x)
            {
                return label(
                    min(max(std::ceil((x - first) / spacing - 0.5), 0.0),
                        scalar(planes)));
            };
            scalar passed = 0;
            for (label plane = beyond(from); plane < beyond(to); ++plane)
            {
                const scalar share =
                    (first + (plane + 0.5) * spacing - from) / (to - from);
                steps[plane] += area * (share - std::exchange(passed, share));
            }
            steps[beyond(to)] += area * (1 - passed);
        }
    }
    sumOverRanks(steps);

    scalar open = 0;
    scalar least = GREAT;
    for (label plane = 0; plane < planes; ++plane)
    {
        least = min(least, open += steps[plane]);
    }
    return least > 1e-10 * sqr(size) ? least : 0;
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
            1 - opening(surface_.mesh().points()) / cleanOpening_;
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
