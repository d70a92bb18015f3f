// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

// A layer on a curved surface. The curvature is the rate at which the area
// grows outwards, over the area: 1/r on a tube. All is for 1 m2 of the surface
// beneath the layer.

#include <algorithm>
#include <cmath>

namespace fireside::physics
{

//- In a hollow, a layer would close on itself. From half the area on, it is
//  taken to go on at that area.
constexpr double leastShellArea = 0.5;

//- The volume of a layer of this thickness [m3/m2]
inline double shellVolume(double thickness, double curvature)
{
    const double curved = 1 + curvature * thickness < leastShellArea
                              ? (leastShellArea - 1) / curvature
                              : thickness;
    return curved * (1 + curvature * curved / 2)
           + (thickness - curved) * leastShellArea;
}

//- The area of the layer's top [m2/m2]
inline double shellArea(double volume, double curvature)
{
    return std::sqrt(
        std::max(1 + 2 * curvature * volume, leastShellArea * leastShellArea));
}

//- The volume that lies beyond the least area [m3/m2]
inline double shellOverflow(double volume, double curvature)
{
    const double room = leastShellArea * leastShellArea - 1;
    return 2 * curvature * volume < room ? volume - room / (2 * curvature) : 0;
}

//- The thickness of a layer of this volume [m]
inline double shellThickness(double volume, double curvature)
{
    const double overflow = shellOverflow(volume, curvature);
    return 2 * (volume - overflow) / (1 + shellArea(volume, curvature))
           + overflow / leastShellArea;
}

//- The thermal resistance of a layer of this volume [m2 K/W]
inline double shellResistance(double volume, double curvature,
                              double conductivity)
{
    const double overflow = shellOverflow(volume, curvature);
    const double thickness = shellThickness(volume - overflow, curvature);
    const double spread = curvature * thickness;
    const double length =
        spread == 0 ? thickness : thickness * std::log1p(spread) / spread;
    return (length + overflow / (leastShellArea * leastShellArea))
           / conductivity;
}

} // namespace fireside::physics
