// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/reports/RemeshStep.H"

#include "common/output/runSummary.H"

#include <iomanip>
#include <sstream>

namespace Foam::fireside
{

namespace
{

//- None where the two are not alike enough to compare, as around zero
std::optional<scalar> stepBetween(std::optional<scalar> before,
                                  std::optional<scalar> now)
{
    return before && now && *before * *now > 0
               ? std::optional(*now / *before - 1)
               : std::nullopt;
}

} // namespace

RemeshStep::RemeshStep(const fvMesh& mesh, const dictionary& state)
    : mesh_(mesh),
      factors_(state.subOrEmptyDict("dutyFactors")),
      table_(mesh, "remeshes",
             "cycle,foulingTime,remeshes,cells,dutyStep,pressureDropStep,"
             "depositionRateStep,dutyFactor")
{
    if (const dictionary* last = state.findDict("lastWindow"))
    {
        last_ = {last->get<label>("cycle"),
                 last->get<label>("remeshes"),
                 last->get<scalar>("foulingTime"),
                 last->subDict("duties"),
                 std::nullopt,
                 last->get<scalar>("depositionRate")};
        if (last->found("pressureDrop"))
        {
            last_->pressureDrop = last->get<scalar>("pressureDrop");
        }
    }
}

void RemeshStep::compare(const Reading& before, const Reading& now)
{
    const auto stepOf = [&](const word& walls)
    {
        return stepBetween(
            before.duties.getOrDefault<scalar>(walls, 0, keyType::LITERAL),
            now.duties.get<scalar>(walls));
    };
    const auto duty = stepOf(allWalls);
    for (const word& walls : now.duties.toc())
    {
        factors_.set(walls,
                     dutyFactor(walls) * (1 + stepOf(walls).value_or(0)));
    }
    const auto drop = stepBetween(before.pressureDrop, now.pressureDrop);
    const auto rate = stepBetween(before.depositionRate, now.depositionRate);
    table_.row(now.cycle, now.foulingTime, now.remeshes,
               mesh_.globalData().nTotalCells(), duty, drop, rate,
               dutyFactor(allWalls));

    constexpr scalar greatestStep = 0.03;
    bool isLarge = false;
    std::ostringstream text;
    text << "The new mesh has changed" << std::fixed << std::showpos
         << std::setprecision(1);
    const char* comma = "";
    for (const auto& [what, step] :
         {std::pair("duty", duty), std::pair("pressure drop", drop),
          std::pair("rate of deposition", rate)})
    {
        if (step)
        {
            text << std::exchange(comma, ",") << " the " << what << " by "
                 << 100 * *step << '%';
            isLarge = isLarge || mag(*step) > greatestStep;
        }
    }
    if (isLarge)
    {
        Caution()
            << text.str().c_str()
            << ". A step of over 3% means that the mesh is too coarse, or the "
               "window too short or too soon. The heat performance leaves the "
               "step out.";
    }
    else if (*comma)
    {
        Info << text.str().c_str() << '.' << nl;
    }
}

void RemeshStep::noteWindow(const Reading& now)
{
    const label lastMesh = last_ ? last_->remeshes : 0;
    if (now.remeshes > lastMesh && last_ && last_->cycle == now.cycle)
    {
        compare(*last_, now);
    }
    else if (now.remeshes > lastMesh)
    {
        table_.row(now.cycle, now.foulingTime, now.remeshes,
                   mesh_.globalData().nTotalCells(),
                   CsvFile::Cells(3, std::optional<scalar>()),
                   dutyFactor(allWalls));

        // Two of our meshes are made alike. The user's may be far from them.
        if (lastMesh == 0 && now.cycle > 0 && (last_ || now.remeshes == 1))
        {
            Caution()
                << "The new mesh may have changed the duty and the "
                   "heat performance. That could not be measured, since the "
                   "old mesh had no window under the same deposit.";
        }
    }
    table_.flush();
    last_ = now;
}

dictionary RemeshStep::state() const
{
    dictionary state;
    state.add("dutyFactors", factors_);
    if (last_)
    {
        dictionary last;
        last.add("cycle", last_->cycle);
        last.add("remeshes", last_->remeshes);
        last.add("foulingTime", last_->foulingTime);
        last.add("duties", last_->duties);
        last.add("depositionRate", last_->depositionRate);
        if (last_->pressureDrop)
        {
            last.add("pressureDrop", *last_->pressureDrop);
        }
        state.add("lastWindow", last);
    }
    return state;
}

} // namespace Foam::fireside
