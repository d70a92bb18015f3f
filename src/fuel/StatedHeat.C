// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "fuel/StatedHeat.H"

#include "common/output/runSummary.H"
#include "physics/fuel/fuelHeat.H"

namespace Foam::fireside
{

namespace
{

// Channiwala and Parikh's estimate is mostly within this of a calorimeter.
constexpr scalar estimateScatter = 0.04;

} // namespace

std::optional<StatedHeat> StatedHeat::read(const Input& fuel)
{
    // A wet sludge can need more heat to dry than it gives.
    constexpr Range joules{-physics::waterLatentHeat, true, 5e7, true,
                           "a number from -2.442e6 to 5e7, in J/kg"};
    StatedHeat heat;
    if (fuel.has("higherHeatingValue") || fuel.has("lowerHeatingValue"))
    {
        heat.isHigher_ = fuel.either("higherHeatingValue", "lowerHeatingValue");
        heat.key_ = heat.isHigher_ ? "higherHeatingValue" : "lowerHeatingValue";
        fuel.either(heat.key_, "heatingValue");
        heat.value_ = fuel.number(heat.key_, joules);
        return heat;
    }
    if (!fuel.has("heatingValue"))
    {
        return std::nullopt;
    }
    heat.key_ = "heatingValue";
    const Input given(fuel.subDict(heat.key_), {"basis", "higher", "lower"});
    heat.basis_ = readBasis(given);
    heat.isHigher_ = given.either("higher", "lower");
    heat.value_ = given.number(heat.isHigher_ ? "higher" : "lower", joules);
    return heat;
}

scalar StatedHeat::lower(const FuelMakeup& fuel) const
{
    const scalar drying = basis_ == Basis::asFired && !isHigher_
                              ? fuel.moisture * physics::waterLatentHeat
                              : 0;
    return (value_ * fuel.share(basis_) + drying) / fuel.combustible()
           - (isHigher_ ? physics::heatOfCondensing(fuel.elements) : 0);
}

scalar StatedHeat::excess(const FuelMakeup& fuel) const
{
    return (lower(fuel) + physics::heatOfCondensing(fuel.elements))
               / physics::usualHigherHeatingValue(fuel.elements)
           - 1;
}

string StatedHeat::likelierMeaning(const FuelMakeup& fuel) const
{
    string meaning;
    scalar least = min(mag(excess(fuel)), estimateScatter) / 2;
    for (const Basis basis : {Basis::asFired, Basis::dry, Basis::daf})
    {
        StatedHeat other = *this;
        other.basis_ = basis;
        if (const scalar error = mag(other.excess(fuel)); error < least)
        {
            least = error;
            meaning = " It would fit as heatingValue { basis " + nameOf(basis)
                      + "; " + (isHigher_ ? "higher " : "lower ") + name(value_)
                      + "; }.";
        }
    }
    return meaning;
}

void StatedHeat::check(const Input& input, const FuelMakeup& fuel) const
{
    const scalar error = mag(excess(fuel));
    const scalar usual = physics::usualHigherHeatingValue(fuel.elements)
                         - physics::heatOfCondensing(fuel.elements);

    // Any fuel's value in kJ/kg, MJ/kg or Btu/lb is under 5e4.
    if (value_ < 1e6 && error > (mag(value_) < 5e4 ? estimateScatter : 0.5))
    {
        input.refuse(key_, "is " + name(value_)
                               + ", which is too little for these analyses. "
                                 "It must be in J/kg");
    }
    const string meaning = likelierMeaning(fuel);
    if (error > (meaning.empty() ? 0.1 : estimateScatter))
    {
        Caution()
            << key_ << " gives " << lower(fuel)
            << " J/kg, lower and dry, ash-free, where the elements suggest "
            << usual << '.' << nl << "    It is read on the basis "
            << nameOf(basis_) << ", of a fuel with " << 100 * fuel.moisture
            << "% of moisture and " << 100 * fuel.dryAsh * (1 - fuel.moisture)
            << "% of ash." << meaning.c_str() << nl
            << "    Check that basis, and whether H and O include the "
               "moisture.";
    }
}

} // namespace Foam::fireside
