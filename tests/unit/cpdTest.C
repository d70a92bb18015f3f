// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

// The reference figures are from the routines of Brigham Young University's
// CPD program, with the temperature prescribed.

#include "physics/coal/Cpd.H"
#include "physics/coal/CpdTable.H"

#include <gtest/gtest.h>

#include <cmath>
#include <random>

using namespace fireside::physics;

namespace
{

constexpr CoalStructure illinois{0.52, 0, 5.5, 402, 39};
constexpr CoalStructure pittsburgh{0.45, 0, 5, 420.23, 34};
constexpr CoalStructure ashland{0.44, 0, 5.3, 420, 44.3};
constexpr CoalStructure blindCanyon{0.49, 0, 5.1, 366, 36};
constexpr CoalStructure zap{0.63, 0.2, 3.9, 277, 40};

Cpd heated(Cpd model, double rate, double T, double hold)
{
    model.heat(300, T, (T - 300) / rate);
    model.heat(T, T, hold);
    return model;
}

} // namespace

TEST(Cpd, TheFinalYieldsAreTheReferences)
{
    struct Reference
    {
        CoalStructure coal;
        double fastTar, fastGas, slowTar, slowGas;
    };
    for (const Reference& wanted :
         {Reference{illinois, 0.2390, 0.3332, 0.1971, 0.3453},
          Reference{pittsburgh, 0.3261, 0.2165, 0.2667, 0.2314},
          Reference{ashland, 0.3197, 0.3202, 0.2629, 0.3408},
          Reference{blindCanyon, 0.3171, 0.2759, 0.2612, 0.2932},
          Reference{zap, 0.2411, 0.4182, 0.2153, 0.4247}})
    {
        const Cpd fast = heated({wanted.coal, atmosphere}, 1e5, 1800, 0.05);
        const Cpd slow = heated({wanted.coal, atmosphere}, 1e3, 1200, 1);
        EXPECT_NEAR(fast.tar(), wanted.fastTar, 0.002);
        EXPECT_NEAR(fast.lightGas(), wanted.fastGas, 0.002);
        EXPECT_NEAR(slow.tar(), wanted.slowTar, 0.002);
        EXPECT_NEAR(slow.lightGas(), wanted.slowGas, 0.002);
    }
}

TEST(Cpd, SoAreTheYieldsOnTheWay)
{
    struct Reference
    {
        CoalStructure coal;
        double rate, T, tar, lightGas;
    };
    for (const Reference& wanted :
         {Reference{illinois, 1e5, 1000, 0.0882, 0.0898},
          Reference{illinois, 1e5, 1100, 0.2019, 0.1342},
          Reference{illinois, 1e3, 900, 0.1176, 0.1124},
          Reference{pittsburgh, 1e5, 1000, 0.1418, 0.0585},
          Reference{pittsburgh, 1e5, 1100, 0.2634, 0.0878},
          Reference{pittsburgh, 1e3, 900, 0.1633, 0.0732},
          Reference{zap, 1e5, 1000, 0.1137, 0.1115},
          Reference{zap, 1e5, 1100, 0.2152, 0.1677},
          Reference{zap, 1e3, 900, 0.1436, 0.1397}})
    {
        const Cpd model =
            heated({wanted.coal, atmosphere}, wanted.rate, wanted.T, 0);
        EXPECT_NEAR(model.tar(), wanted.tar, 0.002) << wanted.T;
        EXPECT_NEAR(model.lightGas(), wanted.lightGas, 0.002) << wanted.T;
    }
}

TEST(Cpd, ShortStepsLoseNoTarAtHighPressure)
{
    for (const double fineness : {1, 20})
    {
        EXPECT_NEAR(
            heated({ashland, 10 * atmosphere, fineness}, 1e3, 1200, 1).tar(),
            0.1674, 3e-4);
    }
}

