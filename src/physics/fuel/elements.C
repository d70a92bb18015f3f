// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "physics/fuel/elements.H"

#include <cctype>
#include <numeric>
#include <string_view>

namespace fireside::physics
{

std::optional<Elements> atomsIn(const std::string& formula)
{
    Elements atoms{};
    if (formula == "Ar" || formula == "AR" || formula == "He"
        || formula == "HE")
    {
        return atoms;
    }
    constexpr std::string_view letters = "CHONS";
    for (std::size_t i = 0; i < formula.size();)
    {
        const std::size_t which = letters.find(formula[i++]);
        if (which == std::string_view::npos)
        {
            return std::nullopt;
        }
        double count = 0;
        for (; std::isdigit(static_cast<unsigned char>(formula[i])); ++i)
        {
            count = 10 * count + (formula[i] - '0');
        }
        atoms[which] += count > 0 ? count : 1;
    }
    return atoms;
}

double massOf(const Elements& atoms)
{
    return std::inner_product(atoms.begin(), atoms.end(), atomicMasses.begin(),
                              0.0);
}

Elements atomsOf(const Elements& masses)
{
    Elements atoms{};
    for (std::size_t i = 0; i < atoms.size(); ++i)
    {
        atoms[i] = masses[i] / atomicMasses[i];
    }
    return atoms;
}

} // namespace fireside::physics
