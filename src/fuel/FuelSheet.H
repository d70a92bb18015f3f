// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/Input.H"
#include "physics/fuel/elements.H"

namespace Foam::fireside
{

//- A solid fuel from a laboratory's sheet, for a flame or for a bed. Each part
//  may name its basis, and a model asks for the parts that it needs.
//
//      // constant/firesideProperties
//      fuels
//      {
//          mine
//          {
//              proximate { volatiles 33; fixedCarbon 50; ash 10; moisture 7; }
//              ultimate  { basis daf; C 80.5; H 5.2; O 11.6; N 1.6; S 1.1; }
//              heatingValue { basis dry; higher 29.4e6; }
//          }
//      }
struct FuelSheet
{
    //- As typed. 'nmr' and 'char' are left to the models that use them.
    dictionary entries;

    //- Mass fractions of the fuel as fired. No gas of ours holds chlorine or
    //  fluorine, so they count as ash.
    scalar ash = 0;
    scalar moisture = 0;

    //- Mass fractions of the dry, ash-free fuel
    std::optional<physics::Elements> ultimate;
    std::optional<scalar> volatileMatter;

    //- The lower one, of the dry, ash-free fuel [J/kg]
    std::optional<scalar> heatingValue;

    explicit FuelSheet(const dictionary& dict);

    //- The entry names one, or else it is a dictionary that describes one.
    static FuelSheet chosen(const Input& asker, const word& key,
                            const dictionary& properties, const word& kind);

    scalar dryAshFree() const { return 1 - ash - moisture; }
};

//- The description that an entry names, from firesideProperties or from
//  etc/materials. In each, the kind ("coals" or "fuels") goes before the other.
dictionary namedFuel(const Input& asker, const word& key,
                     const dictionary& properties, const word& kind);

} // namespace Foam::fireside
