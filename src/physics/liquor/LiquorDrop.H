// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "physics/ash/lumpedHeating.H"
#include "physics/liquor/Liquor.H"

#include <memory>

namespace fireside::physics
{

//- How a drop of black liquor burns. It dries, devolatilises as it swells,
//  burns its char, and oxidises its sulphide, one after another.
//
//  Its progress counts those stages, from 0 to 4. Amounts are for each kg as it
//  was fired, and sizes are over the diameter that it had then.
class LiquorDrop
{
public:
    enum Stage
    {
        drying,
        devolatilising,
        burningChar,
        oxidising,
        spent
    };

    struct Properties
    {
        double solids;            // share of the liquor's mass
        double density;           // as fired, kg/m3
        double firingTemperature; // K
        double dryingTemperature; // K
        double drySwelling;
        double volatilesTemperature; // the mean of that stage, K
        double volatilesHeat;        // J for each kg of solids
        double swelling;
        double swellingExponent;
        double smeltDensity;      // kg/m3
        double oxygenDiffusivity; // at 1273 K and 1 atm, m2/s
    };

    struct State
    {
        double progress;
        double temperature; // K
    };

    //- What the drop meets, held for a step
    struct Gas
    {
        double temperature;  // K
        double conductivity; // W/(m K)
        double viscosity;    // Pa s
        double prandtl;
        double reynoldsPerMetre; // of the drop's diameter
        double oxygen;           // mole fraction
        double emissivity;       // the drop's
        double irradiation;      // a quarter of G, W/m2

        Surroundings around(double diameter) const;
    };

    struct Step
    {
        State state;
        double radiated = 0; // into the drop, J/kg

        //- It had to dry or devolatilise, and got no heat.
        bool isStalled = false;
    };

private:
    Liquor liquor_;
    Properties properties_;
    std::shared_ptr<const Ash> smelt_;

    //- What has gone to the gas by the start of each stage [kmol]
    std::array<Species, spent + 1> gases_{};
    std::array<double, spent + 1> masses_{};

    //- When the volatiles have left, which is as far above their mean
    //  temperature as drying is below it [K]
    double lastTemperature() const;

    double beadSize(double mass) const;

    //- Of the char and the smelt, over that at 298 K [J]
    double sensibleHeat(double progress, double temperature) const;

    //- What the film lets through to one drop of this diameter [kmol/s]
    double oxygenFlow(const Gas& gas, double diameter) const;

    //- These two take a short stretch of their stage, and return its time.
    double takeHeat(Step& step, double firedDiameter, const Gas& gas,
                    double time) const;
    double takeOxygen(Step& step, double firedDiameter, const Gas& gas,
                      double time) const;

public:
    LiquorDrop(const Liquor& liquor, const Properties& properties,
               std::shared_ptr<const Ash> smelt);

    const Liquor& liquor() const { return liquor_; }
    const Properties& properties() const { return properties_; }

    double mass(double progress) const;
    double size(double progress) const;

    //- The reverse of those two, so that a parcel need not keep its progress
    double progressOf(double mass, double size) const;

    //- Given to the gas so far, in which oxygen counts as negative [kmol]
    Species gases(double progress) const;

    //- What it can still give by burning, to CO2, steam and sulphate [J]
    double heatingValue(double progress) const;

    //- That, and its sensible heat over 298 K [J]
    double enthalpy(const State& state) const;

    //- A step of any length [s]
    Step burn(const State& start, double firedDiameter, const Gas& gas,
              double time) const;
};

} // namespace fireside::physics
