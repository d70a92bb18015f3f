// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "physics/deposit/SteamJet.H"

#include "physics/constants.H"

#include <algorithm>
#include <cmath>

namespace fireside::physics
{

namespace
{

// Superheated steam, as a perfect gas
constexpr double steamGamma = 1.3;
constexpr double steamR = 461.5; // J/(kg K)
constexpr double steamCp = steamGamma * steamR / (steamGamma - 1);

//- Witze's X at the nozzle, negated
constexpr double coreOffset = 0.70;

//- After an isentropic expansion to this pressure: the speed, and the area
struct Expanded
{
    double speed, area;
};

Expanded expandedTo(const Nozzle& nozzle, double pressure)
{
    const double T =
        nozzle.temperature
        * std::pow(pressure / nozzle.pressure, (steamGamma - 1) / steamGamma);
    const double speed = std::sqrt(2 * steamCp * (nozzle.temperature - T));
    return {speed, nozzle.massFlow() * steamR * T / (pressure * speed)};
}

//- The stagnation pressure over the static one. A supersonic jet first passes
//  a normal shock.
double pitotRatio(double mach, double g)
{
    const double square = mach * mach;
    return mach <= 1 ? std::pow(1 + (g - 1) * square / 2, g / (g - 1))
                     : std::pow((g + 1) * square / 2, g / (g - 1))
                           * std::pow((g + 1) / (2 * g * square - g + 1),
                                      1 / (g - 1));
}

} // namespace

double Nozzle::massFlow() const
{
    constexpr double g = steamGamma;
    return pi / 4 * throat * throat * pressure
           * std::sqrt(g / (steamR * temperature))
           * std::pow(2 / (g + 1), (g + 1) / (2 * (g - 1)));
}

double Nozzle::thrust(double ambientPressure) const
{
    // In too wide a nozzle the steam leaves the wall at about this pressure.
    constexpr double separation = 0.4;
    double leaving = ambientPressure;
    if (exit > 0)
    {
        double low = separation * ambientPressure;
        double high =
            pressure
            * std::pow(2 / (steamGamma + 1), steamGamma / (steamGamma - 1));
        for (int halving = 0; halving < 60; ++halving)
        {
            leaving = (low + high) / 2;
            const bool fits =
                expandedTo(*this, leaving).area <= pi / 4 * exit * exit;
            (fits ? high : low) = leaving;
        }
    }
    const auto [speed, area] = expandedTo(*this, leaving);
    return massFlow() * speed + (leaving - ambientPressure) * area;
}

SteamJet::SteamJet(const Nozzle& nozzle, const JetAmbient& around)
    : around_(around),
      totalTemperature_(nozzle.temperature),
      thrust_(nozzle.thrust(around.pressure)),
      speed_(thrust_ / nozzle.massFlow())
{
    const double T = totalTemperature_ - speed_ * speed_ / (2 * steamCp);
    const double density = around.pressure / (steamR * T);
    diameter_ = std::sqrt(4 * nozzle.massFlow() / (pi * density * speed_));

    const double machSquared = speed_ * speed_ / (steamGamma * steamR * T);
    const double kappa = 0.063 * std::pow(machSquared - 1, -0.15);
    const double densityRatio =
        steamR * T / (around.gasConstant * around.temperature);
    decay_ = kappa * std::sqrt(densityRatio) * 2 / diameter_;
}

double SteamJet::coreLength() const
{
    return coreOffset / decay_;
}

SteamJet::Section SteamJet::at(double distance) const
{
    const double X = decay_ * distance - coreOffset;
    const double steam = X > 0 ? -std::expm1(-1 / X) : 1;
    const auto mixed = [steam](double own, double other)
    { return steam * own + (1 - steam) * other; };

    const double u = steam * speed_;
    const double Cp = mixed(steamCp, around_.heatCapacity);
    const double R = mixed(steamR, around_.gasConstant);
    const double T = (mixed(steamCp * totalTemperature_,
                            around_.heatCapacity * around_.temperature)
                      - u * u / 2)
                     / Cp;
    const double g = Cp / (Cp - R);
    const double mach = u / std::sqrt(g * R * T);

    // The bell of this width carries the nozzle's thrust.
    const double momentumFlux = around_.pressure / (R * T) * u * u;
    return {around_.pressure * (pitotRatio(mach, g) - 1), mach,
            std::sqrt(thrust_ / (pi * momentumFlux))};
}

double SteamJet::Section::pressureAt(double offAxis) const
{
    return peakPressure * std::exp(-offAxis * offAxis / (width * width));
}

double bondStress(double drag, double height, double width)
{
    const double slenderness = height / width;
    return drag * slenderness * std::max(1.0, 3 * slenderness);
}

} // namespace fireside::physics
