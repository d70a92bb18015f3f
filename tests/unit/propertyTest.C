// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "physics/Ash.H"
#include "physics/coal/Cpd.H"
#include "physics/fuel/fuelSplit.H"
#include "physics/numerics/keyedRandom.H"

#include <gtest/gtest.h>

using namespace fireside::physics;

namespace
{

//- With jumps and level pieces
MeltingCurve randomCurve(KeyedRandom& random)
{
    std::vector<MeltingCurve::Point> points;
    MeltingCurve::Point last{600 + 600 * random.uniform(), 0};
    while (last.liquid < 1)
    {
        const double kind = random.uniform();
        last.temperature += kind < 0.2 ? 0 : 100 * random.uniform();
        last.liquid = std::min(
            1.0, last.liquid + (kind > 0.8 ? 0 : 0.4 * random.uniform()));
        points.push_back(last);
    }
    return MeltingCurve(points);
}

} // namespace

TEST(Property, MeltingCurvesRiseAndInvert)
{
    KeyedRandom random{10};
    for (int trial = 0; trial < 200; ++trial)
    {
        const Ash ash(randomCurve(random), {1361, 1354, 2e5, 1});
        const MeltingCurve& curve = ash.curve();
        for (int step = 0; step < 200; ++step)
        {
            const double T = 500 + 1500 * random.uniform();
            const double above = T + std::pow(10, -3 + 5 * random.uniform());
            ASSERT_LE(curve.liquidFraction(T), curve.liquidFraction(above));
            ASSERT_LT(ash.enthalpy(T), ash.enthalpy(above));

            // To within the ramp that stands for a jump
            const double liquid = random.uniform();
            const double back = curve.temperatureAt(liquid);
            ASSERT_LE(curve.liquidFraction(back - 0.251), liquid);
            ASSERT_GE(curve.liquidFraction(back), liquid - 1e-9);
        }
    }
}

TEST(Property, TheGasesOfAnyFuelHoldItsElements)
{
    KeyedRandom random{11};
    for (int trial = 0; trial < 1000; ++trial)
    {
        const Elements masses{random.uniform(), 0.1 * random.uniform(),
                              0.4 * random.uniform(), 0.03 * random.uniform(),
                              0.05 * random.uniform()};
        const Elements atoms = atomsOf(masses);
        for (const Species& gases :
             {volatileGases(masses, random.uniform(), random.uniform()),
              volatileGases(masses, random.uniform(), std::nullopt),
              burntGases(masses, random.uniform()),
              gasifiedGases(masses, species::H2O),
              gasifiedGases(masses, species::CO2)})
        {
            const Elements found = atomsIn(gases);
            for (std::size_t i = 0; i < atoms.size(); ++i)
            {
                ASSERT_NEAR(found[i], atoms[i], 1e-14) << elementNames[i];
            }
        }
    }
}

TEST(Property, AnyCoalsYieldsRiseAndStayWithinItsMass)
{
    KeyedRandom random{12};
    const auto between = [&](double a, double b)
    { return a + (b - a) * random.uniform(); };
    for (int trial = 0; trial < 30; ++trial)
    {
        Cpd coal({between(0.4, 0.75), between(0, 0.2), between(3.9, 5.5),
                  between(270, 450), between(15, 45)},
                 between(1e4, 1e6));
        for (double T = 300; T < 1800; T += 100)
        {
            const double tar = coal.tar();
            const double gas = coal.lightGas();
            coal.heat(T, T + 100, std::pow(10, between(-4, -1)));
            ASSERT_GE(coal.tar(), tar - 1e-12);
            ASSERT_GE(coal.lightGas(), gas - 1e-12);
            ASSERT_LT(coal.tar() + coal.lightGas(), 1);
        }
        ASSERT_GT(coal.lightGas(), 0.05);
    }
}
