// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include <algorithm>
#include <cmath>
#include <optional>
#include <vector>

namespace fireside::physics
{

//- What a quantity gained in each of the last two periods, and so in those to
//  come. Gains that fall are taken to fall geometrically, which is exact for a
//  blower that removes a fixed share. Gains that alternate have no trend.
struct Repeats
{
    double earlier, latest;

    //- In the period that is so many ahead
    double gainIn(int periods) const
    {
        if (earlier * latest <= 0)
        {
            return 0;
        }
        return latest * std::pow(std::min(latest / earlier, 1.0), periods);
    }

    double gainOver(int periods) const
    {
        double sum = 0;
        for (int ahead = 1; ahead <= periods; ++ahead)
        {
            sum += gainIn(ahead);
        }
        return sum;
    }
};

constexpr int longestPattern = 6;

struct Pattern
{
    int length;

    //- From the last value to the next that is the least of the pattern
    int untilLeast;
};

//- The shortest pattern with which these values end. Its length is 1 if their
//  steps differ by no more than the scatter.
inline std::optional<Pattern> findPattern(const std::vector<double>& values,
                                          double scatter)
{
    const int count = int(values.size());
    const auto back = [&](int k) { return values[count - 1 - k]; };
    const auto bend = [&](int k)
    { return std::abs(back(k) - 2 * back(k + 1) + back(k + 2)); };
    if (count >= 4 && std::max(bend(0), bend(1)) <= scatter)
    {
        return Pattern{1, 0};
    }
    for (int length = 2; length <= longestPattern && 2 * length <= count;
         ++length)
    {
        double swing = 0, drift = 0;
        int least = 0;
        for (int k = 0; k < length; ++k)
        {
            swing = std::max(swing, std::abs(back(k) - back(k + 1)));
            drift = std::max(drift, std::abs(back(k) - back(k + length)));
            least = back(k) < back(least) ? k : least;
        }
        if (drift < swing / 4)
        {
            return Pattern{length, (length - least) % length};
        }
    }
    return std::nullopt;
}

} // namespace fireside::physics
