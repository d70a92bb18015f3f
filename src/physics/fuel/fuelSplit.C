// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "physics/fuel/fuelSplit.H"

#include <algorithm>
#include <cmath>

namespace fireside::physics
{

using namespace element;
using namespace species;

Elements correlatedChar(const Elements& fuel, double charShare)
{
    const auto part = [&](element::Index which, double share)
    {
        return fuel[which] > 0 ? fuel[which] * std::min(share, 1.0) / charShare
                               : 0;
    };
    const double hydrogen = fuel[H] / fuel[C];

    Elements masses{};
    masses[H] = part(H, 0.52 * std::exp(-33 * hydrogen));
    masses[N] = part(
        N,
        0.088 * std::pow(charShare * fuel[C] / std::max(fuel[N], 1e-30), 0.6));
    masses[S] = part(S, 0.14 * std::pow(charShare, 0.2)
                            * std::pow(std::max(hydrogen, 1e-30), -0.6));
    masses[C] = 1 - masses[H] - masses[N] - masses[S];
    return masses;
}

Elements possibleChar(const Elements& fuel, double charShare, Elements inChar)
{
    // Masses are in the volatiles, for a kg of the daf fuel.
    const auto left = [&](element::Index which)
    { return fuel[which] - charShare * inChar[which]; };
    const auto keep = [&](element::Index which, double mass)
    {
        inChar[which] += mass / charShare;
        inChar[C] -= mass / charShare;
    };
    const auto keepOfSAndN = [&](double share)
    {
        keep(S, share * left(S));
        keep(N, share * left(N));
    };
    const auto carbonLacking = [&] { return std::max(-left(C), 0.0); };

    if (const double both = left(S) + left(N); both > 0)
    {
        keepOfSAndN(std::min(carbonLacking() / both, 1.0));
    }
    // More than this is a fault of the analysis, and no char.
    constexpr double mostOxygen = 0.05;
    keep(O, std::min({carbonLacking(), left(O), mostOxygen * charShare}));
    keep(H, std::min(carbonLacking(), std::max(left(H), 0.0)));

    const double hydrogen = std::max(left(H), 0.0) / atomicMasses[H];
    const double needed =
        2 * left(S) / atomicMasses[S] + 3 * left(N) / atomicMasses[N];
    if (needed > hydrogen)
    {
        keepOfSAndN(1 - hydrogen / needed);
    }
    return inChar;
}

Species volatileGases(const Elements& masses, double coShare,
                      std::optional<double> hcnShare)
{
    Elements left = atomsOf(masses);
    Species gases{};
    const auto form = [&](species::Index gas, double moles)
    {
        gases[gas] = moles;
        addTo(left, -moles, speciesAtoms[gas]);
    };
    if (hcnShare)
    {
        form(HCN, std::min(*hcnShare * left[N], left[C]));
        form(NH3, left[N]);
    }
    form(N2, left[N] / 2);
    form(H2S, left[S]);

    const double oxides = std::min(left[O] / (2 - coShare), left[C]);
    form(CO, coShare * oxides);
    form(CO2, (1 - coShare) * oxides);
    form(O2, std::max(left[O], 0.0) / 2);

    const double x = std::max(left[C], 0.0);
    const double y = left[H];
    if (x > y / 2)
    {
        form(C2H4, y / 4);
        form(Cg, x - y / 2);
    }
    else if (x > y / 4)
    {
        form(CH4, y / 2 - x);
        form(C2H4, x - y / 4);
    }
    else
    {
        form(CH4, x);
        form(H2, y / 2 - 2 * x);
    }
    return gases;
}

Species burntGases(const Elements& masses, double coShare)
{
    const Elements atoms = atomsOf(masses);
    Species gases{};
    gases[CO] = coShare * atoms[C];
    gases[CO2] = atoms[C] - gases[CO];
    gases[H2O] = atoms[H] / 2;
    gases[SO2] = atoms[S];
    gases[N2] = atoms[N] / 2;
    gases[O2] = (atoms[O] - atomsIn(gases)[O]) / 2;
    return gases;
}

Species gasifiedGases(const Elements& masses, species::Index agent)
{
    const Elements atoms = atomsOf(masses);
    Species gases{};
    gases[agent] = -atoms[C];
    gases[CO] = (agent == CO2 ? 2 : 1) * atoms[C];

    // Sulphur that finds no hydrogen takes oxygen from the CO, and leaves
    // carbon.
    const double hydrogen = atoms[H] / 2 + (agent == H2O ? atoms[C] : 0);
    gases[H2S] = std::min(atoms[S], hydrogen);
    gases[H2] = hydrogen - gases[H2S];
    gases[SO2] = atoms[S] - gases[H2S];
    gases[Cg] = 2 * gases[SO2];
    gases[CO] -= gases[Cg];

    gases[N2] = atoms[N] / 2;
    gases[O2] = atoms[O] / 2;
    return gases;
}

} // namespace fireside::physics
