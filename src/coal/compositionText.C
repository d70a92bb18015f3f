// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "coal/compositionText.H"

#include <algorithm>
#include <sstream>

namespace Foam::fireside
{

namespace
{

std::string entries(Shares shares, const char* between)
{
    constexpr scalar units = 1e6;
    scalar total = 0;
    for (const auto& [name, mass] : shares)
    {
        total += mass;
    }
    scalar excess = -units;
    for (auto& [name, mass] : shares)
    {
        mass = std::round(units * mass / total);
        excess += mass;
    }
    std::max_element(shares.begin(), shares.end(),
                     [](const auto& a, const auto& b)
                     { return a.second < b.second; })
        ->second -= excess;

    std::ostringstream text;
    for (const auto& [name, mass] : shares)
    {
        text << between << name << ' ' << mass / units << ';';
    }
    return text.str();
}

} // namespace

std::string compositionText(const FuelSheet& coal, scalar volatiles,
                            const Shares& gases)
{
    const scalar gas = coal.dryAshFree() * volatiles;
    const scalar carbon = coal.dryAshFree() - gas;
    return "compositionModel singleMixtureFraction;\n"
           "singleMixtureFractionCoeffs\n{\n    phases\n    (\n        gas    {"
           + entries(gases, " ")
           + " }\n        liquid { H2O 1; }\n        solid  {"
           + entries({{"C", carbon}, {"ash", coal.ash}}, " ") + " }\n    );"
           + entries({{"YGasTot0", gas},
                      {"YLiquidTot0", coal.moisture},
                      {"YSolidTot0", carbon + coal.ash}},
                     "\n    ")
           + "\n}\n";
}

} // namespace Foam::fireside
