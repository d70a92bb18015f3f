// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include <complex>
#include <optional>
#include <vector>

namespace fireside::physics
{

//- A point in a section of the gas's way. Its real part is along the flow [m].
using PlanePoint = std::complex<double>;

//- A straight piece of a section's boundary, in either direction
struct BoundaryEdge
{
    enum Kind
    {
        wall,
        inlet,
        outlet
    };
    PlanePoint start, end;
    Kind kind;
};

//- The least total width of the gaps that all of the gas must pass, between two
//  distances along the flow [m]. That is the shortest way from one side of the
//  flow to the other, where crossing a solid costs nothing. So it takes the
//  diagonal gaps of a staggered bank where those are the narrower.
//
//  The period is the shift between two cyclic sides, or zero. There is no
//  result unless the flow has just two sides.
std::optional<double> narrowestPassage(const std::vector<BoundaryEdge>& edges,
                                       double from, double to,
                                       PlanePoint period);

} // namespace fireside::physics
