// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "physics/deposit/Strata.H"

#include <utility>

namespace fireside::physics
{

Strata::Strata(std::vector<Stratum> given, std::size_t count)
    : strata_(std::move(given))
{
    if (strata_.size() != count)
    {
        divide(total().mass, count);
    }
}

Stratum Strata::total() const
{
    Stratum sum;
    for (const Stratum& stratum : strata_)
    {
        sum.add(stratum);
    }
    return sum;
}

Stratum Strata::between(double Stratum::*measure, double from, double to) const
{
    Stratum sum;
    double below = 0;
    for (const Stratum& stratum : strata_)
    {
        const double above = below + stratum.*measure;
        const double overlap = std::min(to, above) - std::max(from, below);
        if (overlap > 0)
        {
            sum.add(stratum, overlap / stratum.*measure);
        }
        below = above;
    }
    return sum;
}

void Strata::divide(double mass, std::size_t count)
{
    const double each = mass / double(count);
    std::vector<Stratum> anew;
    for (std::size_t i = 0; i < count; ++i)
    {
        anew.push_back(
            between(&Stratum::mass, double(i) * each, double(i + 1) * each));
    }
    strata_ = std::move(anew);
}

double Strata::conductivity(double from, double to) const
{
    const double volume = total().volume;
    return between(&Stratum::volume, from * volume, to * volume).conductivity();
}

void Strata::add(const Stratum& fresh)
{
    if (fresh.mass > 0)
    {
        strata_.push_back(fresh);
        divide(total().mass, strata_.size() - 1);
    }
}

void Strata::scale(double factor)
{
    for (Stratum& stratum : strata_)
    {
        stratum = stratum.times(factor);
    }
}

void Strata::removeShare(double share)
{
    if (share > 0)
    {
        divide((1 - share) * total().mass, strata_.size());
    }
}

void Strata::sinter(const SinteringLaw& law, double solidDensity, double inner,
                    double outer, double seconds)
{
    const double all = total().insulation;
    double below = 0;
    for (Stratum& stratum : strata_)
    {
        if (stratum.insulation <= 0)
        {
            continue;
        }
        const double T =
            inner + (outer - inner) * (below + stratum.insulation / 2) / all;
        below += stratum.insulation;
        const double before = 1 - stratum.density() / solidDensity;
        const double after = law.porosityAfter(before, T, seconds);
        stratum = Stratum::of(
            stratum.mass, solidDensity * (1 - after),
            law.conductivityAfter(stratum.conductivity(), before, after, T));
    }
}

double Strata::shareThatInsulates(double share) const
{
    const Stratum all = total();
    const Stratum outer = between(&Stratum::insulation,
                                  (1 - share) * all.insulation, all.insulation);
    return all.mass > 0 ? std::min(outer.mass / all.mass, 1.0) : 0;
}

double Strata::shareWeakerThan(double stress, const StrengthLaw& law,
                               double solidDensity) const
{
    const auto holding = std::find_if(
        strata_.rbegin(), strata_.rend(),
        [&](const Stratum& stratum)
        { return law.at(1 - stratum.density() / solidDensity) >= stress; });
    return double(holding - strata_.rbegin()) / double(strata_.size());
}

} // namespace fireside::physics
