// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "physics/aerosol/drag.H"
#include "physics/ash/adhesion.H"
#include "physics/ash/slag.H"
#include "physics/deposit/runOff.H"
#include "physics/deposit/surfaceBalance.H"

#include <gtest/gtest.h>

#include <string_view>

using namespace fireside::physics;

TEST(Drag, MorsiAlexanderFollowsTheStandardCurve)
{
    // Against Clift and Gauvin's fit to the same measurements
    for (int i = 0; i < 60; ++i)
    {
        const double Re = 0.01 * std::pow(1.3, i);
        const double standard =
            1 + 0.15 * std::pow(Re, 0.687)
            + 0.0175 * Re / (1 + 42500 * std::pow(Re, -1.16));
        EXPECT_NEAR(morsiAlexander(Re) / standard, 1, 0.07) << Re;
    }
    EXPECT_EQ(morsiAlexander(0), 1);
    EXPECT_NEAR(morsiAlexander(50) * 24 / 50, 1.500, 1e-3);
}

TEST(Drag, MorsiAlexanderJoinsItsPieces)
{
    for (const double Re : {0.1, 1.0, 10.0, 100.0, 1e3, 5e3})
    {
        EXPECT_NEAR(morsiAlexander(Re) / morsiAlexander(Re * (1 - 1e-9)), 1,
                    5e-3);
    }
}

TEST(Drag, HaiderLevenspielIsASphereAtOneAndMoreBelow)
{
    for (const double Re : {0.01, 1.0, 30.0, 500.0})
    {
        EXPECT_NEAR(HaiderLevenspiel(1)(Re) / morsiAlexander(Re), 1, 0.08)
            << Re;
        EXPECT_GT(HaiderLevenspiel(0.8)(Re), HaiderLevenspiel(1)(Re));
    }
}

TEST(Slag, AnElementActsAlikeHoweverItIsReported)
{
    const auto with = [](std::string_view extra, double mass)
    {
        OxideAnalysis masses{};
        for (std::size_t i = 0; i < oxides.size(); ++i)
        {
            const std::string_view name = oxides[i].name;
            masses[i] = name == "SiO2"    ? 55
                        : name == "Al2O3" ? 30
                        : name == extra   ? mass
                                          : 0;
        }
        return UrbainViscosity(masses).logarithm(1500);
    };
    const double manganese = 54.938;
    const double oxygen = 15.999;
    const double wanted = with("MnO", 0.1 * (manganese + oxygen));
    EXPECT_LT(wanted, with("MnO", 0) - 0.1);
    EXPECT_NEAR(with("Mn3O4", 0.1 * (manganese + oxygen * 4 / 3)), wanted,
                1e-3);
    EXPECT_NEAR(with("Mn2O3", 0.1 * (manganese + oxygen * 1.5)), wanted, 1e-3);
    EXPECT_NEAR(with("MnO2", 0.1 * (manganese + oxygen * 2)), wanted, 1e-3);
    EXPECT_EQ(with("CO2", 9), with("MnO", 0));
}

TEST(Slag, UrbainGivesTheWorkedExample)
{
    OxideAnalysis masses{};
    for (std::size_t i = 0; i < oxides.size(); ++i)
    {
        const std::string_view name = oxides[i].name;
        masses[i] = name == "SiO2"    ? 45
                    : name == "Al2O3" ? 20
                    : name == "CaO"   ? 35
                    : name == "SO3"   ? 7
                                      : 0;
    }
    const UrbainViscosity viscosity(masses);
    EXPECT_NEAR(std::exp(viscosity.logarithm(1300)), 371, 2);
    EXPECT_NEAR(std::exp(viscosity.logarithm(1500)), 31.5, 0.15);
    EXPECT_NEAR(std::exp(viscosity.logarithm(1700)), 4.85, 0.02);
}

TEST(Adhesion, TheCriticalSpeedJustPaysTheWorkOfSeparation)
{
    const double d = 5e-6;
    const double compliance = 3e-11;
    const double speed = thorntonNingSpeed(d, 2600, compliance, 0.3);
    const double work = 7.09
                        * std::cbrt(std::pow(0.3, 5) * std::pow(d / 2, 4)
                                    * compliance * compliance);
    EXPECT_NEAR(sphereMass(d, 2600) * speed * speed / 2 / work, 1, 1e-3);
}

TEST(Adhesion, BrachDunnInItsPublishedForm)
{
    const double k = 0.91 / (pi * 1e6); // of each body
    const double parameter =
        0.51 * std::pow(5 * pi * pi * 2 * k / (4 * std::pow(2600, 1.5)), 0.4);
    EXPECT_NEAR(brachDunnSpeed(1e-5, 2600, 2 * 0.91 / 1e6)
                    / std::pow(2 * parameter / 1e-5, 10.0 / 7),
                1, 1e-12);
}

TEST(RunOff, TheRoomBringsTheSurfaceToItsLimitAndNoFurther)
{
    constexpr double limit = 1030;
    for (const double emissivity : {0.0, 0.8})
    {
        SurfaceBalance wall{1150,
                            40,
                            770,
                            0,
                            emissivity * stefanBoltzmann * std::pow(1100, 4),
                            emissivity};
        for (int i = 0; i < 40; ++i)
        {
            const double T = wall.surfaceTemperature();
            ASSERT_LE(T, limit + 1e-6);
            wall.resistance += resistanceToReach(
                limit,
                {T, 40 * (1150 - T) + wall.radiation(T), wall.resistance}, 1200,
                emissivity > 0 ? 4 : 1);
        }
        EXPECT_NEAR(wall.surfaceTemperature(), limit, 0.01);
    }
    EXPECT_EQ(resistanceToReach(limit, {1040, 1e3, 0.1}, 1200, 1), 0);
    EXPECT_GT(resistanceToReach(limit, {900, 1e3, 0.1}, 1000, 1), 1e100);
}
