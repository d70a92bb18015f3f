// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/Input.H"
#include "common/gas/Gas.H"

namespace Foam::fireside
{

//- How much dust a gas brings, in the unit that it was measured in
//
//      loading 5 g/Nm3;
class Loading
{
    //- Of the gas: a cubic metre as it flows, a normal one, a kilogram, or
    //  a kilomole
    enum class Per
    {
        volume,
        normalVolume,
        mass,
        amount
    };

    scalar kilograms_ = 0;
    Per per_ = Per::volume;

public:
    //- No dust
    Loading() = default;

    //- A number alone is in kg/m3, unless the unit is required. A vapour
    //  has a molar mass, and may be in ppm by volume.
    Loading(const Input& input, const word& key, bool needsUnit,
            scalar molarMass = 0);

    bool isZero() const { return kilograms_ == 0; }

    //- On the faces of a patch, where the gas has this density [kg/m3]
    scalarField concentrations(const fluidThermo& gas,
                               const fvPatchScalarField& rho) const;

    //- The dust that enters through each of those faces [kg/s]
    scalarField inflows(const Gas& gas, label patchi) const;
};

} // namespace Foam::fireside
