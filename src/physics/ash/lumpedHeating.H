// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

// The temperature of a particle that is uniform inside: Vafa's eqs. 4-17, 4-19
// and 4-22, which are one equation in enthalpy.

#include "physics/Ash.H"

namespace fireside::physics
{

double ranzMarshall(double reynolds, double prandtl);

//- What a particle's surface meets, held for a step
struct Surroundings
{
    double gasTemperature; // K

    //- The heat transfer coefficient with the gas's own properties [W/(m2 K)]
    double conductance;

    //- Its rise for each kelvin that the particle is above the gas [W/(m2 K2)]
    double conductanceSlope = 0;

    double emissivity = 0;
    double irradiation = 0; // a quarter of G, W/m2

    //- From reactions in the particle, for each m2 of it [W/m2]
    double source = 0;

    //- Into the particle [W/m2]
    double convection(double temperature) const;
    double radiation(double temperature) const;

    //- With V/A for the length (Vafa's eq. 2-11), and with radiation
    double biotNumber(double temperature, double diameter,
                      double conductivity) const;
};

//- The slope of the conductance where the properties are a film's, a third of
//  the way from the particle to the gas, and proportional to its temperature.
//  The forced part of Ranz and Marshall's law is then constant.
double filmConductanceSlope(double gasConductivity, double gasTemperature,
                            double diameter);

struct Heating
{
    double temperature; // K

    //- With the source's heat, they are the gain in enthalpy [J/kg]
    double convected;
    double radiated;
};

//- A particle that is only in part ash
struct Makeup
{
    double ash = 1;          // kg for each kg
    double heatCapacity = 0; // of the rest, J/K for each kg of the whole
};

//- A step of any length. The exposure is the time, multiplied by the particle's
//  area over its mass [m2 s/kg].
Heating heat(const Ash& ash, const Surroundings& around, double temperature,
             double exposure, const Makeup& makeup = {});

} // namespace fireside::physics
