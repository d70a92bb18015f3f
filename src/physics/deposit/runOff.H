// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include <cmath>
#include <limits>

namespace fireside::physics
{

//- A deposit's surface as it is now
struct HeatedSurface
{
    double temperature; // K
    double flux;        // into it, W/m2
    double resistance;  // beneath it, m2 K/W
};

//- Beneath a surface that is at a limit, if all its heat comes from the hottest
//  source [m2 K/W]
inline double resistanceAtLimit(double limit, const HeatedSurface& now,
                                double hottest, int power)
{
    const auto drive = [&](double T)
    { return std::pow(hottest, power) - std::pow(T, power); };
    const double flux = now.flux * drive(limit) / drive(now.temperature);
    const double tube = now.temperature - now.flux * now.resistance;
    return (limit - tube) / flux;
}

//- The resistance that can be added before the surface reaches a limit
//  [m2 K/W]. The flux falls as the surface warms. It falls least if all of it
//  comes from the hottest source, which is assumed, so the limit is not passed.
//  The power is 1 for convection, and 4 if there is radiation too.
inline double resistanceToReach(double limit, const HeatedSurface& now,
                                double hottest, int power)
{
    if (now.temperature >= limit)
    {
        return 0;
    }
    if (now.flux <= 0 || hottest <= limit)
    {
        return std::numeric_limits<double>::max();
    }
    return resistanceAtLimit(limit, now, hottest, power) - now.resistance;
}

//- The same, but negative for a surface above the limit: so much must melt off.
//  The flux is taken to rise least, so the surface does not fall below it.
inline double resistanceToSpare(double limit, const HeatedSurface& now,
                                double hottest, int power)
{
    if (now.temperature <= limit)
    {
        return resistanceToReach(limit, now, hottest, power);
    }
    if (now.flux <= 0 || hottest <= now.temperature)
    {
        return -now.resistance; // no thinning would cool it
    }
    return resistanceAtLimit(limit, now, hottest, power) - now.resistance;
}

} // namespace fireside::physics
