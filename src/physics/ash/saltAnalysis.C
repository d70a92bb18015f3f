// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "physics/ash/saltAnalysis.H"

#include <algorithm>

namespace fireside::physics
{

ClosedAnalysis closeAnalysis(const SaltAnalysis& given)
{
    ClosedAnalysis closed{};
    Ions& masses = closed.masses;
    masses = {given.Na,
              given.K,
              given.Cl,
              given.SO4.value_or(0),
              given.CO3.value_or(0),
              given.sulphide.value_or(0)};

    if (given.totalSulphur)
    {
        constexpr double inSulphate =
            ionMolarMasses[ion::S] / ionMolarMasses[ion::SO4];
        const double total = *given.totalSulphur;
        double rest = total - masses[ion::SO4] * inSulphate - masses[ion::S];
        if (rest > 0 && !given.SO4)
        {
            masses[ion::SO4] = rest / inSulphate;
            rest = 0;
        }
        else if (rest > sulphurNoise * total && !given.sulphide)
        {
            masses[ion::S] = rest;
            rest = 0;
        }
        closed.sulphurExcess = rest / std::max(total, 1e-9);
    }

    const auto charge = [&](int i) { return masses[i] / equivalentMass(i); };
    const auto divalent = [&]
    { return charge(ion::SO4) + charge(ion::CO3) + charge(ion::S); };
    const double cations = charge(ion::Na) + charge(ion::K);
    if (!given.CO3)
    {
        masses[ion::CO3] = std::max(cations - charge(ion::Cl) - divalent(), 0.0)
                           * equivalentMass(ion::CO3);
    }
    const double anions = charge(ion::Cl) + divalent();
    closed.imbalance = 2 * (cations - anions) / (cations + anions);

    const double chloride =
        divalent() > 0 ? std::min(charge(ion::Cl) / cations, 1.0) : 1;
    closed.divalentFactor =
        divalent() > 0 ? (1 - chloride) * cations / divalent() : 0;
    closed.mix = SaltMix::of(chloride, charge(ion::K) / cations,
                             closed.divalentFactor * charge(ion::CO3) / cations,
                             closed.divalentFactor * charge(ion::S) / cations);
    return closed;
}

} // namespace fireside::physics
