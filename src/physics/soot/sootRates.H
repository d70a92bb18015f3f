// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

// Coal tar and soot, after Brown (1997). SI units; amounts are for a cubic
// metre of gas.

#include "physics/aerosol/aerosol.H"
#include "physics/constants.H"

namespace fireside::physics
{

struct Arrhenius
{
    double A;
    double E; // J/kmol

    double at(double T) const
    {
        return A * std::exp(-E / (gasConstantPerKmol * T));
    }
};

//- Brown's table 5.2, in SI units
struct SootConstants
{
    Arrhenius formation{5.02e8, 198.9e6};        // 1/s; Ma (1996)
    Arrhenius tarGasification{9.77e10, 286.9e6}; // 1/s; Ma (1996)
    Arrhenius tarOxidation{6.77e5, 52.3e6};      // m3/(kg s); Shaw (1990)

    //- kg K^0.5/(m2 s atm); Lee, Thring and Beer (1962)
    Arrhenius sootOxidation{1.085e5, 164.5e6};

    double density = 1950; // kg/m3
    double collisionConstant = 3;
    double carbonAtoms = 9e4; // in a new particle

    //- A particle that burns down to this is gone [m]
    double leastDiameter = 5e-9;

    double nucleusMass() const
    {
        return carbonAtoms * 12.011 / avogadroPerKmol;
    }

    //- From the mass and the number in a volume; zero where there are none
    double diameter(double mass, double number) const
    {
        return mass > 0 && number > 1e-30
                   ? std::cbrt(6 * mass / (pi * density * number))
                   : 0;
    }

    //- In the free-molecular regime, each particle is lost at this rate, times
    //  their number and the root of their diameter (eq. 5.13)
    double collisionFactor(double T) const
    {
        return 2 * collisionConstant * std::sqrt(6 * boltzmann * T / density);
    }
};

// What a square metre of soot loses [kg/s], at a partial pressure in Pa.

inline double oxidationByO2(const Arrhenius& lee, double p, double T)
{
    return lee.at(T) * p / atmosphere / std::sqrt(T);
}

//- Neoh, Howard and Sarofim (1981), with their collision efficiency
inline double oxidationByOH(double p, double T)
{
    return 0.13 * 1290 * p / atmosphere / std::sqrt(T);
}

//- Josephson, Gaffin, Smith, Fletcher and Lignell (2017)
inline double gasificationByCO2(double p, double T)
{
    return Arrhenius{1.31e-17, 5.55e6}.at(T) * std::sqrt(p) * T * T;
}

//- Josephson, Gaffin, Smith, Fletcher and Lignell (2017)
inline double gasificationByH2O(double p, double T)
{
    return Arrhenius{1.86e6, 417e6}.at(T) * std::pow(p, 1.21) / std::sqrt(T);
}

//- The weight of the gas's carbon in Adams and Smith's soot (eq. 3.9)
inline double richness(double equivalenceRatio)
{
    return std::fmax(0, std::fmin(equivalenceRatio - 1, 1));
}

//- Grey absorption [1/m], after Sarofim and Hottel (eq. 3.5)
inline double sarofimHottel(double volumeFraction, double T, double beamLength)
{
    return 4 / beamLength * std::log1p(350 * volumeFraction * T * beamLength);
}

//- Grey absorption [1/m], after Kent and others (eq. 3.8)
inline double kent(double volumeFraction, double T, double opticalConstant)
{
    return 266 * opticalConstant * volumeFraction * T;
}

} // namespace fireside::physics
