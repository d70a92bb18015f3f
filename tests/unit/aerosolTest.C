// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "physics/aerosol/aerosol.H"

#include <gtest/gtest.h>

namespace fireside::physics
{

// Air at 293 K and 1 atm
constexpr double airViscosity = 1.81e-5;
const double airFreePath = meanFreePath(airViscosity, 101325, 1.205);

TEST(Aerosol, FreePathOfAirIsTheTextbookValue)
{
    EXPECT_NEAR(airFreePath, 0.065e-6, 0.001e-6);
}

TEST(Aerosol, SlipOfTheBoilersFume)
{
    const double path = meanFreePath(3.38e-5, 99706, 0.40056);
    EXPECT_NEAR(slipCorrection(knudsenNumber(path, 0.7e-6)), 1.80, 0.005);
}

TEST(Aerosol, SlipVanishesInTheContinuum)
{
    EXPECT_NEAR(slipCorrection(1e-6), 1, 1e-5);
}

TEST(Aerosol, MicronParticleDiffusesAtTheTextbookRate)
{
    const double slip = slipCorrection(knudsenNumber(airFreePath, 1e-6));
    EXPECT_NEAR(brownianDiffusivity(293, mobility(1e-6, airViscosity, slip)),
                2.75e-11, 0.03e-11);
}

TEST(Aerosol, TalbotTendsToEpsteinInTheContinuum)
{
    constexpr double ratio = 0.2;
    EXPECT_NEAR(talbotCoefficient(1e-8, ratio, 1),
                2 * 1.17 * ratio / (1 + 2 * ratio), 1e-6);
}

TEST(Aerosol, TalbotComesNearWaldmannForFreeMolecules)
{
    const double waldmann = 0.75 / (1 + pi / 8);
    const double K = talbotCoefficient(1e6, 0.2, slipCorrection(1e6));
    EXPECT_NEAR(K, 0.567, 1e-3);
    EXPECT_NEAR(K / waldmann, 1, 0.06);
}

TEST(Aerosol, DragFollowsMorsiAndAlexandersFit)
{
    const auto coefficient = [](double Re)
    { return 24 / Re * dragOverStokes(Re); };
    EXPECT_DOUBLE_EQ(dragOverStokes(0), 1);
    EXPECT_NEAR(coefficient(10) / 4.100, 1, 0.03);
    EXPECT_NEAR(coefficient(100) / 1.070, 1, 0.03);
    EXPECT_NEAR(coefficient(999.9) / coefficient(1000.1), 1, 0.01);
}

TEST(Aerosol, AtTheTerminalSpeedDragBearsTheWeight)
{
    EXPECT_DOUBLE_EQ(settlingOverStokes(0), 1);
    for (const double stokesReynolds : {1e-6, 1e-2, 1.0, 40.0, 4e3, 1e6})
    {
        const double share = settlingOverStokes(stokesReynolds);
        EXPECT_NEAR(share * dragOverStokes(share * stokesReynolds), 1, 1e-6);
    }
}

} // namespace fireside::physics
