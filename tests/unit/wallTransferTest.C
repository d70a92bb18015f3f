// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "physics/aerosol/wallTransfer.H"

#include <boost/math/quadrature/gauss_kronrod.hpp>
#include <gtest/gtest.h>

namespace fireside::physics
{

// With a friction velocity and a viscosity of 1, all is in wall units.

TEST(WallTransfer, DiffusionMatchesAQuadrature)
{
    for (const double diffusivity : {1e-6, 1e-3, 1.0})
    {
        for (const double height : {0.01, 1.0, 50.0})
        {
            const double resistance =
                boost::math::quadrature::gauss_kronrod<double, 15>::integrate(
                    [&](double y)
                    { return 1 / (diffusivity + sublayerDiffusivityPlus(y)); },
                    0.0, height);
            EXPECT_NEAR(diffusionVelocity(diffusivity, height, 1, 1)
                            * resistance,
                        1, 1e-6);
        }
    }
}

TEST(WallTransfer, DiffusionGivesWoodsFirstTerm)
{
    EXPECT_NEAR(diffusionVelocity(1e-6, 100, 1, 1), 0.057 * 1e-4, 1e-8);
}

TEST(WallTransfer, ImpactionGivesWoodsSecondTermAndItsLimit)
{
    EXPECT_NEAR(diffusionVelocity(impactionDiffusivityPlus(2), 1e4, 1, 1),
                4.5e-4 * 4, 1e-7);
    EXPECT_NEAR(diffusionVelocity(impactionDiffusivityPlus(100), 1e4, 1, 1),
                0.13, 1e-5);
}

TEST(WallTransfer, LaminarDiffusionIsFicks)
{
    EXPECT_DOUBLE_EQ(diffusionVelocity(2e-9, 1e-3, 0, 1e-5), 2e-6);
    EXPECT_EQ(diffusionVelocity(0, 1e-3, 1, 1e-5), 0);
}

TEST(WallTransfer, DriftAndDiffusionHaveTheirLimits)
{
    EXPECT_EQ(depositionVelocity(0, 0), 0);
    EXPECT_EQ(depositionVelocity(3, 0), 3);
    EXPECT_EQ(depositionVelocity(-3, 0), 0);
    EXPECT_EQ(depositionVelocity(0, 2), 2);
    EXPECT_NEAR(depositionVelocity(1e-4, 1), 1 + 0.5e-4, 1e-8);
    for (const double drift : {0.1, 5.0, 49.0, 51.0})
    {
        // What a floor gains over a ceiling is the drift itself.
        EXPECT_NEAR(depositionVelocity(drift, 1)
                        - depositionVelocity(-drift, 1),
                    drift, 1e-12);
    }
}

} // namespace fireside::physics
