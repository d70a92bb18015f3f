// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "physics/liquor/LiquorDrop.H"

#include <gtest/gtest.h>

#include <cmath>

using namespace fireside::physics;

namespace
{

constexpr Liquor::Analysis softwood{
    {0.35, 0.036, 0.341, 0.001, 0.055}, 0.19, 0.022, 0.005, 0, 14.2e6, 0.12};

LiquorDrop dropOf(double exponent, const Liquor::Analysis& analysis = softwood)
{
    return {Liquor(analysis),
            {0.75, 1400, 403, 423, 1.5, 750, 1.3e6, 3, exponent, 1950, 2.3e-4},
            std::make_shared<const Ash>(MeltingCurve({{900, 0}, {1050, 1}}),
                                        Ash::Properties{1400, 1500, 2e5, 1})};
}

//- At rest, in 5% of oxygen at 1273 K
const LiquorDrop::Gas furnace{
    1273, 0.07, 4.9e-5, 0.7, 0, 0.05, 0.9, stefanBoltzmann* std::pow(1273, 4)};

//- In one step from the gun
double timeToReach(const LiquorDrop& drop, double diameter, double progress)
{
    double low = 0;
    double high = 200;
    for (int i = 0; i < 30; ++i)
    {
        const double time = (low + high) / 2;
        (drop.burn({0, 403}, diameter, furnace, time).state.progress < progress
             ? low
             : high) = time;
    }
    return low;
}

} // namespace

TEST(Liquor, takesTheTimesOfTheClosedForms)
{
    // The diameter; drying; volatiles with the exponents 1 and 0.8; char;
    // sulphide
    for (const auto& row :
         {std::array{1e-3, 0.2767, 0.3279, 0.3041, 1.918, 4.441},
          {2e-3, 0.6811, 0.7430, 0.6858, 7.674, 17.76},
          {3e-3, 1.107, 1.166, 1.075, 17.27, 39.97}})
    {
        const auto lasts = [&](int stage, double exponent)
        {
            return timeToReach(dropOf(exponent), row[0], stage + 1)
                   - timeToReach(dropOf(exponent), row[0], stage);
        };
        EXPECT_NEAR(lasts(0, 0.8) / row[1], 1, 0.002);
        EXPECT_NEAR(lasts(1, 1) / row[2], 1, 0.002);
        EXPECT_NEAR(lasts(1, 0.8) / row[3], 1, 0.002);
        EXPECT_NEAR(lasts(2, 0.8) / row[4], 1, 0.002);
        EXPECT_NEAR(lasts(3, 0.8) / row[5], 1, 0.002);
    }
}

TEST(Liquor, keepsItsElementsAndItsHeatingValue)
{
    const Liquor liquor(softwood);
    EXPECT_NEAR(liquor.smelt, 0.430, 5e-4);
    EXPECT_NEAR(liquor.sulphide, 1.7155e-3, 1e-7);
    EXPECT_NEAR(liquor.heatOfPyrolysis, 0, 1);

    // A kg of solids leaves 0.539 kg of salts, with 2.628 mol of carbonate.
    const LiquorDrop drop = dropOf(0.8);
    EXPECT_NEAR(drop.mass(4) / 0.75, 0.539, 1e-3);
    const Elements gone = atomsIn(drop.gases(4));
    EXPECT_NEAR(gone[element::C] / 0.75, 0.35 / 12.011 - 2.628e-3, 1e-6);
    EXPECT_NEAR(gone[element::H], 0.75 * 0.036 / 1.008 + 0.5 / 18.015, 1e-9);
    EXPECT_NEAR((gone[element::O] - 0.25 / 18.015) / 0.75,
                0.341 / 15.999 - 3 * 2.628e-3 - 4 * 1.7155e-3, 2e-6);
    for (const double amount : liquor.volatiles)
    {
        EXPECT_GE(amount, 0);
    }
}

TEST(Liquor, tellsItsProgressByItsMassAndSize)
{
    Liquor::Analysis littleChar = softwood;
    littleChar.charCarbon = 0.07;
    for (const LiquorDrop& drop : {dropOf(0.8), dropOf(2, littleChar)})
    {
        EXPECT_EQ(drop.progressOf(1, 1), 0); // before it has swollen
        for (int i = 0; i <= 400; ++i)
        {
            const double progress = i / 100.0;
            EXPECT_NEAR(
                drop.progressOf(drop.mass(progress), drop.size(progress)),
                progress, 1e-9);

            // As a file with six digits has them
            EXPECT_NEAR(drop.progressOf(drop.mass(progress) * (1 + 2e-6),
                                        drop.size(progress) * (1 - 1e-6)),
                        progress, 1e-4);
        }
    }
}

TEST(Liquor, burnsAlikeInStepsOfAnyLength)
{
    const LiquorDrop drop = dropOf(0.8);
    LiquorDrop::Gas passing = furnace;
    passing.reynoldsPerMetre = 2e4;
    for (const double time : {0.2, 0.4, 0.8, 1.5, 6.0})
    {
        const auto whole = drop.burn({0, 403}, 1e-3, passing, time);
        LiquorDrop::State state{0, 403};
        for (int i = 0; i < 2000; ++i)
        {
            state = drop.burn(state, 1e-3, passing, time / 2000).state;
        }
        EXPECT_NEAR(whole.state.progress, state.progress, 0.003);
        EXPECT_NEAR(whole.state.temperature, state.temperature, 3);
    }
}

TEST(Liquor, hasABeadThatItsSulphideKeepsHot)
{
    const LiquorDrop drop = dropOf(0.8);
    const auto state = drop.burn({0, 403}, 2e-3, furnace, 15).state;
    const double d = 2e-3 * drop.size(state.progress);
    const double gained = 970e3 * pi * 1.228e-3 * 2.3e-4 * 0.4787;
    const double T = state.temperature;
    const double lost = 2 * pi * d * 0.07 * (T - 1273)
                        + pi * d * d * 0.9 * stefanBoltzmann
                              * (std::pow(T, 4) - std::pow(1273, 4));
    EXPECT_NEAR(lost / gained, 1, 0.02);
}
