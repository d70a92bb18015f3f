// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "physics/ash/saltPhases.H"

namespace fireside::physics
{

namespace
{

struct PureSalt
{
    int cation, anion;
    double meltingPoint; // K
    double heatOfFusion; // J/mol

    //- Of taking the potassium from KCl, and leaving NaCl, for an equivalent
    double exchangeEnthalpy, exchangeEntropy; // J, J/K

    //- At 900 K, and 50 K above the melting point [J/(kg K)]
    double CpSolid, CpLiquid;
};

//- From NASA's polynomials (McBride, Zehe and Gordon, 2002). The sulphides'
//  fusion is a straight line through 790 to 1170 K, and K2S is assumed to have
//  the molar heat capacities of Na2S.
constexpr std::array<PureSalt, 8> pureSalts{
    {{ion::Na, ion::Cl, 1074, 28200, 0, 0, 1073, 1162},
     {ion::K, ion::Cl, 1044, 26320, 0, 0, 823, 966},
     {ion::Na, ion::SO4, 1157, 23500, 0, 0, 1387, 1436},
     {ion::K, ion::SO4, 1342, 36300, -888, -3.317, 1098, 1148},
     {ion::Na, ion::CO3, 1131, 28000, 0, 0, 1509, 1840},
     {ion::K, ion::CO3, 1173, 30500, 14590, 0.275, 1236, 1487},
     {ion::Na, ion::S, 1344, 41850, 0, 0, 1170, 1179},
     {ion::K, ion::S, 1178, 27840, 20450, -2.175, 828, 835}}};

//- Each term of mixing is fitted to the melting point that is named beside it.
std::vector<SaltPhase> makeSaltPhases()
{
    using namespace ion;
    std::vector<SaltPhase> phases{
        {{Na, K, Cl, SO4, CO3, S},
         {{{Na, K, Cl}, -2200}, // heats of mixing, from memory
          {{Na, K, SO4}, -2200},
          {{Na, K, CO3}, -2800},
          {{Na, K, S}, -2200},          // assumed
          {{Na, Cl, SO4}, 990},         // 628 °C
          {{K, Cl, SO4}, 1380},         // 690 °C
          {{Na, Cl, CO3}, 940},         // 635 °C
          {{K, Cl, CO3}, 350},          // 630 °C
          {{Na, SO4, S}, 30},           // 740 °C
          {{K, SO4, S}, 30},            // assumed
          {{Na, CO3, S}, 1600},         // 760 °C
          {{K, CO3, S}, 1600},          // assumed
          {{Na, K, Cl, SO4}, -12310}}}, // 517 °C
        {{Na, K, SO4, CO3},             // the hexagonal solid
         {{{Na, K, SO4}, 4240},         // 830 °C
          {{Na, K, CO3}, 5750},         // 710 °C
          {{Na, SO4, CO3}, 1940},       // 826 °C
          {{K, SO4, CO3}, 1940}}},      // assumed
        {{Na, K, Cl},                   // the chloride solid
         {{{Na, K, Cl}, 19150, 8.73}}}, // 657 °C; Benisek and Dachs (2013)
        {{Na, S}, {}},
        {{K, S}, {}}};

    // A phase leaves out the terms of ions that it does not hold.
    for (const PureSalt& salt : pureSalts)
    {
        GibbsTerm term{{salt.cation, salt.anion},
                       salt.exchangeEnthalpy,
                       salt.exchangeEntropy};
        for (std::size_t i = 1; salt.cation == K && i < phases.size(); ++i)
        {
            phases[i].terms.push_back(term);
        }
        const double fusion = salt.heatOfFusion / ionCharges[salt.anion];
        term.enthalpy += fusion;
        term.entropy += fusion / salt.meltingPoint;
        phases.front().terms.push_back(term);
    }
    return phases;
}

} // namespace

const std::vector<SaltPhase>& saltPhases()
{
    static const std::vector<SaltPhase> phases = makeSaltPhases();
    return phases;
}

SaltHeatCapacities heatCapacitiesOf(const SaltMix& mix)
{
    SaltHeatCapacities mean{0, 0};
    for (const PureSalt& salt : pureSalts)
    {
        const double share =
            mix.ratios[salt.cation] * mix.ratios[salt.anion]
            * (equivalentMass(salt.cation) + equivalentMass(salt.anion))
            / mix.mass();
        mean.solid += share * salt.CpSolid;
        mean.liquid += share * salt.CpLiquid;
    }
    return mean;
}

} // namespace fireside::physics
