// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "physics/deposit/sintering.H"

#include <vector>

namespace fireside::physics
{

//- Some deposit on a m2 of wall. All three add up when deposits are mixed.
struct Stratum
{
    double mass = 0;       // kg/m2
    double volume = 0;     // m3/m2
    double insulation = 0; // the volume over the conductivity, m2 K/W

    static Stratum of(double mass, double density, double conductivity)
    {
        return {mass, mass / density, mass / (density * conductivity)};
    }

    void add(const Stratum& other, double share = 1)
    {
        mass += share * other.mass;
        volume += share * other.volume;
        insulation += share * other.insulation;
    }

    Stratum times(double factor) const
    {
        return {factor * mass, factor * volume, factor * insulation};
    }

    // Zero where there is none
    double density() const { return volume > 0 ? mass / volume : 0; }
    double conductivity() const
    {
        return insulation > 0 ? volume / insulation : 0;
    }
};

//- The deposit on one face, from the wall outwards, in strata of equal mass
class Strata
{
    std::vector<Stratum> strata_;

    //- What lies between two values of a measure, which counts from the wall
    Stratum between(double Stratum::*measure, double from, double to) const;

    //- Keep this mass next to the wall, and divide it anew
    void divide(double mass, std::size_t count);

public:
    Strata(std::vector<Stratum> given, std::size_t count);

    const std::vector<Stratum>& all() const { return strata_; }
    Stratum total() const;

    //- Between two shares of the volume [W/(m K)]
    double conductivity(double from, double to) const;

    void add(const Stratum& fresh);
    void scale(double factor);

    //- From the outside
    void removeShare(double share);

    //- For a time, with the temperatures at the wall and at the surface [K]
    void sinter(const SinteringLaw& law, double solidDensity, double inner,
                double outer, double seconds);

    //- The share of the mass, from the outside, that has this share of the
    //  insulation
    double shareThatInsulates(double share) const;

    //- The share of the mass above the outermost stratum that is stronger
    double shareWeakerThan(double stress, const StrengthLaw& law,
                           double solidDensity) const;
};

} // namespace fireside::physics
