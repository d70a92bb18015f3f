// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "physics/bed/bedNitrogen.H"
#include "physics/bed/stirredCell.H"

#include <gtest/gtest.h>

#include <random>

using namespace fireside::physics;
using namespace fireside::physics::species;

namespace
{

//- In the batch of Myöhänen's figure 5.4, after so many seconds
double conversion(lime::Reaction reaction, double fractionCO2, int seconds)
{
    Species gas{};
    addTo(gas, 101325 / (gasConstantPerMol * 1123),
          {0.1, fractionCO2, 0, 1920e-6});
    const double k = 0.8 * limeConstants(1123, 0, gas)[reaction];
    const double blocking = reaction == lime::sulphation ? lime::blocking : 0;
    double X = 0;
    for (int step = 0; step < 10 * seconds; ++step)
    {
        X += 0.1 * k * (1 - X) * std::exp(-blocking * X);
    }
    return X;
}

} // namespace

TEST(Lime, CalcinesFrom870CelsiusInOxyFuelGas)
{
    EXPECT_NEAR(lime::equilibriumPressure(1143.15), 0.69, 0.003);
}

TEST(Lime, ABatchSulphatesAsInFigure54)
{
    EXPECT_NEAR(conversion(lime::sulphation, 0.2, 1200), 0.28, 0.005);
    EXPECT_NEAR(conversion(lime::sulphation, 0.2, 7200), 0.465, 0.002);
    EXPECT_NEAR(conversion(lime::directSulphation, 0.8, 7200), 0.506, 0.002);
}

TEST(Lime, ACellKeepsItsAtomsAndNoGasGoesNegative)
{
    std::mt19937 random(8); // NOLINT(cert-msc32-c,cert-msc51-cpp)
    const auto between = [&](double low, double high)
    {
        return low
               * std::pow(high / low, std::uniform_real_distribution()(random));
    };
    for (int trial = 0; trial < 2000; ++trial)
    {
        Species in{};
        for (const Index gas : {O2, CO2, H2O, SO2, CO, N2})
        {
            in[gas] = between(1e-6, 0.1);
        }
        LimeStock stock;
        for (double& strength : stock.strengths)
        {
            strength = between(1e-6, 10);
        }
        CellMemory memory;
        addTo(memory.X, 1 / total(in), in);
        std::vector<CharStock> chars;
        const Species out = react(GasLaws(), 101325, between(900, 1300), in,
                                  chars, memory, &stock);

        Elements change = atomsIn(out);
        addTo(change, -1, atomsIn(in));
        for (int r = 0; r < lime::reactions; ++r)
        {
            addTo(change, stock.rates[r], lime::atoms[lime::paths[r].second]);
            addTo(change, -stock.rates[r], lime::atoms[lime::paths[r].first]);
        }
        for (const double atoms : change)
        {
            ASSERT_NEAR(atoms, 0, 1e-7 * total(in)) << trial;
        }
        ASSERT_GE(*std::min_element(out.begin(), out.end()), 0) << trial;
    }
}

TEST(Lime, FastCarbonationSettlesAtItsOwnRate)
{
    LimeStock stock;
    stock.strengths[lime::carbonation] = 0.2;
    Species flows{};
    for (int pass = 0; pass < 100; ++pass)
    {
        flows = {0.3, 0.7};
        stock.calcine(1, 900, flows);
        stock.solved = stock.netCalcination(stock.drive);
    }
    EXPECT_NEAR(
        stock.rates[lime::carbonation],
        0.2 * (flows[CO2] / total(flows) - lime::equilibriumPressure(900)),
        1e-9);
}

TEST(BedNitrogen, EachPathHasItsPublishedRateAt1123K)
{
    // One mol/m3 of each gas. The numbers are Nikolopoulos's laws, by hand.
    const nitrogen::Cell cell{1123, 1, 1, 0, 1, 1, 1, 2, 3, 1, 4};
    const nitrogen::PathRates wanted{2,
                                     3,
                                     4,
                                     1 / 31.7,
                                     30.7 / 31.7,
                                     29.0 / 1.145,
                                     29.0 * 0.145 / 1.145,
                                     0.477,
                                     4.74,
                                     0.109,
                                     272,
                                     4.59e3 / 1.054,
                                     902,
                                     0,
                                     785,
                                     0.67 * 50 / 51,
                                     0.33 * 50 / 51,
                                     50.0 / 51,
                                     0.1};
    const auto rates = nitrogen::Kinetics({}, cell).rates({1, 1, 1, 1});
    for (std::size_t p = 0; p < wanted.size(); ++p)
    {
        EXPECT_NEAR(rates[p], wanted[p], 0.006 * wanted[p])
            << nitrogen::paths[p].name;
    }
}
