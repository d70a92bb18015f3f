// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "physics/bed/SolidsProfile.H"
#include "physics/bed/stirredCell.H"
#include "physics/fuel/fuelSplit.H"

#include <gtest/gtest.h>

#include <random>

using namespace fireside::physics;
using namespace fireside::physics::species;

TEST(CfbRates, CarbonMonoxideBurnsAsInFigure417)
{
    const GasLaw law = GasLaws().oxidation.back();
    EXPECT_NEAR(law.coefficient(0.05, 0.15, 101325, 1123) * 0.05
                    * std::pow(0.03, law.b),
                39.35, 0.1);
}

TEST(CfbRates, FineSandFallsByStokesLaw)
{
    EXPECT_NEAR(terminalVelocity(1e-5, 2500, 0.3, 4.5e-5),
                2500 * 9.81e-10 / (18 * 4.5e-5), 1e-5);
}

namespace
{

const Elements coke{0.96, 0.005, 0.005, 0.015, 0.015};
const Species burnt = burntGases(coke, 0.6);
const Species bySteam = gasifiedGases(coke, H2O);
const Species byCO2 = gasifiedGases(coke, CO2);

Species settled(const GasLaws& laws, const Species& in,
                std::vector<CharStock>& chars)
{
    CellMemory memory;
    Species out{};
    for (int i = 0; i < 200; ++i)
    {
        out = react(laws, 101325, 1150, in, chars, memory);
    }
    return out;
}

} // namespace

TEST(StirredCell, KeepsItsAtomsAndItsSignsAtAnyRate)
{
    std::mt19937 random(7);
    const auto spread = [&](double low, double high) {
        return std::pow(10,
                        std::uniform_real_distribution<>(low, high)(random));
    };
    for (int trial = 0; trial < 300; ++trial)
    {
        Species in{};
        for (int i = 0; i < carried; ++i)
        {
            in[i] = spread(-7, 0);
        }
        GasLaws laws;
        for (GasLaw& law : laws.oxidation)
        {
            law.k *= spread(-3, 6);
        }
        std::vector<CharStock> chars{{&burnt, &bySteam, &byCO2, spread(-0.5, 0),
                                      spread(-4, 3), spread(-6, 1),
                                      spread(-6, 0)}};
        const Species out = settled(laws, in, chars);

        Elements wanted = atomsIn(in);
        addTo(wanted, chars[0].converted(), atomsOf(coke));
        for (int i = 0; i < element::count; ++i)
        {
            EXPECT_NEAR(atomsIn(out)[i], wanted[i], 1e-7 * wanted[i]);
        }
        EXPECT_GE(*std::min_element(out.begin(), out.end()), 0);
    }
}

TEST(StirredCell, GasifiesAndShiftsAtTheRatesOfWhatLeaves)
{
    Species in{};
    in[H2O] = 0.02;
    in[CO] = 0.01;
    in[N2] = 0.05;
    GasLaws laws;
    laws.shift = 1;
    const double moles = 101325 / (gasConstantPerMol * 1150);

    std::vector<CharStock> none;
    Species out = settled(laws, in, none);
    const auto c = [&](species::Index i)
    { return moles * out[i] / total(out); };
    EXPECT_NEAR(1e3 * out[H2],
                2.78 * std::exp(-1515.46 / 1150)
                    * (c(CO) * c(H2O)
                       - c(CO2) * c(H2) / (0.0265 * std::exp(3956 / 1150.0))),
                1e-8);

    laws = {{}, 0};
    std::vector<CharStock> chars{{&burnt, &bySteam, &byCO2, 1, 0, 0.01, 0}};
    out = settled(laws, in, chars);
    EXPECT_NEAR(chars[0].converted(), 0.01 * c(H2O), 1e-10);
    EXPECT_NEAR(out[CO] - in[CO], chars[0].converted() * 0.96 / 12.011, 1e-12);
}

TEST(StirredCell, ACorrectionChangesOnlyWhatItIsToldTo)
{
    Species gas{1e-3, 0.1, 0.1, 1e-4, 0.01, 0.005, 0.002};
    for (const double oxygen : {-0.01, 0.0, 0.003, 0.05})
    {
        const Species result = corrected(gas, {oxygen, 0.01});
        Species wanted = gas;
        addTo(wanted, 1, Species{oxygen, 0.01});
        for (int i = 0; i < element::count; ++i)
        {
            EXPECT_NEAR(atomsIn(result)[i], atomsIn(wanted)[i], 1e-14);
        }
        EXPECT_EQ(result[CO]<gas[CO] - 1e-12, oxygen> 0);
    }
}

TEST(StirredCell, ACorrectionSwapsOneFuelForAnotherWithTheSameAtoms)
{
    const Species gas{0, 0.1, 0.1, 1e-4, 0.01, 0.009, 0.002};
    Species change{};
    change[CO] = -0.001;
    change[H2] = -0.003;
    change[CH4] = 0.001;
    const Species result = corrected(gas, change);
    for (const auto fuel : {CO, H2, CH4})
    {
        EXPECT_NEAR(result[fuel], gas[fuel] + change[fuel], 1e-14);
    }
    for (int i = 0; i < element::count; ++i)
    {
        EXPECT_NEAR(atomsIn(result)[i], atomsIn(gas)[i], 1e-14);
    }
}
