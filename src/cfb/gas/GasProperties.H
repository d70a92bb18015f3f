// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/foamVersion.H"
#include "physics/fuel/species.H"

#include <thermoPhysicsTypes.H>

#include <vector>

namespace Foam::fireside
{

//- OpenFOAM's thermodynamics, for amounts in kmol of the gases of etc/materials
class GasProperties
{
    //- JANAF polynomials, and Sutherland's viscosity
    using Data = gasHThermoPhysics;

    std::vector<Data> data_;

    template<class Property>
    scalar sum(const physics::Species& moles, const Property& ofKilogram) const
    {
        scalar result = 0;
        for (std::size_t i = 0; i < data_.size(); ++i)
        {
            result += moles[i] * physics::molarMasses[i] * ofKilogram(data_[i]);
        }
        return result;
    }

public:
    //- Pa
    const scalar p;

    explicit GasProperties(scalar pressure);

    //- J
    scalar sensible(const physics::Species& moles, scalar T) const
    {
        return sum(moles, [&](const Data& gas) { return gas.Hs(p, T); });
    }
    scalar formation(const physics::Species& moles) const
    {
        return sum(moles, [](const Data& gas) { return gas.Hc(); });
    }

    //- J/K
    scalar heatCapacity(const physics::Species& moles, scalar T) const
    {
        return sum(moles, [&](const Data& gas) { return gas.Cp(p, T); });
    }

    //- Pa s, as a mean by mass
    scalar viscosity(const physics::Species& moles, scalar T) const
    {
        return sum(moles, [&](const Data& gas) { return gas.mu(p, T); })
               / physics::massOf(moles);
    }

    //- m3
    scalar volume(const physics::Species& moles, scalar T) const;

    //- The lower heating value [J]
    scalar heatingValue(const physics::Species& moles) const;
};

} // namespace Foam::fireside
