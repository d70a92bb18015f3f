// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

namespace fireside::physics
{

//- A sootblower's nozzle, and the steam ahead of it
struct Nozzle
{
    double pressure;    // absolute, Pa
    double temperature; // K
    double throat;      // m

    //- Zero for the one that expands the steam fully [m]
    double exit;

    //- kg/s
    double massFlow() const;

    //- Into gas at this pressure [N]
    double thrust(double ambientPressure) const;
};

//- The gas that a jet blows into
struct JetAmbient
{
    double pressure;     // Pa
    double temperature;  // K
    double gasConstant;  // J/(kg K)
    double heatCapacity; // J/(kg K)
};

//- A round supersonic jet. Its speed decays as in Witze (1974), and its steam
//  and its total enthalpy mix as its momentum does.
class SteamJet
{
    JetAmbient around_;
    double totalTemperature_, thrust_;

    // Once it has come to the surroundings' pressure
    double speed_, diameter_;

    //- The growth of Witze's X with the distance [1/m]
    double decay_;

public:
    //- Of the steam's pressure to the gas's. The decay fails near Mach 1.
    static constexpr double leastPressureRatio = 3;

    //- Across the jet, at one distance from the nozzle
    struct Section
    {
        double peakPressure; // on the axis, above the surroundings', Pa
        double mach;         // on the axis
        double width;        // at which the pressure has fallen by e, m

        double pressureAt(double offAxis) const;
    };

    SteamJet(const Nozzle& nozzle, const JetAmbient& around);

    double coreLength() const;
    Section at(double distance) const;
};

//- The greater of the shear and the tension in the bond under a lump, which is
//  a cantilever with this pressure of drag on its side [Pa]
double bondStress(double drag, double height, double width);

} // namespace fireside::physics
