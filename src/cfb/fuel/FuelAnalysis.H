// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "fuel/FuelSheet.H"
#include "physics/fuel/fuelHeat.H"
#include "physics/fuel/fuelSplit.H"

namespace Foam::fireside
{

//- A solid fuel as the bed sees it: divided into char and volatiles
struct FuelAnalysis
{
    //- Mass fractions of the fuel as fired
    scalar fixedCarbon = 0, volatiles = 0, ash = 0, moisture = 0;

    //- Mass fractions of the dry, ash-free fuel and of its two parts
    physics::Elements ultimate{}, inChar{}, inVolatiles{};

    //- The lower one, of the dry, ash-free fuel [J/kg]
    scalar heatingValue = 0;

    explicit FuelAnalysis(const FuelSheet& sheet);

    scalar dryAshFree() const { return fixedCarbon + volatiles; }

    //- The lower one [J/kg]
    scalar heatingValueAsFired() const
    {
        return dryAshFree() * heatingValue
               - moisture * physics::waterLatentHeat;
    }

    //- J/kg. The char has none, so this closes the measured heating value.
    scalar volatilesFormationEnthalpy() const
    {
        return physics::Fuel{physics::atomsOf(ultimate), heatingValue}
                   .formationEnthalpy()
               * dryAshFree() / volatiles;
    }

private:
    void split(const Input& input);
};

} // namespace Foam::fireside
