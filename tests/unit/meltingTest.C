// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "physics/ash/lumpedHeating.H"
#include "physics/ash/salts.H"
#include "physics/deposit/surfaceBalance.H"
#include "physics/numerics/keyedRandom.H"

#include <gtest/gtest.h>

using namespace fireside::physics;

namespace
{

constexpr double eighteenPercent = 0.18 / (2 - 0.18); // as Cl/(Na + K)
constexpr Ash::Properties smelt{1361, 1354, 222978, 1};

double celsius(double value)
{
    return zeroCelsius + value;
}

//- Vafa's eq. 4-21, written out again
double thesisLiquid(double T)
{
    const double depression = 18 * 4.8214;
    return T < celsius(628)
               ? 0
               : depression / std::max(celsius(884) - T, depression);
}

//- Vafa's own explicit scheme (eqs. 4-18, 4-20 and 4-24), in tiny steps
//  and in both directions, with a plateau of no width
Heating stepByStep(const Surroundings& around, double T, double exposure)
{
    constexpr int steps = 400000;
    const double plateau = celsius(628);
    double liquid = thesisLiquid(T);
    Heating sum{T, 0, 0};
    for (int i = 0; i < steps; ++i)
    {
        const double convected = around.convection(T) * exposure / steps;
        const double radiated = around.radiation(T) * exposure / steps;
        const double gain = convected + radiated;
        sum.convected += convected;
        sum.radiated += radiated;

        if (T == plateau
            && (gain > 0 ? liquid < thesisLiquid(plateau) : liquid > 0))
        {
            liquid += gain / smelt.latentHeat;
            continue;
        }
        const bool melting = gain > 0 ? T >= plateau : T > plateau;
        const double f = melting ? thesisLiquid(T) : 0;
        const double latent =
            f < 1 ? smelt.latentHeat * f / (celsius(884) - T) : 0;
        const double next =
            T + gain / ((1 - f) * smelt.CpSolid + f * smelt.CpLiquid + latent);
        liquid = f;
        T = (T - plateau) * (next - plateau) < 0 ? plateau : next;
    }
    sum.temperature = T;
    return sum;
}

} // namespace

TEST(LeverRule, GivesTheThesisFigures)
{
    const MeltingCurve curve = sulphateWithChloride(eighteenPercent);
    EXPECT_DOUBLE_EQ(curve.firstMelting(), celsius(628));
    EXPECT_DOUBLE_EQ(curve.temperatureAt(0.15), celsius(628));
    EXPECT_NEAR(curve.temperatureAt(0.7), celsius(760), 0.05);
    EXPECT_NEAR(curve.completeMelting(), celsius(797.2), 0.05);
    EXPECT_EQ(curve.liquidFraction(celsius(627.9)), 0);
    EXPECT_NEAR(curve.liquidFraction(celsius(628)), 0.339, 5e-4);
    for (int i = 0; i < 600; ++i)
    {
        const double T = celsius(628 + 0.37 * i);
        EXPECT_NEAR(curve.liquidFraction(T), thesisLiquid(T), 2e-6);
    }
}

TEST(LeverRule, ReachesBothPureSaltsAndTheEutectic)
{
    EXPECT_DOUBLE_EQ(sulphateWithChloride(0).firstMelting(), celsius(884));
    EXPECT_DOUBLE_EQ(sulphateWithChloride(1).firstMelting(), 1074);
    const double share = 256 / 482.14;
    for (const double nudge : {-1e-9, 0.0, 1e-9})
    {
        EXPECT_NEAR(
            sulphateWithChloride(share / (2 - share) + nudge).completeMelting(),
            celsius(628), 1e-5);
    }
}

TEST(MeltingCurve, PassesOverLevelEndsAndRepeats)
{
    const MeltingCurve curve(
        {{300, 0}, {800, 0}, {900, 0.5}, {900, 0.5}, {1000, 1}, {1200, 1}});
    EXPECT_EQ(curve.firstMelting(), 800);
    EXPECT_EQ(curve.completeMelting(), 1000);
    EXPECT_DOUBLE_EQ(curve.temperatureAt(0.7), 940);
    EXPECT_THROW(MeltingCurve({{800, 0.5}, {700, 1}}), std::invalid_argument);
    EXPECT_THROW(MeltingCurve({{800, 0.5}}), std::invalid_argument);
}

TEST(Ash, HoldsItsLatentHeat)
{
    const Ash ash(sulphateWithChloride(0.1), {1000, 1000, 2e5, 1});
    EXPECT_NEAR(ash.enthalpy(1200) - ash.enthalpy(300), 9e5 + 2e5, 1e-4);
}

TEST(LumpedHeating, RelaxesExponentiallyWhileSolid)
{
    const Ash ash(sulphateWithChloride(0.1), smelt);
    const Heating result = heat(ash, {800, 500}, 300, 4);
    EXPECT_NEAR(result.temperature, 800 - 500 * std::exp(-2000.0 / 1361), 1e-9);
    EXPECT_EQ(result.radiated, 0);
}

TEST(LumpedHeating, OneStepEqualsAFineIntegration)
{
    const Ash ash(sulphateWithChloride(eighteenPercent), smelt);
    KeyedRandom random{1};
    const auto between = [&](double a, double b)
    { return a + (b - a) * random.uniform(); };

    int crossings = 0;
    for (int i = 0; i < 60; ++i)
    {
        const bool heats = i % 2 == 0;
        const double start = heats ? between(300, 900) : between(1080, 1500);
        const double gas = heats ? between(1000, 1600) : between(300, 900);
        const double h = between(100, 1500);
        const Surroundings around{
            gas, h, i % 3 == 0 ? h / (3 * gas) : 0, between(0, 1),
            stefanBoltzmann * std::pow(gas + between(-200, 200), 4)};
        const double exposure = between(0.1, 4) * 1361 / h;

        const Heating one = heat(ash, around, start, exposure);
        const Heating fine = stepByStep(around, start, exposure);
        EXPECT_NEAR(one.temperature, fine.temperature, 0.1);
        EXPECT_NEAR(one.radiated, fine.radiated,
                    1e-3
                        * (std::abs(fine.convected) + std::abs(fine.radiated)));
        EXPECT_NEAR(one.convected + one.radiated,
                    ash.enthalpy(one.temperature) - ash.enthalpy(start), 1e-4);
        crossings += int(
            std::abs(thesisLiquid(one.temperature) - thesisLiquid(start)) == 1);
    }
    EXPECT_GT(crossings, 20);
}

TEST(LumpedHeating, EndsAtEquilibriumHoweverLongTheStep)
{
    KeyedRandom random{2};
    for (int i = 0; i < 300; ++i)
    {
        const double jump = 700 + 500 * random.uniform();
        const Ash ash(MeltingCurve({{jump, 0.3},
                                    {jump + 0.01, 0.3},
                                    {jump + 0.01, 0.6},
                                    {jump + 90 * random.uniform() + 1, 1}}),
                      smelt);
        const double gas = i % 4 == 0 ? jump : 250 + 2000 * random.uniform();
        const double start = i % 5 == 0 ? jump : 250 + 2000 * random.uniform();
        const Surroundings around{gas, 1e5 * random.uniform(), 0, 0.9,
                                  stefanBoltzmann * std::pow(gas, 4)};
        EXPECT_NEAR(heat(ash, around, start, 1e6).temperature, gas, 0.05);
    }
}
