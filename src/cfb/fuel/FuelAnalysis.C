// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "cfb/fuel/FuelAnalysis.H"

#include <algorithm>

namespace Foam::fireside
{

FuelAnalysis::FuelAnalysis(const FuelSheet& sheet)
    : ash(sheet.ash),
      moisture(sheet.moisture)
{
    const Input input(sheet.entries);
    if (!sheet.volatileMatter || !sheet.ultimate)
    {
        input.refuse(sheet.ultimate ? "proximate" : "ultimate",
                     "is missing. A bed's fuel needs both analyses");
    }
    if (*sheet.volatileMatter == 0)
    {
        input.refuse("proximate",
                     "has no volatiles. The model needs some, to carry the "
                     "part of the heating value that is not the char's. For a "
                     "coke, give a trace such as 0.5%");
    }
    volatiles = *sheet.volatileMatter * sheet.dryAshFree();
    fixedCarbon = sheet.dryAshFree() - volatiles;
    ultimate = *sheet.ultimate;
    if (!sheet.heatingValue)
    {
        Info << "    The heating value is estimated from the elements." << nl;
    }
    heatingValue =
        sheet.heatingValue.value_or(physics::usualHigherHeatingValue(ultimate)
                                    - physics::heatOfCondensing(ultimate));
    split(input);
}

void FuelAnalysis::split(const Input& input)
{
    const scalar share = fixedCarbon / dryAshFree();
    const physics::Elements usual = physics::correlatedChar(ultimate, share);
    inChar = physics::possibleChar(ultimate, share, usual);
    if (input.has("char"))
    {
        const scalarList given =
            input.shares("char", {"C", "H", "O", "N", "S"}, 0.01);
        std::copy(given.begin(), given.end(), inChar.begin());
    }
    else if (inChar != usual)
    {
        Info << "    The volatiles cannot hold all that the correlations leave "
             << "to them, so the char keeps more." << nl;
    }
    const word key = input.has("char") ? "char" : "proximate";
    for (std::size_t i = 0; i < ultimate.size(); ++i)
    {
        inVolatiles[i] = (ultimate[i] - share * inChar[i]) / (1 - share);
        if (inVolatiles[i] < -1e-9)
        {
            input.refuse(key, string("puts more ") + physics::elementNames[i]
                                  + " into the char than the fuel has");
        }
        inVolatiles[i] = std::max(inVolatiles[i], 0.0);
    }
    const physics::Species gases = physics::volatileGases(inVolatiles, 1, 0);
    if (*std::min_element(gases.begin(), gases.end()) < -1e-12)
    {
        input.refuse(key, "leaves the volatiles too little hydrogen for their "
                          "sulphur and nitrogen");
    }
    if (inChar[physics::element::C] < 0.5)
    {
        input.refuse(key, "gives a char that is less than half carbon");
    }
}

} // namespace Foam::fireside
