// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "physics/ash/AshBlends.H"
#include "physics/ash/SaltEquilibrium.H"
#include "physics/ash/saltAnalysis.H"
#include "physics/numerics/keyedRandom.H"

#include <gtest/gtest.h>

#include <cmath>
#include <ctime>

using namespace fireside::physics;

namespace
{

SaltMix inPercent(double Cl, double K, double CO3, double S = 0)
{
    return SaltMix::of(Cl / 100, K / 100, CO3 / 100, S / 100);
}

double celsiusAt(const SaltMix& mix, double liquid)
{
    return SaltEquilibrium(mix).withLiquid(liquid).temperature - zeroCelsius;
}

//- From the moles of NaCl, KCl, Na2SO4 and Na2CO3
SaltMix ofMoles(double NaCl, double KCl, double Na2SO4, double Na2CO3)
{
    const double alkali = NaCl + KCl + 2 * Na2SO4 + 2 * Na2CO3;
    return SaltMix::of((NaCl + KCl) / alkali, KCl / alkali, 2 * Na2CO3 / alkali,
                       0);
}

std::shared_ptr<const Ash> ashOf(const SaltMix& mix)
{
    return std::make_shared<const Ash>(SaltEquilibrium(mix).curve(),
                                       Ash::Properties{1, 1, 1, 1}, mix);
}

} // namespace

// That program minimised at a given temperature, and bisected for the rest.
TEST(Salts, agreeWithAnotherProgramOfTheSameEquations)
{
    struct Row
    {
        SaltMix mix;
        std::array<double, 4> temperatures;
        double at650, at750, latentHeat;
    };
    for (const Row& row : std::vector<Row>{
             {inPercent(10, 0, 0),
              {628.0, 628.0, 764.5, 796.9},
              30.9,
              61.3,
              193.3},
             {inPercent(10, 5, 0),
              {594.0, 600.0, 753.4, 786.0},
              33.0,
              67.8,
              189.5},
             {inPercent(5, 10, 10),
              {562.8, 604.8, 775.7, 795.7},
              19.7,
              48.6,
              178.5},
             {inPercent(1, 5, 5),
              {591.4, 796.1, 844.7, 850.7},
              3.5,
              7.8,
              168.5},
             {inPercent(2, 20, 20),
              {524.3, 690.9, 770.4, 781.3},
              10.0,
              39.9,
              172.0},
             {inPercent(0, 10, 30), {790.1, 792.6, 801.4, 805.9}, 0, 0, 176.5},
             {inPercent(20, 15, 10),
              {541.2, 547.9, 626.1, 679.9},
              81.2,
              100,
              210.2},
             {inPercent(3, 5, 60, 20),
              {538.3, 609.3, 700.2, 721.6},
              24.7,
              100,
              278.5},
             {inPercent(3.973, 8.105, 16.253),
              {566.7, 639.6, 781.3, 798.4},
              16.1,
              42.2,
              180.0}})
    {
        const std::clock_t start = std::clock();
        const SaltEquilibrium melt(row.mix);
        const MeltingCurve curve = melt.curve();
        [[maybe_unused]] const double seconds =
            double(std::clock() - start) / CLOCKS_PER_SEC;
#ifndef __SANITIZE_ADDRESS__
        EXPECT_LT(seconds, 0.1);
#endif
        auto wanted = row.temperatures.begin();
        for (const double liquid : {0.0, 0.15, 0.7, 1.0})
        {
            EXPECT_NEAR(curve.temperatureAt(liquid) - zeroCelsius, *wanted++,
                        0.15);
        }
        EXPECT_NEAR(100 * curve.liquidFraction(zeroCelsius + 650), row.at650,
                    0.2);
        EXPECT_NEAR(100 * curve.liquidFraction(zeroCelsius + 750), row.at750,
                    0.2);
        EXPECT_NEAR(melt.latentHeat() / 1000, row.latentHeat, 0.2);
    }
}

TEST(Salts, meltNearMeasurementsThatWereNotFitted)
{
    // Haseli et al. (2021); the University of Lleida; Yaokawa et al. (2007)
    EXPECT_NEAR(celsiusAt(ofMoles(0, 58.3, 0, 41.7), 0), 581.8, 1);
    EXPECT_NEAR(celsiusAt(ofMoles(25 / 58.44, 33 / 74.55, 0, 42 / 105.99), 0),
                570.4, 5.5);
    EXPECT_NEAR(celsiusAt(ofMoles(34, 35, 0, 31), 0), 573, 3);
}

