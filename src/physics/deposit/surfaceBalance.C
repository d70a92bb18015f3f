// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "physics/deposit/surfaceBalance.H"

#include <boost/math/tools/roots.hpp>

#include <algorithm>
#include <cmath>
#include <utility>

namespace fireside::physics
{

double SurfaceBalance::radiation(double surfaceTemperature) const
{
    return absorbed
           - emissivity * stefanBoltzmann * std::pow(surfaceTemperature, 4);
}

double SurfaceBalance::surfaceTemperature() const
{
    const double linear = 1 + resistance * gasConductance;
    const double quartic = resistance * emissivity * stefanBoltzmann;
    const double withoutEmission =
        (tubeTemperature
         + resistance * (gasConductance * gasTemperature + absorbed))
        / linear;

    const auto excess = [&](double T)
    {
        return std::pair(linear * (T - withoutEmission)
                             + quartic * T * T * T * T,
                         linear + 4 * quartic * T * T * T);
    };
    if (quartic == 0 || withoutEmission <= 0)
    {
        return withoutEmission;
    }
    constexpr int bits = 40;
    return boost::math::tools::newton_raphson_iterate(
        excess, withoutEmission, 0.0, 2 * withoutEmission, bits);
}

} // namespace fireside::physics
