// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "physics/deposit/shell.H"
#include "physics/deposit/surfaceBalance.H"
#include "physics/numerics/keyedRandom.H"

#include <gtest/gtest.h>

namespace fireside::physics
{

TEST(Shell, OutsideATube)
{
    constexpr double inner = 0.025;
    constexpr double outer = 0.04;
    const double volume = (outer * outer - inner * inner) / (2 * inner);
    EXPECT_NEAR(shellVolume(outer - inner, 1 / inner), volume, 1e-15);
    EXPECT_NEAR(shellThickness(volume, 1 / inner), outer - inner, 1e-15);
    EXPECT_NEAR(shellResistance(volume, 1 / inner, 0.08),
                inner * std::log(outer / inner) / 0.08, 1e-13);
}

TEST(Shell, InsideAPipe)
{
    constexpr double wall = 0.025;
    constexpr double bore = 0.02;
    const double volume = (wall * wall - bore * bore) / (2 * wall);
    EXPECT_NEAR(shellThickness(volume, -1 / wall), wall - bore, 1e-15);
    EXPECT_NEAR(shellResistance(volume, -1 / wall, 2),
                wall * std::log(wall / bore) / 2, 1e-15);
}

TEST(Shell, OnAPlate)
{
    EXPECT_DOUBLE_EQ(shellThickness(0.003, 0), 0.003);
    EXPECT_DOUBLE_EQ(shellResistance(0.003, 0, 0.1), 0.03);
}

TEST(Shell, GrowsSteadilyOnAnyCurvature)
{
    KeyedRandom random{1};
    for (int trial = 0; trial < 1000; ++trial)
    {
        const double curvature = 200 * random.normal();
        const double volume = 0.02 * random.uniform();
        const double thickness = shellThickness(volume, curvature);
        EXPECT_NEAR(shellVolume(thickness, curvature), volume, 1e-14);
        EXPECT_GT(shellResistance(1.001 * volume, curvature, 1),
                  shellResistance(volume, curvature, 1));
    }
}

TEST(SurfaceBalance, CleanTubeKeepsItsTemperature)
{
    EXPECT_EQ((SurfaceBalance{1400, 50, 600, 0, 2e5, 0.8}.surfaceTemperature()),
              600);
}

TEST(SurfaceBalance, EqualResistancesShareTheDrop)
{
    EXPECT_DOUBLE_EQ((SurfaceBalance{800, 100, 600, 0.01}.surfaceTemperature()),
                     700);
}

TEST(SurfaceBalance, ConductsAllThatArrives)
{
    KeyedRandom random{2};
    for (int trial = 0; trial < 1000; ++trial)
    {
        const SurfaceBalance wall{300 + 2000 * random.uniform(),
                                  1000 * random.uniform(),
                                  300 + 600 * random.uniform(),
                                  std::pow(10, -4 + 5 * random.uniform()),
                                  1e6 * random.uniform(),
                                  random.uniform()};
        const double T = wall.surfaceTemperature();
        EXPECT_NEAR(wall.gasConductance * (wall.gasTemperature - T)
                        + wall.absorbed
                        - wall.emissivity * 5.670374419e-8 * std::pow(T, 4),
                    (T - wall.tubeTemperature) / wall.resistance, 1e-3);
    }
}

} // namespace fireside::physics
