// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "physics/MeltingCurve.H"

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace fireside::physics
{

namespace
{

using Point = MeltingCurve::Point;

//- One member of the points against the other
double interpolate(const std::vector<Point>& points, double Point::*from,
                   double Point::*to, double value)
{
    const auto above =
        std::partition_point(points.begin(), points.end(),
                             [&](const Point& p) { return p.*from < value; });
    if (above == points.begin())
    {
        return points.front().*to;
    }
    if (above == points.end())
    {
        return points.back().*to;
    }
    const Point& a = above[-1];
    const Point& b = above[0];
    return b.*to - (b.*to - a.*to) * (b.*from - value) / (b.*from - a.*from);
}

} // namespace

MeltingCurve::MeltingCurve(const std::vector<Point>& points)
{
    if (points.empty() || points.back().liquid != 1)
    {
        throw std::invalid_argument("A melting curve must end all liquid");
    }

    given_ = {{points.front().temperature, 0}};
    for (const Point& point : points)
    {
        const Point last = given_.back();
        if (!(point.temperature >= last.temperature
              && point.liquid >= last.liquid))
        {
            throw std::invalid_argument("A melting curve must not fall");
        }
        if (point.liquid == 0)
        {
            given_ = {point};
        }
        else if (last.liquid < 1
                 && (point.temperature > last.temperature
                     || point.liquid > last.liquid))
        {
            given_.push_back(point);
        }
    }

    // The least width keeps apart the points of a level piece that is pushed.
    constexpr double leastWidth = 1e-9;
    knots_ = given_;
    for (auto upper = knots_.rbegin(); upper + 1 != knots_.rend(); ++upper)
    {
        Point& lower = upper[1];
        const double width =
            std::max(jumpWidth * (upper->liquid - lower.liquid), leastWidth);
        lower.temperature =
            std::min(lower.temperature, upper->temperature - width);
    }
}

double MeltingCurve::liquidFraction(double temperature) const
{
    return interpolate(knots_, &Point::temperature, &Point::liquid,
                       temperature);
}

double MeltingCurve::temperatureAt(double liquid) const
{
    return interpolate(given_, &Point::liquid, &Point::temperature, liquid);
}

std::vector<Point> sampled(const std::function<double(double)>& liquid,
                           double from, double to)
{
    constexpr double tolerance = 1e-6;
    constexpr double narrowest = 1e-6; // K

    std::vector<Point> points{{from, liquid(from)}};
    std::vector<Point> ahead{{to, liquid(to)}};
    while (!ahead.empty())
    {
        const Point a = points.back();
        const Point b = ahead.back();
        const double middle = (a.temperature + b.temperature) / 2;
        const double exact = liquid(middle);
        if (std::abs(exact - (a.liquid + b.liquid) / 2) > tolerance
            && middle - a.temperature > narrowest)
        {
            ahead.push_back({middle, exact});
        }
        else
        {
            points.push_back(b);
            ahead.pop_back();
        }
    }
    return points;
}

} // namespace fireside::physics
