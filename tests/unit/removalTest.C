// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

// The figures were computed apart from this code, from the published equations.

#include "physics/constants.H"
#include "physics/deposit/Repeats.H"
#include "physics/deposit/SteamJet.H"
#include "physics/deposit/erosion.H"

#include <gtest/gtest.h>

#include <array>

using namespace fireside::physics;

namespace
{

constexpr Nozzle fullyExpanded{2.1e6, 588, 0.0254, 0};
constexpr JetAmbient flueGas{101325, 1000, 290, 1250};

//- In mg/kg: at 20 m/s and 15, 30, 60 and 90 degrees, at 40 m/s and 30 degrees,
//  and the mean over a cylinder
template<class Law>
void expectErosion(const Law& law, const std::array<double, 6>& wanted)
{
    double mean = 0;
    constexpr int strips = 4000;
    for (int k = 0; k < strips; ++k)
    {
        mean += law(20, std::acos((k + 0.5) / strips)) / strips;
    }
    const std::array found{law(20, pi / 12), law(20, pi / 6), law(20, pi / 3),
                           law(20, pi / 2),  law(40, pi / 6), mean};
    for (std::size_t i = 0; i < found.size(); ++i)
    {
        EXPECT_NEAR(1e6 * found[i], wanted[i], 1e-3 * wanted[i] + 1e-9) << i;
    }
}

} // namespace

TEST(Erosion, ThreeLawsByAngleAndSpeed)
{
    expectErosion([](double v, double a)
                  { return finnieErosion(v, a, 7800, 1e9, 2, 2); },
                  {233.2, 195.0, 65.00, 0, 780.0, 84.38});
    expectErosion([](double v, double a)
                  { return okaErosion(v, a, 1e-4, 7800, 1.5e9); },
                  {10.12, 12.20, 9.941, 8.203, 61.56, 9.940});
    expectErosion(dnvErosion, {3.877, 4.774, 3.984, 2.896, 28.94, 3.851});
}

TEST(Erosion, KernAndSeatonInOneStepOrMany)
{
    const Wearing site{1e-5, 0, 1 / 36000.0};
    EXPECT_NEAR(site.massAfter(0, 36000), 0.22756, 1e-5);
    EXPECT_NEAR(site.massAfter(site.massAfter(0, 1000), 107000), 0.34208, 1e-5);
    EXPECT_NEAR(site.massAfter(5, 1e9), 0.36, 1e-12);
}

TEST(Erosion, ItTakesNoMoreThanIsThere)
{
    const Wearing site{1e-5, 4e-5, 0};
    EXPECT_NEAR(site.massAfter(0.6, 1e4), 0.3, 1e-12);
    EXPECT_EQ(site.massAfter(0.6, 3e4), 0);
    EXPECT_EQ(site.bareShare(0.1), 0);
    EXPECT_NEAR(site.bareShare(0), 0.75, 1e-12);

    // A quarter of the impacts clear the fresh ash, and the rest meet the
    // crust.
    EXPECT_NEAR(layeredErosion(1, 4, 0.4), 1.3, 1e-12);
    EXPECT_EQ(layeredErosion(5, 4, 0.4), 4);
}

TEST(SteamJet, ItsPressureByDistance)
{
    EXPECT_NEAR(fullyExpanded.massFlow(), 1.363, 1e-3);
    EXPECT_NEAR(fullyExpanded.thrust(101325), 1483, 1);
    const SteamJet jet(fullyExpanded, flueGas);
    EXPECT_NEAR(jet.coreLength(), 0.488, 1e-3);
    const std::array<std::array<double, 2>, 6> table{{{0.2, 781.1},
                                                      {0.75, 577.7},
                                                      {1, 261.4},
                                                      {1.5, 75.59},
                                                      {2, 34.81},
                                                      {3, 13.33}}};
    for (const auto& [distance, kPa] : table)
    {
        EXPECT_NEAR(jet.at(distance).peakPressure / 1e3, kPa, 1e-3 * kPa);
    }
}

TEST(SteamJet, FarAwayItsPressureAddsUpToHalfItsThrust)
{
    const auto section = SteamJet(fullyExpanded, flueGas).at(20);
    double force = 0;
    for (int ring = 0; ring < 2000; ++ring)
    {
        const double radius = 0.01 * (ring + 0.5);
        force += section.pressureAt(radius) * 2 * pi * radius * 0.01;
    }
    EXPECT_NEAR(force, 1483 / 2.0, 2);
}

TEST(SteamJet, AnExitOfTheWrongSizeLosesThrust)
{
    const auto thrust = [](double exit) {
        return Nozzle{2.1e6, 588, 0.0254, exit}.thrust(101325);
    };
    EXPECT_NEAR(thrust(0.04607), 1483, 1);
    EXPECT_LT(thrust(0.06), 1450);
    EXPECT_NEAR(thrust(0.2), thrust(0.1), 1e-6); // the steam has left the wall

    // A plain hole: (1 + gamma) times the critical pressure, less the gas's
    EXPECT_NEAR(thrust(0.0254),
                (2.3 * 0.54573 * 2.1e6 - 101325) * pi / 4 * 0.0254 * 0.0254,
                0.1);
}

TEST(SteamJet, ATallLumpFailsInTensionAndAFlatOneInShear)
{
    EXPECT_NEAR(bondStress(5e4, 0.1, 0.05), 6e5, 1e-6);
    EXPECT_NEAR(bondStress(5e4, 0.005, 0.05), 5e3, 1e-6);
}

TEST(Repeats, AFixedShareIsForeseenExactly)
{
    std::array<double, 13> left{};
    for (std::size_t n = 1; n < left.size(); ++n)
    {
        left[n] = 0.7 * (left[n - 1] + 1);
    }
    EXPECT_NEAR((Repeats{left[1], left[2] - left[1]}.gainOver(10)),
                left[12] - left[2], 1e-12);
    EXPECT_EQ((Repeats{1, -1}.gainOver(10)), 0);
    EXPECT_EQ((Repeats{1, 2}.gainOver(10)), 20);
}

TEST(Repeats, ALumpThatFallsAtEveryThirdBlowIsAPattern)
{
    const auto found =
        findPattern({0, 1, 2, 0.1, 1.1, 2, 0, 1}, 0.01).value_or(Pattern{});
    EXPECT_EQ(found.length, 3);
    EXPECT_EQ(found.untilLeast, 2);
    EXPECT_EQ(findPattern({1, 2, 3, 4}, 0.01).value_or(Pattern{}).length, 1);
    EXPECT_FALSE(findPattern({1, 2, 4, 8, 16, 32}, 0.01));
}
