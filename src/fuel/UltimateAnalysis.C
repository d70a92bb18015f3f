// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "fuel/UltimateAnalysis.H"

#include "common/input/labAmount.H"
#include "common/output/runSummary.H"

#include <algorithm>
#include <numeric>

namespace Foam::fireside
{

namespace
{

constexpr scalar hydrogenInWater = 2 * 1.008 / 18.015;

scalar sumOfElements(const physics::Elements& masses)
{
    return std::accumulate(masses.begin(), masses.end(), 0.0);
}

bool hasNegative(const physics::Elements& masses)
{
    return *std::min_element(masses.begin(), masses.end()) < 0;
}

//- Whether the first of two errors is the small one; none if they are alike, or
//  differ by no more than the noise
std::optional<bool> isClearlyLess(scalar first, scalar second, scalar noise)
{
    const auto [low, high] = std::minmax({mag(first), mag(second)});
    if (high - low <= noise || 2 * low > high)
    {
        return std::nullopt;
    }
    return mag(first) < mag(second);
}

} // namespace

UltimateAnalysis::UltimateAnalysis(
    const Input& fuel, const std::optional<ProximateAnalysis>& proximate)
    : fuel_(fuel),
      given_(fuel.subDict("ultimate"),
             {"basis", "C", "H", "O", "N", "S", "Cl", "F", "ash", "moisture",
              "includesMoisture"}),
      stated_(optionalBasis(given_))
{
    const auto amount = [&](const word& key)
    { return labAmount(given_, key, range::percent); };
    for (std::size_t i = 0; i < elements_.size(); ++i)
    {
        elements_[i] = amount(physics::elementNames[i]);
    }
    if (elements_[physics::element::C] == 0)
    {
        fuel.refuse("ultimate", "has no carbon, C");
    }
    whole_ = analysisWhole(sumOfElements(elements_));
    for (double& element : elements_)
    {
        element /= whole_;
    }
    for (const char* halogen : {"Cl", "F"})
    {
        halogens_ += amount(halogen) / whole_;
    }
    ash_ = amount("ash") / whole_;
    moisture_ = amount("moisture") / whole_;
    if (max(ash_, moisture_) >= 1)
    {
        fuel.refuse("ultimate",
                    "mixes fractions and per cents, or has nothing that burns");
    }
    if (proximate)
    {
        proximateAsh_ = proximate->dryAsh;
        proximateMoisture_ = proximate->moisture;
    }
}

UltimateAnalysis::Reading
UltimateAnalysis::read(Basis basis, bool includesMoisture, bool isAshFree) const
{
    using physics::element::H, physics::element::O;
    const scalar moisture = moisture_ > 0 ? moisture_ : proximateMoisture_;
    const scalar water = basis == Basis::asFired ? moisture : 0;
    const scalar ash = basis == Basis::daf || isAshFree ? 0
                       : ash_ > 0                       ? ash_
                                  : proximateAsh_.value_or(0) * (1 - water);

    physics::Elements masses = elements_;
    if (includesMoisture)
    {
        masses[H] -= hydrogenInWater * water;
        masses[O] -= (1 - hydrogenInWater) * water;
    }
    // Oxygen that was found by difference may still hold the chlorine.
    scalar sum = sumOfElements(masses) + halogens_ + ash + water;
    if (sum - 1 > halogens_ / 2 && masses[O] >= halogens_)
    {
        masses[O] -= halogens_;
        sum -= halogens_;
    }

    const scalar burning = sumOfElements(masses);
    const scalar daf = burning + halogens_;
    const scalar dryAsh = basis == Basis::daf ? ash_ : ash / (daf + ash);
    Reading reading{basis, {}, sum - 1, std::nullopt};
    if (proximateAsh_ && ash_ > 0)
    {
        reading.ashError = dryAsh - *proximateAsh_;
    }
    reading.fuel.moisture = proximateMoisture_ > 0 ? proximateMoisture_
                            : water > 0            ? water / sum
                                                   : moisture;
    reading.fuel.dryAsh = proximateAsh_.value_or(dryAsh);
    reading.fuel.halogens = halogens_ / daf;
    physics::addTo(reading.fuel.elements, 1 / mag(burning), masses);
    return reading;
}

UltimateAnalysis::Reading UltimateAnalysis::withoutMoisture() const
{
    if (stated_)
    {
        return read(*stated_, false);
    }
    // With no basis, its own entries must add up: with a part of the other
    // analysis to help, a slip in one number would too often pass.
    const Reading dry = read(ash_ > 0 ? Basis::dry : Basis::daf, false);
    if (moisture_ == 0)
    {
        return dry;
    }
    const Reading wet = read(Basis::asFired, false, ash_ == 0);
    return dry.addsUp() && mag(dry.sumError) < mag(wet.sumError) ? dry : wet;
}

bool UltimateAnalysis::includesMoisture(
    const Reading& without, const Reading& with,
    const std::optional<StatedHeat>& heat) const
{
    if (stated_.value_or(Basis::asFired) != Basis::asFired || !with.addsUp()
        || with.fuel.moisture == 0 || hasNegative(with.fuel.elements))
    {
        return false;
    }
    if (without.basis == Basis::asFired)
    {
        // A dry analysis that is labelled asFired has nearly the same sum.
        return stated_ && !without.addsUp()
               && mag(with.sumError)
                      < mag(read(Basis::dry, false).sumError) + 1e-9;
    }

    // The ash, if any, makes up the whole: the analysis is dry, or else as
    // fired with the water among H and O. No fuel has more O than cellulose.
    constexpr scalar mostOxygen = 0.52;
    const bool tooMuchOxygen =
        without.fuel.elements[physics::element::O] > mostOxygen;
    if (!without.addsUp() || (ash_ == 0 && !tooMuchOxygen))
    {
        return false;
    }
    constexpr scalar ashRounding = 0.0015;
    constexpr scalar heatScatter = 0.03;
    std::optional<bool> includes;
    if (with.ashError && without.ashError)
    {
        includes =
            isClearlyLess(*with.ashError, *without.ashError, ashRounding);
    }
    if (!includes && heat)
    {
        includes = isClearlyLess(heat->excess(with.fuel),
                                 heat->excess(without.fuel), heatScatter);
    }
    if (!includes && !tooMuchOxygen && with.fuel.moisture > analysisTolerance)
    {
        Caution()
            << "The ultimate analysis of " << fuel_.dict().dictName()
            << " adds up without the moisture, and is taken to be dry." << nl
            << "    Confirm that with 'basis dry;', or give "
            << "'includesMoisture yes;' if it is as fired, with the water "
            << "among its H and O.";
    }
    return includes.value_or(tooMuchOxygen);
}

void UltimateAnalysis::refuseSum(const Reading& reading) const
{
    const scalar listed = sumOfElements(elements_) + halogens_;
    const scalar typed = listed + (stated_ ? 0 : ash_ + moisture_);
    string problem = "adds up to " + name(whole_ * typed) + ", but "
                     + (stated_ ? "on its basis the elements "
                                : "with no 'basis' its entries ")
                     + "must be within " + name(whole_ / 100) + " of "
                     + name(whole_ * (stated_ ? listed - reading.sumError : 1));
    for (const Basis basis : {Basis::asFired, Basis::dry, Basis::daf})
    {
        if (basis != stated_ && read(basis, false).addsUp())
        {
            problem += ". It would fit with 'basis " + nameOf(basis) + ";'";
        }
    }
    if (const Reading with = read(Basis::asFired, true);
        with.addsUp() && with.fuel.moisture > 0)
    {
        problem += ". If H and O include the moisture's, give "
                   "'basis asFired; includesMoisture yes;'";
    }
    fuel_.refuse("ultimate", problem);
}

void UltimateAnalysis::compareWithProximate(const Reading& reading) const
{
    const auto warn = [&](const char* part, scalar used, scalar own)
    {
        Caution() << "The analyses of " << fuel_.dict().dictName()
                  << " differ in their " << part << ": the proximate "
                  << "one has " << 100 * used << "%, and the ultimate "
                  << 100 * own << "%." << nl << "    The proximate "
                  << "one's is used, so it must be that of the fuel "
                  << "as it is fired.";
    };
    if (moisture_ > 0 && proximateMoisture_ > 0
        && mag(moisture_ - proximateMoisture_) > analysisTolerance / 2)
    {
        warn("moisture", proximateMoisture_, moisture_);
    }
    if (const scalar error = reading.ashError.value_or(0);
        mag(error) > analysisTolerance)
    {
        warn("ash, of the dry fuel", reading.fuel.dryAsh,
             reading.fuel.dryAsh + error);
    }
}

FuelMakeup UltimateAnalysis::makeup(const std::optional<StatedHeat>& heat) const
{
    const word key = "includesMoisture";
    const Reading without = withoutMoisture();
    const Reading with = read(Basis::asFired, true);
    const bool includes = given_.has(key)
                              ? given_.flag(key, false)
                              : includesMoisture(without, with, heat);
    if (includes && stated_.value_or(Basis::asFired) != Basis::asFired)
    {
        given_.refuse(key, "needs the basis asFired");
    }
    if (includes && hasNegative(with.fuel.elements))
    {
        given_.refuse(key, "cannot be right, because the moisture alone holds "
                           "more H or O than the analysis lists");
    }
    const Reading& reading = includes ? with : without;
    if (!reading.addsUp())
    {
        refuseSum(reading);
    }
    if (!stated_ || includes)
    {
        Info << "    The ultimate analysis is read on the basis "
             << nameOf(reading.basis)
             << (includes ? ", with the moisture among its H and O." : ".")
             << nl;
    }
    compareWithProximate(reading);
    return reading.fuel;
}

} // namespace Foam::fireside
