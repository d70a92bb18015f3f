// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "physics/coal/Cpd.H"

#include "physics/numerics/decay.H"

#include <boost/math/special_functions/erf.hpp>
#include <boost/math/tools/toms748_solve.hpp>

#include <algorithm>
#include <numeric>

namespace fireside::physics
{

namespace
{

//- Activation energies in cal/mol, as published, spread normally and used up
//  from the lowest
struct SpreadRate
{
    double A, E, deviation;

    double at(double T, double conversion = 0.5) const
    {
        const double deviations =
            conversion < 3e-4 ? -3.4
            : conversion > 0.9997
                ? 3.5
                : std::sqrt(2) * boost::math::erf_inv(2 * conversion - 1);
        return A * std::exp(-(E + deviation * deviations) / (1.987 * T));
    }
};

constexpr SpreadRate bridgeBreaking{2.602e15, 55400, 1800};
constexpr SpreadRate gasRelease{3e15, 69000, 8100};
constexpr SpreadRate crosslinking{3e15, 65000, 0};

//- Of the bridges that react, those that break; the rest turn to char
constexpr double breakingShare = 0.9 / 1.9;

//- The fragments, and then the light gas
using Components = std::array<double, Cpd::sizes + 1>;

//- The share of the moles that boils off, by Rachford and Rice
double vapourShare(const Components& moles, const Components& K)
{
    const auto excess = [&](double v)
    {
        double sum = 0;
        for (std::size_t i = 0; i < K.size(); ++i)
        {
            sum += moles[i] * (K[i] - 1) / (1 + v * (K[i] - 1));
        }
        return sum;
    };
    constexpr double all = 1 - 1e-12;
    const double atNone = excess(0);
    const double atAll = excess(all);
    if (atNone <= 0 || atAll >= 0)
    {
        return atNone <= 0 ? 0 : all;
    }
    std::uintmax_t iterations = 200;
    const auto [low, high] = boost::math::tools::toms748_solve(
        excess, 0.0, all, atNone, atAll,
        boost::math::tools::eps_tolerance<double>(36), iterations);
    return (low + high) / 2;
}

} // namespace

double fragmentVapourPressure(double molarMass, double T)
{
    return atmosphere * 87058
           * std::exp(-299 * std::pow(molarMass, 0.5903) / T);
}

Cpd::Cpd(const CoalStructure& coal, double pressure, double fineness)
    : coal_(coal),
      pressure_(pressure),
      fineness_(fineness),
      links_{firstLabile(), 2 * (1 - coal.intactLinks)}
{
    const double sigma = coal.coordination - 1;
    for (std::size_t i = 0; i < sizes; ++i)
    {
        const auto n = double(i + 1);
        arrangements_[i] =
            coal.coordination / (n * (n * sigma + 1))
            * std::exp(std::lgamma(n * sigma + 2) - std::lgamma(n)
                       - std::lgamma(n * sigma - n + 3));
    }
}

double Cpd::gasConversion(const Links& links) const
{
    return std::max(
        0.0, 1 - (links.labile + links.sideChains / 2) / (1 - coal_.charLinks));
}

double Cpd::bridgeRate(const Links& links, double T) const
{
    return bridgeBreaking.at(T, 1 - links.labile / firstLabile());
}

double Cpd::gasRate(const Links& links, double T) const
{
    return gasRelease.at(T, gasConversion(links));
}

Cpd::Links Cpd::reacted(const Links& ratesAt, double T, double dt) const
{
    const double labile =
        links_.labile * std::exp(-bridgeRate(ratesAt, T) * dt);
    return {labile, afterDecay(links_.sideChains,
                               2 * breakingShare * (links_.labile - labile),
                               gasRate(ratesAt, T) * dt)};
}

double Cpd::charLinks() const
{
    return coal_.charLinks
           + (1 - breakingShare) * (firstLabile() - links_.labile);
}

Cpd::Fragments Cpd::fragments() const
{
    const double intact = links_.labile + charLinks();
    const double bridgeMass = 2 * coal_.leavingChainMass();
    const double innerLink = bridgeMass * links_.labile / intact;
    const double outerLink = bridgeMass * links_.sideChains / (1 - intact) / 4;
    const double core = coal_.coreMass();
    const double branches = coal_.coordination - 2;

    // The chance of n - 1 intact links inside, and broken ones all round
    const double oneMore = intact * std::pow(1 - intact, branches);
    double chance = std::pow(1 - intact, coal_.coordination);
    Fragments all{};
    for (std::size_t i = 0; i < sizes; ++i)
    {
        const auto n = double(i + 1);
        all.molarMass[i] =
            n * core + (n - 1) * innerLink + (n * branches + 2) * outerLink;
        all.mass[i] = all.molarMass[i] * arrangements_[i] * chance
                      / (core + coal_.attachedMass());
        chance *= oneMore;
    }
    return all;
}

double Cpd::lightGas() const
{
    return (1 - tar_) * coal_.greatestLightGas() * gasConversion();
}

double Cpd::metaplast() const
{
    return std::accumulate(liquid_.begin(), liquid_.end(), 0.0);
}

bool Cpd::boils(double T) const
{
    return fragmentVapourPressure(fragments().molarMass[0], T) > pressure_;
}

void Cpd::flash(double T, double dt)
{
    const double stays = std::exp(-crosslinking.at(T) * dt);
    crosslinked_ += (1 - stays) * metaplast();

    const auto volatility = [&](double molarMass)
    {
        const double K = fragmentVapourPressure(molarMass, T) / pressure_;
        return K < 1e-3 ? 0 : K;
    };
    const Fragments now = fragments();
    Components moles{};
    Components K{};
    for (std::size_t i = 0; i < sizes; ++i)
    {
        liquid_[i] =
            stays * liquid_[i] + std::max(now.mass[i] - formed_[i], 0.0);
        moles[i] = liquid_[i] / now.molarMass[i];
        K[i] = i == 0 || K[i - 1] > 0 ? volatility(now.molarMass[i]) : 0;
    }
    formed_ = now.mass;

    const double gasMass = coal_.leavingChainMass();
    moles.back() =
        dissolvedGas_ + std::max(lightGas() - mostGas_, 0.0) / gasMass;
    mostGas_ = std::max(mostGas_, lightGas());
    K.back() = volatility(gasMass);

    const double v = vapourShare(moles, K);
    const auto liquidShare = [&](std::size_t i)
    { return (1 - v) / (1 + v * (K[i] - 1)); };
    for (std::size_t i = 0; i < sizes && K[i] > 0; ++i)
    {
        const double left = liquid_[i] * liquidShare(i);
        tar_ += liquid_[i] - left;
        liquid_[i] = left;
    }
    dissolvedGas_ = moles.back() * liquidShare(sizes);
}

void Cpd::heat(double from, double to, double duration,
               const std::function<void(double, double)>& watcher)
{
    // The flash is of first order in what one step converts.
    const double greatestRise = 1 / fineness_; // K
    const double greatestChange = 5e-4 / fineness_;

    const double longest =
        duration / std::max(1.0, std::abs(to - from) / greatestRise);
    const auto temperature = [&](double time)
    { return from + (to - from) * time / duration; };
    for (double time = 0; time < duration;)
    {
        const double T = temperature(time);
        const double change = bridgeRate(links_, T) * links_.labile
                              + gasRate(links_, T) * links_.sideChains
                              + crosslinking.at(T) * metaplast();
        const double allowed =
            longest / (1 + longest * change / greatestChange);
        const double dt = std::min(allowed, duration - time);
        const double middle = temperature(time + dt / 2);

        links_ = reacted(reacted(links_, middle, dt / 2), middle, dt);
        flash(middle, dt);
        if (watcher)
        {
            watcher(dt, middle);
        }
        time = dt < allowed ? duration : time + dt;
    }
}

} // namespace fireside::physics
