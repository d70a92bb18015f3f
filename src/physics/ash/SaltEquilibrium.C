// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "physics/ash/SaltEquilibrium.H"

#include "physics/ash/saltPhases.H"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <stdexcept>

namespace fireside::physics
{

struct SaltEquilibrium::Energy
{
    double value = 0;
    double enthalpy = 0; // over R
    Amounts gradient{};
    Amounts enthalpyGradient{};
    std::array<Amounts, mostAmounts> hessian{};
};

struct SaltEquilibrium::Step
{
    //- At this temperature, and the addition for each unit of 1/T
    Amounts change{}, changeSlope{};

    //- The same of the multiplier that holds the liquid's mass
    double force = 0, forceSlope = 0;

    //- Of the energy along the change, which is positive if that descends
    double curvature = 0;
};

namespace
{

//- Gauss's elimination, with pivoting. Two right-hand sides follow the
//  matrix's columns, and become the solutions.
template<class Rows>
void eliminate(Rows& rows, int size)
{
    for (int k = 0; k < size; ++k)
    {
        std::swap(rows[k], *std::max_element(&rows[k], &rows[k] + size - k,
                                             [k](const auto& a, const auto& b) {
                                                 return std::abs(a[k])
                                                        < std::abs(b[k]);
                                             }));
        const auto pivot = rows[k];
        for (int i = k + 1; i < size; ++i)
        {
            if (rows[i][k] != 0)
            {
                const double factor = rows[i][k] / pivot[k];
                for (int j = k + 1; j < size + 2; ++j)
                {
                    rows[i][j] -= factor * pivot[j];
                }
            }
        }
    }
    for (int k = size - 1; k >= 0; --k)
    {
        for (const int side : {size, size + 1})
        {
            for (int j = k + 1; j < size; ++j)
            {
                rows[k][side] -= rows[k][j] * rows[j][side];
            }
            rows[k][side] /= rows[k][k];
        }
    }
}

} // namespace

SaltEquilibrium::SaltEquilibrium(const SaltMix& mix)
{
    constexpr double negligible = 1e-6;
    Ions ratios = mix.ratios;
    for (double& ratio : ratios)
    {
        ratio = ratio < negligible ? 0 : ratio;
    }
    for (const auto& [from, to] :
         {std::pair(ratios.begin(), ratios.begin() + ion::Cl),
          std::pair(ratios.begin() + ion::Cl, ratios.end())})
    {
        const double sum = std::accumulate(from, to, 0.0);
        std::for_each(from, to, [sum](double& ratio) { ratio /= sum; });
    }
    mass_ = SaltMix{ratios}.mass();

    for (const SaltPhase& given : saltPhases())
    {
        double cations = 0;
        double anions = 0;
        for (const int i : given.ions)
        {
            (ion::isCation(i) ? cations : anions) += ratios[i];
        }
        if (cations == 0 || anions == 0)
        {
            continue;
        }
        const int begin = int(ionOf_.size());
        Phase phase{begin, begin, begin};
        std::array<int, ion::count> places{};
        places.fill(-1);
        for (const int i : given.ions)
        {
            if (ratios[i] > 0)
            {
                places[i] = phase.end++;
                phase.firstAnion += int(ion::isCation(i));
                ionOf_.push_back(i);
                whole_[places[i]] =
                    ratios[i] * (ion::isCation(i) ? anions : cations);
            }
        }
        phases_.push_back(phase);
        for (const GibbsTerm& term : given.terms)
        {
            std::vector<int> factors;
            for (const int i : term.ions)
            {
                factors.push_back(places[i]);
            }
            if (std::count(factors.begin(), factors.end(), -1) == 0)
            {
                terms_.push_back({phase, factors,
                                  term.enthalpy / gasConstantPerMol,
                                  term.entropy / gasConstantPerMol});
            }
        }
    }
    addConstraints(ratios);
}

void SaltEquilibrium::addConstraints(const Ions& ratios)
{
    const auto add = [&](int begin, int end, const auto& weightOf)
    {
        Constraint& weights = constraints_.emplace_back();
        for (int i = begin; i < end; ++i)
        {
            weights[i] = weightOf(ionOf_[i]);
        }
    };
    for (const Phase& phase : phases_)
    {
        add(phase.begin, phase.end,
            [](int i) { return ion::isCation(i) ? 1 : -1; });
    }

    // Since the phases are neutral, one ion's balance follows from the others'.
    const auto implied =
        std::max_element(ratios.begin(), ratios.end()) - ratios.begin();
    for (int kept = 0; kept < ion::count; ++kept)
    {
        if (kept != implied && ratios[kept] > 0)
        {
            add(0, int(ionOf_.size()), [kept](int i) { return i == kept; });
        }
    }
    add(0, phases_.front().end, equivalentMass);
}

SaltEquilibrium::Energy SaltEquilibrium::energy(const Amounts& n, double T,
                                                bool withDerivatives) const
{
    Energy sum;

    // Temkin's entropy: each sign of ion mixes ideally, by its moles.
    for (const Phase& phase : phases_)
    {
        for (const auto& [begin, end] :
             {std::pair(phase.begin, phase.firstAnion),
              std::pair(phase.firstAnion, phase.end)})
        {
            const auto perCharge = [&](int i)
            { return 1 / ionCharges[ionOf_[i]]; };
            double moles = 0;
            for (int i = begin; i < end; ++i)
            {
                moles += n[i] * perCharge(i);
            }
            for (int i = begin; end - begin > 1 && i < end; ++i)
            {
                sum.gradient[i] =
                    perCharge(i) * std::log(n[i] * perCharge(i) / moles);
                sum.value += n[i] * sum.gradient[i];
                for (int j = begin; j < end; ++j)
                {
                    sum.hessian[i][j] = -perCharge(i) * perCharge(j) / moles;
                }
                sum.hessian[i][i] += perCharge(i) / n[i];
            }
        }
    }

    // Each term is a product of k amounts, over the cations' sum to the k - 1.
    for (const Term& term : terms_)
    {
        const auto [begin, firstAnion, end] = term.phase;
        const double size = std::accumulate(&n[begin], &n[firstAnion], 0.0);
        double product = size;
        for (const int i : term.factors)
        {
            product *= n[i] / size;
        }
        const double value = (term.enthalpy / T - term.entropy) * product;
        sum.value += value;
        sum.enthalpy += term.enthalpy * product;
        if (!withDerivatives)
        {
            continue;
        }

        const double dilution = double(term.factors.size() - 1) / size;
        Amounts logSlope{};
        std::fill(&logSlope[begin], &logSlope[firstAnion], -dilution);
        for (const int i : term.factors)
        {
            logSlope[i] += 1 / n[i];
            sum.hessian[i][i] -= value / (n[i] * n[i]);
        }
        for (int i = begin; i < end; ++i)
        {
            sum.gradient[i] += value * logSlope[i];
            sum.enthalpyGradient[i] += term.enthalpy * product * logSlope[i];
            for (int j = begin; j < end; ++j)
            {
                sum.hessian[i][j] += value * logSlope[i] * logSlope[j];
            }
            for (int j = begin; i < firstAnion && j < firstAnion; ++j)
            {
                sum.hessian[i][j] += value * dilution / size;
            }
        }
    }
    return sum;
}

SaltEquilibrium::Step SaltEquilibrium::newtonStep(const Amounts& n,
                                                  const Energy& energy,
                                                  const Amounts& barrier,
                                                  double stiffening) const
{
    // Amounts span many decades. Scaled by their roots, the rows are alike.
    const int count = int(ionOf_.size());
    const int size = count + int(constraints_.size());
    Amounts scale{};
    std::transform(n.begin(), n.begin() + count, scale.begin(),
                   [](double amount) { return std::sqrt(amount); });

    std::array<std::array<double, mostUnknowns + 2>, mostUnknowns> rows{};
    for (int i = 0; i < count; ++i)
    {
        for (int j = 0; j < count; ++j)
        {
            rows[i][j] = scale[i] * scale[j] * energy.hessian[i][j];
        }
        rows[i][i] += barrier[i] / n[i] + stiffening;
        rows[i][size] = scale[i] * (barrier[i] / n[i] - energy.gradient[i]);
        rows[i][size + 1] = -scale[i] * energy.enthalpyGradient[i];
    }
    for (int k = count; k < size; ++k)
    {
        const Constraint& weights = constraints_[k - count];
        double square = 0;
        for (int i = 0; i < count; ++i)
        {
            square += weights[i] * weights[i] * n[i];
        }
        const double toUnitLength = 1 / std::sqrt(square);
        for (int i = 0; i < count; ++i)
        {
            rows[k][i] = rows[i][k] = weights[i] * scale[i] * toUnitLength;
        }
    }
    eliminate(rows, size);

    Step step;
    for (int i = 0; i < count; ++i)
    {
        step.change[i] = scale[i] * rows[i][size];
        step.changeSlope[i] = scale[i] * rows[i][size + 1];
        step.curvature +=
            step.change[i] * (barrier[i] / n[i] - energy.gradient[i]);
    }
    step.force = rows[size - 1][size];
    step.forceSlope = rows[size - 1][size + 1];
    return step;
}

double SaltEquilibrium::safeShare(const Amounts& n, const Amounts& change) const
{
    double loss = 0;
    for (std::size_t i = 0; i < ionOf_.size(); ++i)
    {
        loss = std::max(loss, -change[i] / n[i]);
    }
    return 1 / std::max(loss / 0.9, 1.0);
}

void SaltEquilibrium::descend(Amounts& n, const Amounts& change, double T,
                              const Amounts& barrier) const
{
    constexpr double rounding = 1e-14;
    const Amounts start = n;
    const double before = energy(start, T, false).value;
    double share = safeShare(start, change);
    for (int halvings = 0; halvings < 30; ++halvings, share /= 2)
    {
        double relief = 0;
        for (std::size_t i = 0; i < ionOf_.size(); ++i)
        {
            n[i] = start[i] + share * change[i];
            relief += barrier[i] * std::log(n[i] / start[i]);
        }
        if (energy(n, T, false).value - relief < before + rounding)
        {
            return;
        }
    }
}

SaltEquilibrium::State SaltEquilibrium::withLiquid(double fraction) const
{
    fraction = std::clamp(fraction, trace, 1 - trace);
    const int count = int(ionOf_.size());

    // At first, every salt is molten to the same degree.
    Amounts n{};
    Amounts barrier{};
    double strength = 1e-2;
    constexpr double weakest = 2e-8;
    for (int i = 0; i < count; ++i)
    {
        n[i] = whole_[i] * (i < phases_.front().end ? fraction : 1 - fraction);
        barrier[i] = strength * n[i];
    }

    double T = 1000;
    for (int steps = 0; steps < 500; ++steps)
    {
        const Energy now = energy(n, T, true);
        Step step = newtonStep(n, now, barrier, 0);

        // A solid that is rich in potassium and carbonate would unmix.
        double stiffening = 1e-3;
        for (int tries = 0; step.curvature < -1e-14 && tries < 8; ++tries)
        {
            step = newtonStep(n, now, barrier, stiffening);
            stiffening *= 4;
        }

        double largest = 0;
        for (int i = 0; i < count; ++i)
        {
            largest = std::max(largest, std::abs(step.change[i] / n[i]));
        }
        if (largest > 0.3)
        {
            descend(n, step.change, T, barrier);
            continue;
        }

        // Only near the least energy does the force tell which way T lies.
        constexpr double longestStride = 60; // K
        const double wanted = step.forceSlope < 0
                                  ? T * T * step.force / step.forceSlope
                                  : std::copysign(longestStride, -step.force);
        const double next = std::max(
            T + std::clamp(wanted, -longestStride, longestStride), coldest);
        const double shift = 1 / next - 1 / T;
        for (int i = 0; i < count; ++i)
        {
            step.change[i] += shift * step.changeSlope[i];
        }
        const double share = safeShare(n, step.change);
        for (int i = 0; i < count; ++i)
        {
            n[i] += share * step.change[i];
        }
        const double stride = std::abs(next - T);
        if (strength < weakest && stride < 1e-3 && largest < 1e-3)
        {
            return {next, now.enthalpy * gasConstantPerMol / mass_};
        }
        T = share < 1 ? 1 / (1 / T + share * shift) : next;
        if (strength >= weakest && stride < 10)
        {
            strength /= 10;
            for (double& weight : barrier)
            {
                weight /= 10;
            }
        }
    }
    throw std::runtime_error("The salts' equilibrium was not found");
}

MeltingCurve SaltEquilibrium::curve() const
{
    using Point = MeltingCurve::Point;
    constexpr double tolerance = 5e-4;
    constexpr double jump = 0.01; // K
    constexpr int leastPieces = 20;
    const auto at = [&](double liquid) {
        return Point{withLiquid(liquid).temperature, liquid};
    };

    std::vector<Point> points{at(0)};
    std::vector<Point> ahead;
    for (int i = leastPieces; i > 0; --i)
    {
        ahead.push_back(at(double(i) / leastPieces));
    }
    while (!ahead.empty())
    {
        const Point a = points.back();
        const Point b = ahead.back();
        const double span = b.temperature - a.temperature;
        const double rise = b.liquid - a.liquid;
        if (span > jump && rise > 2 * tolerance)
        {
            const Point middle = at(a.liquid + rise / 2);
            const double along = (middle.temperature - a.temperature) / span;
            if (std::abs(along - 0.5) * rise > tolerance)
            {
                ahead.push_back(middle);
                continue;
            }
        }
        points.push_back({std::max(a.temperature, b.temperature), b.liquid});
        ahead.pop_back();
    }
    return MeltingCurve(points);
}

} // namespace fireside::physics
