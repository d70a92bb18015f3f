// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "physics/bed/SolidsProfile.H"

#include "physics/constants.H"
#include "physics/numerics/decay.H"

#include <boost/math/tools/minima.hpp>

namespace fireside::physics
{

namespace
{
}

double SolidsProfile::meanOver(double h, double span) const
{
    return dense * denseShape(h) * survival(transitionDecay * span)
           + top * diluteShape(h) * survival(diluteDecay * span);
}

SolidsProfile SolidsProfile::fitted(const std::vector<double>& heights,
                                    const std::vector<double>& pressures,
                                    double height, double density, double lift)
{
    SolidsProfile profile{height, 0, 0, 0, 0};

    // For given decays the two sizes follow by least squares of relative
    // errors.
    const auto misfit = [&]
    {
        double aa = 0, ab = 0, bb = 0, a1 = 0, b1 = 0;
        for (std::size_t i = 0; i + 1 < heights.size(); ++i)
        {
            const double h = heights[i];
            const double span = heights[i + 1] - h;
            const double mean =
                ((pressures[i] - pressures[i + 1]) / (earthGravity * span)
                 + lift)
                / density;
            profile.dense = 1;
            profile.top = 0;
            const double a = profile.meanOver(h, span) / mean;
            std::swap(profile.dense, profile.top);
            const double b = profile.meanOver(h, span) / mean;
            aa += a * a;
            ab += a * b;
            bb += b * b;
            a1 += a;
            b1 += b;
        }
        const double determinant = std::fmax(aa * bb - ab * ab, 1e-300);
        profile.dense = std::fmax((a1 * bb - b1 * ab) / determinant, 0);
        profile.top = std::fmax((b1 - profile.dense * ab) / bb, 0);
        const auto [x, y] = std::pair(profile.dense, profile.top);
        return x * x * aa + 2 * x * y * ab + y * y * bb - 2 * (x * a1 + y * b1);
    };
    const auto least =
        [](double& value, double low, double high, const auto& error)
    {
        value = boost::math::tools::brent_find_minima(
                    [&](double trial)
                    {
                        value = trial;
                        return error();
                    },
                    low, high, 24)
                    .first;
        return error();
    };
    least(profile.transitionDecay, 0.3, 6,
          [&] { return least(profile.diluteDecay, 0, 0.25, misfit); });
    return profile;
}

double terminalVelocity(double diameter, double density, double gasDensity,
                        double viscosity)
{
    const double weight = earthGravity * (density - gasDensity);
    const double size =
        diameter * std::cbrt(weight * gasDensity / (viscosity * viscosity));
    return std::cbrt(weight * viscosity / (gasDensity * gasDensity))
           / (18 / (size * size) + 0.591 / std::sqrt(size));
}

} // namespace fireside::physics