TEST(Salts, meltAtOnceWhenPure)
{
    const SaltEquilibrium potassiumChloride(inPercent(100, 100, 0));
    EXPECT_NEAR(potassiumChloride.curve().firstMelting(), 1044, 1e-3);
    EXPECT_NEAR(potassiumChloride.curve().completeMelting(), 1044, 1e-3);
    EXPECT_NEAR(potassiumChloride.latentHeat(), 26320 / 0.074551, 100);
}

TEST(Salts, haveARisingCurveAtAnyComposition)
{
    KeyedRandom random{1, 2, 3, 4, 0};
    const auto share = [&]
    {
        const double kind = random.uniform();
        const double value = random.uniform();
        return kind < 0.1   ? 0
               : kind < 0.2 ? 1
               : kind < 0.4 ? std::pow(1e-7, value)
                            : value;
    };
    for (int i = 0; i < 400; ++i)
    {
        const double Cl = share();
        const double K = share();
        const double CO3 = share() * (1 - Cl);
        const SaltEquilibrium melt(
            SaltMix::of(Cl, K, CO3, share() * (1 - Cl - CO3)));
        double last = SaltEquilibrium::coldest;
        for (const double liquid :
             {0.0, 0.15, 0.2 + 0.7 * random.uniform(), 1.0})
        {
            const double T = melt.withLiquid(liquid).temperature;
            ASSERT_TRUE(T > last - 0.02 && T < 1345) << i << ' ' << liquid;
            last = T;
        }
    }
}

TEST(SaltAnalysis, keepsChlorideAndPotassiumAndScalesTheRest)
{
    const ClosedAnalysis closed = closeAnalysis({30, 4.5, 2, 55, 7, {}, {}});
    EXPECT_NEAR(closed.imbalance, -0.0104, 1e-4);
    EXPECT_NEAR(closed.mix.ratios[ion::Cl], 0.03973, 1e-5);
    EXPECT_NEAR(closed.mix.ratios[ion::K], 0.08105, 1e-5);
    EXPECT_NEAR(closed.mix.ratios[ion::CO3], 0.16253, 1e-5);
}

TEST(SaltAnalysis, findsWhatWasNotAnalysedByDifference)
{
    // A mole each of Na2SO4, Na2S and Na2CO3
    const auto closed = [](std::optional<double> SO4, std::optional<double> CO3,
                           double totalSulphur) {
        return closeAnalysis({6 * 22.99, 0, 0, SO4, CO3, {}, totalSulphur});
    };
    EXPECT_NEAR(closed(96.06, {}, 64.12).mix.ratios[ion::S], 1.0 / 3, 1e-9);
    EXPECT_NEAR(closed(96.06, {}, 64.12).mix.ratios[ion::CO3], 1.0 / 3, 1e-9);
    EXPECT_NEAR(closed({}, 60.009, 64.12).mix.ratios[ion::SO4], 2.0 / 3, 1e-9);
    EXPECT_EQ(closed(96.06, 0, 64.12).mix.ratios[ion::CO3], 0);
    EXPECT_EQ(closed(96.06, {}, 33).mix.ratios[ion::S], 0);
    EXPECT_LT(closed(96.06, {}, 30).sulphurExcess, -sulphurNoise);
}

TEST(AshBlends, meltAsTheirIonsDoAndNotAsTheirMean)
{
    AshBlends blends({ashOf(inPercent(0, 0, 0)), ashOf(inPercent(100, 0, 0)),
                      ashOf(inPercent(100, 100, 0))});
    EXPECT_EQ(blends.of({0, 0, 0}), nullptr);
    EXPECT_NEAR(blends.of({0, 2, 0})->temperatureAt(0), 1074, 1e-3);

    // 0.45 mol of Na2SO4, and 0.05 mol each of NaCl and KCl
    const auto blend = blends.of({0.45 * 142.04, 0.05 * 58.443, 0.05 * 74.551});
    const MeltingCurve whole = SaltEquilibrium(inPercent(10, 5, 0)).curve();
    for (const double liquid : {0.0, 0.15, 0.7})
    {
        EXPECT_NEAR(blend->temperatureAt(liquid), whole.temperatureAt(liquid),
                    0.3);
    }
    for (double T = 700; T < 1100; T += 23)
    {
        EXPECT_NEAR(blend->liquidFraction(T), whole.liquidFraction(T), 0.005);
    }
}
