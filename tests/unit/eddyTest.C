// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "physics/aerosol/eddies.H"

#include <gtest/gtest.h>

using namespace fireside::physics;

TEST(Eddies, TheSeenTimeIsWangAndStocksAtEveryInertia)
{
    for (int i = 0; i < 60; ++i)
    {
        const double St = 1e-4 * std::pow(1.3, i);
        const double wanted =
            1 - (1 - 0.356) / std::pow(1 + St, 0.4 * (1 + 0.01 * St));
        EXPECT_NEAR(seenTime(0.712, 2, 2 * St) / 2, wanted, 1e-4) << St;
    }
    EXPECT_DOUBLE_EQ(seenTime(0.712, 2, 0), 0.712);
    EXPECT_DOUBLE_EQ(seenTime(0.712, 2, 1e150), 2);
}

TEST(Eddies, AnyStepGivesTheTrueDiffusivity)
{
    // Of a chain of flights, whose correlations are a geometric series
    for (const double step : {1e-3, 0.2, 1.9, 2.0, 5.0, 1e3})
    {
        const SteppedEddy eddy(1, step);
        const double kept = eddy.survival(step);
        EXPECT_NEAR(std::pow(eddy.amplitude(), 2) * step * (1 + kept)
                        / (2 * (1 - kept)),
                    1, 1e-9);
        EXPECT_EQ(eddy.outlives(step, 0.5), kept > 0.5);
    }
}

TEST(Eddies, TheWallsDampingHasItsLimitsAndItsSlope)
{
    EXPECT_NEAR(logLayerRmsPlus * wallDamping(0.1).value, 0.005 * 0.01, 1e-8);
    EXPECT_NEAR(wallDamping(1e3).value, 1, 1e-3);
    EXPECT_NEAR(wallDamping(12).slope,
                (wallDamping(12.001).value - wallDamping(11.999).value) / 0.002,
                1e-8);
}
