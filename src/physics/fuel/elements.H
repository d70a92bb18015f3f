// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

// The five elements of a fuel.

#include <array>
#include <optional>
#include <string>

namespace fireside::physics
{

namespace element
{
enum Index
{
    C,
    H,
    O,
    N,
    S,
    count
};
} // namespace element

//- An amount of each
using Elements = std::array<double, element::count>;

constexpr std::array<const char*, element::count> elementNames{"C", "H", "O",
                                                               "N", "S"};
constexpr Elements atomicMasses{12.011, 1.008, 15.999, 14.007, 32.06};

//- The atoms in a formula such as C2H4. Argon and helium have none of the five.
std::optional<Elements> atomsIn(const std::string& formula);

//- kg, of these kmol of atoms
double massOf(const Elements& atoms);

//- kmol of atoms, in these kg
Elements atomsOf(const Elements& masses);

//- The atoms of oxygen in the CO2, H2O and SO2 that these atoms burn to
inline double oxygenWhenBurnt(const Elements& atoms)
{
    return 2 * atoms[element::C] + atoms[element::H] / 2
           + 2 * atoms[element::S];
}

inline void addTo(Elements& sum, double amount, const Elements& part)
{
    for (std::size_t i = 0; i < sum.size(); ++i)
    {
        sum[i] += amount * part[i];
    }
}

} // namespace fireside::physics
