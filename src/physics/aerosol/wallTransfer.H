// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

// How fine particles cross the layer of gas next to a wall. A name that ends
// in Plus is in wall units, made with the friction velocity and the viscosity.

#include "physics/aerosol/aerosol.H"

#include <algorithm>
#include <cmath>

namespace fireside::physics
{

//- The y+ at which the sublayer's eddy diffusivity would equal the viscosity
constexpr double sublayerScale = 14.5;

//- The eddy diffusivity of the viscous sublayer (Lin, Moulton and Putnam)
inline double sublayerDiffusivityPlus(double yPlus)
{
    const double scaled = yPlus / sublayerScale;
    return scaled * scaled * scaled;
}

//- The u+ from which a cell is outside the sublayer, and in the eddies
constexpr double bufferVelocityPlus = 10;

//- How turbulent a boundary layer is, from 0 to 1, by its eddy viscosity over
//  the molecular one at that u+. A fully turbulent layer has over a half there.
inline double eddyActivity(double viscosityRatio)
{
    const double share = std::clamp(2 * viscosityRatio, 0.0, 1.0);
    return share * share;
}

//- The integral of 1/(1 + x^3) from zero to infinity
inline const double wholeSublayer = 2 * pi / (3 * std::sqrt(3.0));

//- Wood's deposition velocity for particles that eddies throw at the wall
inline double eddyImpactionPlus(double relaxationTimePlus)
{
    return std::min(4.5e-4 * relaxationTimePlus * relaxationTimePlus, 0.13);
}

//- The diffusivity that carries particles through the sublayer as fast as eddy
//  impaction does. In this form one law serves any wall resolution.
inline double impactionDiffusivityPlus(double relaxationTimePlus)
{
    const double root =
        eddyImpactionPlus(relaxationTimePlus) * sublayerScale * wholeSublayer;
    return root * std::sqrt(root);
}

//- Flux over concentration at a height above a wall that absorbs all [m/s]:
//  the diffusivity and the sublayer's eddies, integrated exactly. The friction
//  velocity is zero in laminar flow.
inline double diffusionVelocity(double diffusivity, double height,
                                double frictionVelocity,
                                double kinematicViscosity)
{
    if (diffusivity <= 0)
    {
        return 0;
    }
    const double yPlus = height * frictionVelocity / kinematicViscosity;
    const double x =
        yPlus / (sublayerScale * std::cbrt(diffusivity / kinematicViscosity));
    if (x < 1e-3)
    {
        return diffusivity / height;
    }
    const double root3 = std::sqrt(3.0);
    const double integral = std::log((x + 1) * (x + 1) / (x * x - x + 1)) / 6
                            + (std::atan((2 * x - 1) / root3) + pi / 6) / root3;
    return diffusivity / height * x / integral;
}

//- Drift towards the wall and diffusion together [m/s]. Exact for a uniform
//  drift, of either sign, through any profile of diffusivity.
inline double depositionVelocity(double drift, double diffusion)
{
    if (std::abs(drift) >= 50 * diffusion)
    {
        return std::max(drift, 0.0);
    }
    return drift == 0 ? diffusion : -drift / std::expm1(-drift / diffusion);
}

//- Y/T at the wall over Y/T at the first cell's centre. Y follows T^(K Pr)
//  across a boundary layer, and T itself where conduction alone carries the
//  heat. The turbulent share of the wall's conductance blends the two.
inline double thermophoreticWallFactor(double wallOverCellTemperature,
                                       double coefficientTimesPrandtl,
                                       double turbulentShare)
{
    return std::pow(wallOverCellTemperature,
                    turbulentShare * (coefficientTimesPrandtl - 1));
}

} // namespace fireside::physics
