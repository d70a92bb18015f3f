// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "physics/ash/AshBlends.H"

#include "physics/ash/SaltEquilibrium.H"

#include <algorithm>
#include <cmath>
#include <utility>

namespace fireside::physics
{

double AshBlend::temperatureAt(double liquid) const
{
    if (alone_)
    {
        return alone_->curve().temperatureAt(liquid);
    }
    const auto [known, isNew] = temperatures_.try_emplace(liquid);
    if (isNew)
    {
        known->second = SaltEquilibrium(mix_).withLiquid(liquid).temperature;
    }
    return known->second;
}

double AshBlend::liquidFraction(double temperature) const
{
    if (alone_)
    {
        return alone_->curve().liquidFraction(temperature);
    }
    if (temperature <= SaltEquilibrium::coldest
        || temperature <= temperatureAt(0))
    {
        return 0;
    }

    // The sticky and the flowing fraction are among these levels.
    constexpr int levels = 100;
    const auto at = [&](int level)
    { return temperatureAt(double(level) / levels); };
    int below = 0;
    int above = levels;
    while (above - below > 1)
    {
        const int middle = (below + above) / 2;
        (at(middle) < temperature ? below : above) = middle;
    }
    if (temperature >= at(above))
    {
        return double(above) / levels;
    }
    return (below + (temperature - at(below)) / (at(above) - at(below)))
           / levels;
}

AshBlends::AshBlends(std::vector<std::shared_ptr<const Ash>> ashes)
    : ashes_(std::move(ashes))
{
}

std::optional<SaltMix> AshBlends::saltsOf(const Masses& masses) const
{
    SaltMix sum{};
    double total = 0;
    for (std::size_t k = 0; k < ashes_.size(); ++k)
    {
        const std::optional<SaltMix>& salts = ashes_[k]->salts();
        if (salts && masses[k] > 0)
        {
            const double equivalents = masses[k] / salts->mass();
            total += equivalents;
            for (int i = 0; i < ion::count; ++i)
            {
                sum.ratios[i] += equivalents * salts->ratios[i];
            }
        }
    }
    if (total == 0)
    {
        return std::nullopt;
    }
    for (double& ratio : sum.ratios)
    {
        ratio /= total;
    }
    return sum;
}

std::shared_ptr<const AshBlend> AshBlends::of(const Masses& masses)
{
    constexpr double step = 0.005;
    constexpr double negligible = 1e-6;
    constexpr long absent = 1;
    constexpr std::size_t mostKnown = 100000;

    const auto largest = std::max_element(masses.begin(), masses.end());
    if (*largest <= 0)
    {
        return nullptr;
    }
    std::vector<long> key;
    Masses rounded;
    for (const double mass : masses)
    {
        const bool counts = mass / *largest > negligible;
        key.push_back(counts ? std::lround(std::log(mass / *largest) / step)
                             : absent);
        rounded.push_back(counts ? std::exp(step * double(key.back())) : 0);
    }

    if (known_.size() > mostKnown)
    {
        known_.clear();
    }
    auto& blend = known_[key];
    if (!blend)
    {
        const bool isAlone =
            std::count(key.begin(), key.end(), absent) + 1 == long(key.size());
        blend = std::make_shared<const AshBlend>(
            isAlone ? AshBlend(*ashes_[largest - masses.begin()])
                    : AshBlend(saltsOf(rounded).value()));
    }
    return blend;
}

} // namespace fireside::physics
