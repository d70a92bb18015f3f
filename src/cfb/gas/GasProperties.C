// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "cfb/gas/GasProperties.H"

#include "common/input/properties.H"
#include "physics/constants.H"
#include "physics/fuel/fuelHeat.H"
#include "physics/soot/sootRates.H"

#include <IFstream.H>

namespace Foam::fireside
{

GasProperties::GasProperties(scalar pressure) : p(pressure)
{
    IFstream file(materialsFolder() / "gases");
    if (!file.good())
    {
        FatalErrorInFunction << "Cannot read " << file.name()
                             << ". Source Fireside's etc/bashrc."
                             << exit(FatalError);
    }
    const dictionary gases(file);
    for (int i = 0; i < physics::species::carried; ++i)
    {
        data_.emplace_back(gases.subDict(physics::speciesNames[i]));
    }
}

scalar GasProperties::volume(const physics::Species& moles, scalar T) const
{
    return physics::total(moles) * physics::gasConstantPerKmol * T / p;
}

scalar GasProperties::heatingValue(const physics::Species& moles) const
{
    return formation(moles)
           - physics::productsEnthalpy(physics::atomsIn(moles));
}

} // namespace Foam::fireside
