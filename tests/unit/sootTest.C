// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "physics/fuel/elements.H"
#include "physics/numerics/decay.H"
#include "physics/soot/sootStep.H"

#include <boost/numeric/odeint/integrate/integrate_adaptive.hpp>
#include <boost/numeric/odeint/stepper/generation.hpp>
#include <gtest/gtest.h>

#include <random>

using namespace fireside::physics;

TEST(Soot, TheRatesHaveTheirTrueUnits)
{
    const SootConstants constants;
    EXPECT_NEAR(constants.formation.at(1700), 388, 0.5);
    EXPECT_NEAR(constants.tarGasification.at(1700), 150, 0.5);
    EXPECT_NEAR(constants.tarOxidation.at(1700), 1.67e4, 50);
    EXPECT_NEAR(oxidationByO2(constants.sootOxidation, 0.05 * 101325, 1700),
                1.16e-3, 5e-6);
}

TEST(Soot, ThinSootAbsorbsAlikeByBothLaws)
{
    EXPECT_NEAR(sarofimHottel(1e-12, 1500, 1) / kent(1e-12, 1500, 1400 / 266.0),
                1, 1e-6);
    EXPECT_NEAR(1 - std::exp(-2 * sarofimHottel(1e-6, 1500, 2)),
                1 - std::pow(1 + 350 * 1e-6 * 1500 * 2, -4), 1e-12);
}

TEST(Soot, FormulasAreRead)
{
    EXPECT_EQ(atomsIn("C12H26"), (Elements{12, 26, 0, 0, 0}));
    EXPECT_EQ(atomsIn("CH3OH"), (Elements{1, 4, 1, 0, 0}));
    EXPECT_EQ(atomsIn("AR"), Elements{});
    EXPECT_FALSE(atomsIn("HCl"));
    EXPECT_FALSE(atomsIn("volatiles"));
}

//- Also with a source of tar, which the closed boxes of the case tests lack
TEST(Soot, AStepOfAnyLengthMatchesAnIntegrationInRandomGases)
{
    std::mt19937 seeded(7);
    const auto random = [&] { return double(seeded()) / std::mt19937::max(); };
    const SootConstants constants;
    for (int gas = 0; gas < 60; ++gas)
    {
        const double T = 1400 + 700 * random();
        const double formation = constants.formation.at(T);
        const double loss = formation + constants.tarGasification.at(T);
        const double release = gas % 2 == 1 ? 10 * random() : 0;
        const SootKinetics kinetics{
            constants,
            oxidationByO2(constants.sootOxidation, 2e3 * random(), T),
            constants.collisionFactor(T), false};

        // The number is in units of 1e18/m3.
        using State = std::array<double, 3>;
        const State start{gas % 4 == 1 ? 0 : 0.01 * random(), 0, 0};
        State wanted = start;
        namespace odeint = boost::numeric::odeint;
        odeint::integrate_adaptive(
            odeint::make_controlled<odeint::runge_kutta_dopri5<State>>(1e-16,
                                                                       1e-9),
            [&](const State& x, State& slope, double)
            {
                const auto rates = kinetics.rates({x[1], 1e18 * x[2]});
                slope = {release - loss * x[0],
                         formation * x[0] - rates.burning * x[1],
                         formation * x[0] / constants.nucleusMass() / 1e18
                             - (rates.burnOut + rates.agglomeration) * x[2]};
            },
            wanted, 0.0, 0.01, 1e-10);

        for (const int steps : {1, 10, 100, 10000})
        {
            const double dt = 0.01 / steps;
            double tar = start[0];
            Soot soot{0, 0};
            for (int i = 0; i < steps; ++i)
            {
                const double next = afterDecay(tar, release * dt, loss * dt);
                const auto [mass, number] =
                    sootStep(kinetics, soot, {0, 0},
                             {formation / loss * (tar + release * dt - next),
                              formation * tar * dt, loss * dt},
                             dt);
                soot = {afterDecay(soot.mass, mass.supplied, mass.z),
                        afterDecay(soot.number, number.supplied, number.z)};
                tar = next;
            }
            EXPECT_NEAR(soot.mass / wanted[1], 1, 0.01) << gas << ' ' << steps;
            EXPECT_NEAR(soot.number / 1e18 / wanted[2], 1, 0.01)
                << gas << ' ' << steps;
        }
    }
}
