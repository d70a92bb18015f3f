// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "physics/deposit/period.H"
#include "physics/numerics/keyedRandom.H"

#include <gtest/gtest.h>

#include <functional>

namespace fireside::physics
{

namespace
{

//- Sampled with uneven steps of about a hundredth
std::optional<double> periodOf(const std::function<double(double)>& signal,
                               double duration)
{
    KeyedRandom random{3};
    std::vector<double> times{0};
    std::vector<double> values{signal(0)};
    while (times.back() < duration)
    {
        times.push_back(times.back() + 0.005 + 0.01 * random.uniform());
        values.push_back(signal(times.back()));
    }
    return findPeriod(times, values);
}

double wave(double t)
{
    return std::sin(2 * pi * t);
}

} // namespace

TEST(Period, OfAWaveOnALargeMean)
{
    const auto signal = [](double t) { return 1e5 + wave(t / 1.3); };
    EXPECT_NEAR(periodOf(signal, 5.5).value_or(0), 1.3, 1e-4);
}

TEST(Period, IgnoresRipples)
{
    const auto signal = [](double t)
    { return wave(t) + 0.15 * wave(13.3 * t); };
    EXPECT_NEAR(periodOf(signal, 10).value_or(0), 1, 0.01);
}

TEST(Period, IgnoresSpikesAsLargeAsTheSwing)
{
    KeyedRandom random{5};
    const auto signal = [&](double t)
    { return wave(t) + (random.uniform() < 0.1 ? 1.5 * random.normal() : 0); };
    EXPECT_NEAR(periodOf(signal, 10).value_or(0), 1, 0.02);
}

TEST(Period, SurvivesAMissedSwing)
{
    const auto signal = [](double t)
    { return wave(t) * (t > 4 && t < 5 ? 0.05 : 1); };
    EXPECT_NEAR(periodOf(signal, 10).value_or(0), 1, 0.01);
}

TEST(Period, NoneWithoutTwoWholeSwings)
{
    EXPECT_FALSE(periodOf(wave, 2.5));
    EXPECT_FALSE(periodOf([](double) { return 4.0; }, 10));
    EXPECT_FALSE(periodOf([](double t) { return std::exp(-t); }, 10));
    EXPECT_FALSE(findPeriod({}, {}));
}

TEST(Period, NoneInNoise)
{
    for (int seed = 0; seed < 200; ++seed)
    {
        KeyedRandom random{seed};
        EXPECT_FALSE(periodOf([&](double) { return random.normal(); }, 10));
    }
}

TEST(KeyedRandom, NeighbouringKeysGiveIndependentNormals)
{
    constexpr int count = 100000;
    double mean = 0;
    double variance = 0;
    double correlation = 0;
    for (int key = 0; key < count; ++key)
    {
        const double value = KeyedRandom{0, key, 7}.normal();
        mean += value / count;
        variance += value * value / count;
        correlation += value * KeyedRandom{0, key, 8}.normal() / count;
    }
    EXPECT_NEAR(mean, 0, 0.012);
    EXPECT_NEAR(variance, 1, 0.018);
    EXPECT_NEAR(correlation, 0, 0.012);
}

TEST(KeyedRandom, TheOrderOfAKeyMatters)
{
    EXPECT_EQ((KeyedRandom{1, 2}.uniform()), (KeyedRandom{1, 2}.uniform()));
    EXPECT_NE((KeyedRandom{1, 2}.uniform()), (KeyedRandom{2, 1}.uniform()));
}

} // namespace fireside::physics
