// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "physics/deposit/Strata.H"

#include <gtest/gtest.h>

#include <random>

using namespace fireside::physics;

TEST(Sintering, HadleysConductivityAt800K)
{
    const double gas = poreGasConductivity(800);
    EXPECT_NEAR(hadleyConductivity(0.3, 2, gas), 0.645, 1e-3);
    EXPECT_NEAR(hadleyConductivity(0.5, 2, gas), 0.337, 1e-3);
    EXPECT_NEAR(hadleyConductivity(0.7, 2, gas), 0.187, 1e-3);
    EXPECT_NEAR(hadleyConductivity(1, 2, gas), gas, 1e-12);
}

TEST(Strata, AJetTakesWhatIsWeakerFromTheOutside)
{
    const Stratum hard = Stratum::of(1, 1800, 1),
                  soft = Stratum::of(1, 1000, 1);
    const Strata column({soft, hard, soft, soft}, 4);
    const StrengthLaw law{1e7, 10}; // 3.7 MPa and 67 kPa
    EXPECT_EQ(column.shareWeakerThan(6e4, law, 2000), 0);
    EXPECT_EQ(column.shareWeakerThan(7e4, law, 2000), 0.5);
    EXPECT_EQ(column.shareWeakerThan(4e6, law, 2000), 1);
}

TEST(Strata, RandomHistoriesKeepTheirMassAndNeverSwell)
{
    std::mt19937 random(9); // NOLINT(cert-msc32-c,cert-msc51-cpp)
    std::uniform_real_distribution<double> any;
    const SinteringLaw law{100, 800, 15000, 0.05, 2};
    Strata column({}, 8);
    double mass = 0;
    for (int step = 0; step < 3000; ++step)
    {
        const Stratum fresh = Stratum::of(any(random), 400 + 1500 * any(random),
                                          0.05 + 0.1 * any(random));
        const Stratum before = column.total();
        column.add(fresh);
        const Stratum laid = column.total();
        ASSERT_NEAR(laid.volume, before.volume + fresh.volume, 1e-12);
        ASSERT_NEAR(laid.insulation, before.insulation + fresh.insulation,
                    1e-12);

        column.sinter(law, 2000, 500, 500 + 600 * any(random),
                      100 * any(random));
        ASSERT_LE(column.total().volume, laid.volume + 1e-15);
        ASSERT_LE(column.total().density(), 1900 + 1e-9);

        const double share = step % 10 ? 0 : any(random);
        column.removeShare(share);
        mass = (mass + fresh.mass) * (1 - share);
        ASSERT_NEAR(column.total().mass, mass, 1e-9);
    }
}
