// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "physics/deposit/TubeBank.H"

#include "physics/constants.H"

#include <algorithm>
#include <cmath>

namespace fireside::physics
{

double TubeBank::areaDensity() const
{
    return pi * diameter / (transversePitch * longitudinalPitch);
}

double TubeBank::rowToRowGap() const
{
    return (isStaggered
                ? std::min(std::hypot(longitudinalPitch, transversePitch / 2),
                           2 * longitudinalPitch)
                : longitudinalPitch)
           - diameter;
}

double TubeBank::gap() const
{
    const double diagonal =
        std::hypot(longitudinalPitch, transversePitch / 2) - diameter;
    return std::min(transversePitch - diameter,
                    isStaggered ? 2 * diagonal : transversePitch);
}

TubeBank TubeBank::coated(double thickness) const
{
    constexpr double leastGap = 0.03; // of the clean one
    const double diagonal = std::hypot(longitudinalPitch, transversePitch / 2);
    const double widest = std::min(transversePitch - leastGap * gap(),
                                   isStaggered ? diagonal - leastGap * gap() / 2
                                               : transversePitch);
    TubeBank thicker = *this;
    thicker.diameter = std::min(diameter + 2 * thickness, widest);
    return thicker;
}

TubeBank TubeBank::turned() const
{
    return isStaggered
               ? TubeBank{diameter, 2 * longitudinalPitch, transversePitch / 2,
                          true}
               : TubeBank{diameter, longitudinalPitch, transversePitch, false};
}

double TubeBank::nusselt(double reynolds, double prandtl) const
{
    // The greatest of the ranges' laws, so that there is no jump between them
    const auto law = [&](double factor, double power)
    { return factor * std::pow(std::max(reynolds, 1.0), power); };
    const double pitches =
        std::pow(std::min(transversePitch / longitudinalPitch, 2.0), 0.2);
    return std::pow(prandtl, 0.36)
           * (isStaggered ? std::max({law(1.04, 0.4), law(0.71, 0.5),
                                      law(0.35 * pitches, 0.6),
                                      law(0.031 * pitches, 0.8)})
                          : std::max({law(0.9, 0.4), law(0.52, 0.5),
                                      law(0.27, 0.63), law(0.033, 0.8)}));
}

double TubeBank::rowFactor(int row) const
{
    // Their running mean is Zukauskas's factor for a bank of few rows.
    if (row > 1)
    {
        return 1;
    }
    return isStaggered ? (row == 0 ? 0.64 : 0.88) : (row == 0 ? 0.70 : 0.90);
}

double TubeBank::lossCoefficient(double reynolds) const
{
    // The measurements end at pitches of 3 diameters, and the fit goes wild.
    const double a = std::clamp(transversePitch / diameter, 1.05, 3.0);
    const double b =
        std::clamp(longitudinalPitch / diameter, isStaggered ? 0.6 : 1.0, 3.0);
    const bool isDiagonal = isStaggered && b < std::sqrt(2 * a + 1) / 2;
    const double laminar =
        280 * pi * (std::pow(std::sqrt(b) - 0.6, 2) + 0.75)
        / (std::max(4 * a * b - pi, 0.5)
           * std::pow(isDiagonal ? std::hypot(a / 2, b) : a, 1.6) * reynolds);
    if (isStaggered)
    {
        const double shape = 2.5 + 1.2 / std::pow(a - 0.85, 1.08)
                             + 0.4 * std::pow(b / a - 1, 3)
                             - 0.01 * std::pow(a / b - 1, 3);
        return laminar
               - shape / std::pow(reynolds, 0.25)
                     * std::expm1(-(reynolds + 200) / 1000);
    }
    const double shape =
        (0.22 + 1.2 * std::pow(1 - 0.94 / b, 0.6) / std::pow(a - 0.85, 1.3))
            * std::pow(10, 0.47 * (b / a - 1.5))
        + 0.03 * (a - 1) * (b - 1);
    return laminar
           - shape / std::pow(reynolds, 0.1 * b / a)
                 * std::expm1(-(reynolds + 1000) / 2000);
}

TubeBank::Transfer TubeBank::transfer(const Flow& flow, double rowShare) const
{
    const double nu = flow.viscosity / flow.density;

    // Tubes that touch, as in a platen, still leak a little.
    const TubeBank side = turned();
    const double open = gap() / transversePitch;
    const double openSideways =
        std::max(side.gap(), 0.02 * diameter) / side.transversePitch;
    const double speed =
        std::max(std::hypot(flow.velocity.across / open,
                            flow.velocity.sideways / openSideways),
                 1e-3 * nu / diameter);
    const double reynolds = speed * diameter / nu;
    const double dynamic = flow.density * speed / 2;

    const double voidage = std::max(1 - areaDensity() * diameter / 4, 0.05);
    const double duct = 4 * voidage / areaDensity();
    const double alongReynolds =
        std::abs(flow.velocity.axial) / voidage * duct / nu;
    const double frictionReynolds =
        std::max(64.0, 0.316 * std::pow(alongReynolds, 0.75)); // Blasius
    const double alongNusselt = 0.023 * std::pow(alongReynolds, 0.8)
                                * std::cbrt(flow.prandtl); // Colburn

    return {
        flow.conductivity
            * std::hypot(rowShare * nusselt(reynolds, flow.prandtl) / diameter,
                         alongNusselt / duct),
        {lossCoefficient(reynolds) * dynamic / (open * longitudinalPitch),
         side.lossCoefficient(reynolds) * dynamic
             / (openSideways * side.longitudinalPitch),
         frictionReynolds * flow.viscosity / (2 * voidage * duct * duct)}};
}

double TubeBank::exposure(double slope) const
{
    return std::min(
        (isStaggered ? 2 : 1) * longitudinalPitch * slope / diameter, 1.0);
}

double impactionEfficiency(double stokes, double reynolds)
{
    // The true stopping distance over that by Stokes's law
    const double x = std::sqrt(0.158) * std::cbrt(reynolds);
    const double shortening =
        x < 1e-2 ? 1 : 3 * (x - std::atan(x)) / (x * x * x);

    // The fit holds from a Stokes number of 0.14, where it is under 2%.
    constexpr double critical = 0.125;
    constexpr double leastExcess = 0.015;
    const double excess = stokes * shortening - critical;
    const double s = std::max(excess, leastExcess);
    return std::max(excess, 0.0) / s
           / (1 + 1.25 / s - 0.014 / (s * s) + 0.508e-4 / (s * s * s));
}

} // namespace fireside::physics
