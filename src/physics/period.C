// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "physics/period.H"

#include <boost/math/statistics/univariate_statistics.hpp>

#include <cmath>
#include <cstddef>

namespace fireside::physics
{

namespace
{

namespace statistics = boost::math::statistics;

constexpr std::size_t leastSamplesInPeriod = 8;

//- A rise counts once the signal has gone from well below its mean to well
//  above it, so that ripples do not.
std::vector<double> rises(const std::vector<double>& times,
                          const std::vector<double>& values)
{
    const double mean = statistics::mean(values);
    const double band = 0.3 * standardDeviation(values);

    std::vector<double> found;
    bool low = false;
    double crossing = 0;
    for (std::size_t i = 1; i < values.size(); ++i)
    {
        const double before = values[i - 1] - mean;
        const double after = values[i] - mean;
        low = low || before < -band;
        if (before < 0 && after >= 0)
        {
            crossing =
                times[i] - (times[i] - times[i - 1]) * after / (after - before);
        }
        if (low && after > band)
        {
            found.push_back(crossing);
            low = false;
        }
    }
    return found;
}

} // namespace

double standardDeviation(const std::vector<double>& values)
{
    return values.empty() ? 0 : std::sqrt(statistics::variance(values));
}

std::optional<double> findPeriod(const std::vector<double>& times,
                                 const std::vector<double>& values)
{
    if (values.size() < 2 * leastSamplesInPeriod)
    {
        return std::nullopt;
    }
    const std::vector<double> moments = rises(times, values);
    std::vector<double> gaps;
    for (std::size_t i = 1; i < moments.size(); ++i)
    {
        gaps.push_back(moments[i] - moments[i - 1]);
    }
    if (gaps.size() < 2)
    {
        return std::nullopt;
    }

    // A weak swing that was missed leaves a gap of two periods.
    const double typical = statistics::median(gaps);
    std::vector<double> regular;
    for (const double gap : gaps)
    {
        if (std::abs(gap - typical) < 0.25 * typical)
        {
            regular.push_back(gap);
        }
    }
    const double step = (times.back() - times.front()) / (times.size() - 1);
    if (regular.size() < 2 || typical < leastSamplesInPeriod * step)
    {
        return std::nullopt;
    }
    return statistics::mean(regular);
}

} // namespace fireside::physics
