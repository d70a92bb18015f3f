// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "physics/deposit/period.H"

#include <boost/math/statistics/univariate_statistics.hpp>

#include <algorithm>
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

//- The lag, in samples, at which a signal is no longer like itself: about a
//  quarter of its period, whatever spikes it has
std::size_t decorrelationLag(const std::vector<double>& values)
{
    const double mean = statistics::mean(values);
    std::size_t lag = 1;
    for (; 4 * lag < values.size(); lag += 1 + lag / 4)
    {
        double product = 0;
        for (std::size_t i = lag; i < values.size(); ++i)
        {
            product += (values[i] - mean) * (values[i - lag] - mean);
        }
        if (product <= 0)
        {
            break;
        }
    }
    return lag;
}

//- The means over time, by trapezoids, across this many steps
std::vector<double> runningMean(const std::vector<double>& times,
                                const std::vector<double>& values,
                                std::size_t width)
{
    std::vector<double> integral{0};
    std::vector<double> means;
    for (std::size_t i = 1; i < values.size(); ++i)
    {
        integral.push_back(integral.back()
                           + (times[i] - times[i - 1])
                                 * (values[i] + values[i - 1]) / 2);
        if (i >= width)
        {
            means.push_back((integral[i] - integral[i - width])
                            / (times[i] - times[i - width]));
        }
    }
    return means;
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
    const std::size_t width = decorrelationLag(values);
    const std::vector<double> moments = rises(
        runningMean(times, times, width), runningMean(times, values, width));
    std::vector<double> gaps;
    for (std::size_t i = 1; i < moments.size(); ++i)
    {
        gaps.push_back(moments[i] - moments[i - 1]);
    }
    if (gaps.size() < 2)
    {
        return std::nullopt;
    }

    // A weak swing that was missed leaves a gap of two periods. Noise leaves
    // gaps of all lengths.
    const double typical = statistics::median(gaps);
    const std::size_t regular = std::count_if(
        gaps.begin(), gaps.end(),
        [&](double gap) { return std::abs(gap - typical) < 0.25 * typical; });
    const double step = (times.back() - times.front()) / (times.size() - 1);
    if (3 * regular < 2 * gaps.size() || typical < leastSamplesInPeriod * step)
    {
        return std::nullopt;
    }
    return typical;
}

} // namespace fireside::physics
