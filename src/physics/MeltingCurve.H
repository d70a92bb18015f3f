// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "physics/constants.H"

#include <functional>
#include <vector>

namespace fireside::physics
{

//- The liquid fractions from which a salt sticks, and from which it runs off
constexpr double stickyFraction = 0.15;
constexpr double flowingFraction = 0.70;

//- The liquid's share of an ash's mass against temperature, in straight pieces
class MeltingCurve
{
public:
    struct Point
    {
        double temperature; // K
        double liquid;
    };

    //- A jump becomes a ramp that ends at its temperature, so that temperature
    //  alone fixes the enthalpy. This is its width if all melts at once [K].
    static constexpr double jumpWidth = 0.25;

private:
    std::vector<Point> given_;
    std::vector<Point> knots_;

public:
    //- Neither member may fall, and the last point is all liquid. Below the
    //  first point all is solid. Two points at one temperature are a jump.
    explicit MeltingCurve(const std::vector<Point>& points);

    //- From all solid to all liquid, at temperatures that strictly rise
    const std::vector<Point>& knots() const { return knots_; }

    double liquidFraction(double temperature) const;

    //- The lowest temperature at which this much has melted [K]
    double temperatureAt(double liquid) const;

    double firstMelting() const { return given_.front().temperature; }
    double completeMelting() const { return given_.back().temperature; }
};

//- Points whose straight pieces follow a smooth function to 1e-6
std::vector<MeltingCurve::Point>
sampled(const std::function<double(double)>& liquid, double from, double to);

} // namespace fireside::physics