TEST(Cpd, TheRawCoalAndTheLastStateAreAsTheTheoryHasThem)
{
    const Cpd::Fragments raw = Cpd(illinois, atmosphere).fragments();
    EXPECT_NEAR(raw.mass[0], 0.0176533, 1e-7);
    EXPECT_NEAR(raw.mass[2], 0.00104037, 1e-8);
    EXPECT_NEAR(raw.molarMass[2], 1206, 1e-9);
    EXPECT_NEAR(fragmentVapourPressure(402, 1000) / atmosphere, 2.9205, 1e-4);

    const Cpd last = heated({zap, atmosphere}, 1e9, 3000, 1);
    EXPECT_NEAR(last.charLinks(), 0.2 + 0.43 / 1.9, 1e-9);
    EXPECT_NEAR(last.gasConversion(), 1, 1e-9);
}

TEST(Cpd, GenettisCorrelation)
{
    const GenettiInput analysis{84.71, 5.4, 7.26, 37.1};
    const CoalStructure coal = genetti(analysis);
    EXPECT_NEAR(coal.intactLinks, 0.53325, 1e-5);
    EXPECT_NEAR(coal.coordination, 4.8177, 1e-4);
    EXPECT_NEAR(coal.clusterMass, 334.528, 1e-3);
    EXPECT_NEAR(coal.sideChainMass, 28.7978, 1e-4);
    EXPECT_EQ(coal.charLinks, 0);
    EXPECT_NEAR(genetti({75, 5, 15, 45}).charLinks, 0.035, 1e-12);
    EXPECT_NEAR(genetti({92, 4, 2, 15}).charLinks, 0.36, 1e-12);
    EXPECT_TRUE(analysis.outOfRange().empty());
    EXPECT_EQ((GenettiInput{50, 6, 43, 80}.outOfRange().size()), 4U);
}

TEST(Cpd, AnyAnalysisHasAPossibleCoalNearIt)
{
    std::mt19937 seeded(3);
    const auto upTo = [&](double most)
    { return most * double(seeded()) / std::mt19937::max(); };
    int impossible = 0;
    for (int trial = 0; trial < 2000; ++trial)
    {
        const GenettiInput analysis{50 + upTo(50), upTo(8), upTo(38), upTo(78)};
        const GenettiInput nearest = analysis.nearestPossible();
        EXPECT_EQ(genetti(nearest).fault(), "");
        EXPECT_TRUE(nearest.outOfRange().empty());
        impossible += int(!genetti(analysis).fault().empty());
    }
    EXPECT_GT(impossible, 200);
    EXPECT_EQ((GenettiInput{84.71, 5.4, 7.26, 37.1}.nearestPossible().carbon),
              84.71);
}

TEST(Cpd, SideChainsCanBeFittedToTheLightGas)
{
    for (const CoalStructure& coal : {pittsburgh, zap})
    {
        const CoalStructure fitted = coal.withLightGas(0.45);
        EXPECT_NEAR(fitted.greatestLightGas(), 0.45, 1e-12);
        EXPECT_EQ(fitted.clusterMass, coal.clusterMass);
    }
}

TEST(Cpd, TheTableFollowsTheFullModelAlongRandomHistories)
{
    std::mt19937 seeded(11);
    const auto random = [&] { return double(seeded()) / std::mt19937::max(); };
    for (const auto& [coal, pressure] :
         {std::pair(pittsburgh, 1e5), std::pair(ashland, 2e6),
          std::pair(zap, 1e5)})
    {
        const CpdTable table(coal, pressure);
        for (int history = 0; history < 40; ++history)
        {
            Cpd full(coal, pressure);
            CpdTable::Progress state{0, 0};
            double T = 300;
            double worst = 0;
            const double dt = 10 / std::pow(10, 3 + 3 * random());

            // The particle drifts from one gas to another, hotter or colder.
            for (int leg = 0; leg < 4; ++leg)
            {
                const double gas = 700 + (300 + 400 * leg) * random();
                for (int step = 0; step < 300; ++step)
                {
                    const double next = T + (gas - T) / 100;
                    full.heat(T, next, dt);
                    state = table.advance(state, (T + next) / 2, dt);
                    T = next;
                    const double left =
                        (1 - state.tar)
                        * (1 - coal.greatestLightGas() * state.conversion);
                    worst = std::max({worst, std::abs(state.tar - full.tar()),
                                      std::abs(left - full.charYield())});
                }
            }
            EXPECT_LT(worst, 0.02) << pressure << " Pa, history " << history;
        }
    }
}
