// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "physics/aerosol/FoggyFilm.H"
#include "physics/aerosol/aerosol.H"
#include "physics/ash/saltVapour.H"
#include "physics/deposit/TubeBank.H"

#include <gtest/gtest.h>

using namespace fireside::physics;

namespace
{

const SaltVapour& sodium = saltVapours[0];
const SaltVapour& potassium = saltVapours[1];

//- 100 ppm of NaCl, and 1 Pa of it, in a gas of 29 kg/kmol at 1 atm
constexpr double hundredPpm = 2.0153e-4;
constexpr double perPascal = hundredPpm / 10.1325;

FoggyFilm filmOver(double wall, double gas, double fSquared, double drift)
{
    return {[=](double x)
            { return perPascal * sodium.saturation(wall + x * (gas - wall)); },
            fSquared, drift};
}

} // namespace

TEST(SaltVapour, matchesTheNasaPolynomials)
{
    EXPECT_NEAR(sodium.saturation(800) / 0.01223, 1, 0.004);
    EXPECT_NEAR(sodium.saturation(1000) / 11.13, 1, 0.004);
    EXPECT_NEAR(sodium.saturation(1200) / 578.4, 1, 0.004);
    EXPECT_NEAR(potassium.saturation(800) / 0.02878, 1, 0.004);
    EXPECT_NEAR(potassium.saturation(974.3) / 10.1325, 1, 0.004);
    EXPECT_NEAR(potassium.saturation(1200) / 865.0, 1, 0.004);
    EXPECT_NEAR(sodium.dimerShare(1000, 10.1325), 0.430, 0.002);
    EXPECT_NEAR(sodium.dimerShare(1200, 10.1325), 0.025, 0.001);
}

TEST(SaltVapour, diffusesAndCondenses)
{
    EXPECT_NEAR(sodium.diffusivity(1000, atmosphere, 0), 8.621e-5, 1e-8);
    EXPECT_NEAR(potassium.diffusivity(1000, atmosphere, 1), 5.357e-5, 1e-8);
    const double number = 5e-3 / sphereMass(5e-7, 2700);
    EXPECT_NEAR(1 / (number * sodium.uptake(5e-7, 1000, 8.621e-5)), 0.378e-3,
                1e-6);
}

TEST(FoggyFilm, hasItsExactLimits)
{
    const double excess = hundredPpm - perPascal * sodium.saturation(900);
    EXPECT_NEAR(filmOver(900, 1200, 0, 1).fluxes(hundredPpm).vapour, excess,
                1e-12);
    EXPECT_NEAR(filmOver(900, 900, 9, 1).fluxes(hundredPpm).vapour / excess,
                0.2995, 0.002);
    EXPECT_EQ(filmOver(1000, 1200, 9, 1).fluxes(hundredPpm).vapour, 0);

    // In equilibrium, and with all of the fog drifting to the wall
    const auto [vapour, fog] =
        filmOver(800, 1200, 1e12, 1e9).fluxes(hundredPpm);
    EXPECT_NEAR(0.037e6 * vapour / 0.1541, 1, 0.02);
    EXPECT_NEAR(0.037e6 * (vapour + fog) / 9.547, 1, 0.02);
}

TEST(TubeBank, staggeredRowsMatchATextbookBank)
{
    // Incropera and DeWitt's example: 16.4 mm tubes, in air at 6 m/s. They find
    // 12.6 m/s in the gap, Nu = 87.9 with a factor of 0.95, and read a loss of
    // 0.36 a row from Zukauskas's chart. These are from memory.
    const TubeBank bank{0.0164, 0.0313, 0.0343, true};
    EXPECT_NEAR(6 * bank.transversePitch / bank.gap(), 12.6, 0.05);
    EXPECT_NEAR(0.95 * bank.nusselt(13943, 0.71) / 87.9, 1, 0.02);
    EXPECT_NEAR(bank.lossCoefficient(13943) / 0.36, 1, 0.1);
}

TEST(TubeBank, resistsMoreAsItFoulsAndNeverCloses)
{
    for (const TubeBank bank :
         {TubeBank{0.05, 0.1, 0.05, false}, TubeBank{0.05, 0.4, 0.052, false},
          TubeBank{0.04, 0.1, 0.03, true}})
    {
        double last = 0;
        for (int step = 0; step < 40; ++step)
        {
            const auto drag =
                bank.coated(step * bank.gap() / 50)
                    .transfer({{5, 0, 0}, 0.5, 3e-5, 0.05, 0.7}, 1)
                    .drag;
            EXPECT_GT(drag.across, 0.95 * last);
            EXPECT_GT(drag.axial, 0);
            EXPECT_TRUE(drag.sideways > 0 && std::isfinite(drag.sideways));
            last = drag.across;
        }
    }
}
