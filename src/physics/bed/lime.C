// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "physics/bed/lime.H"

#include <algorithm>
#include <cmath>

namespace fireside::physics
{

using namespace lime;

namespace
{

constexpr double equilibriumTemperature = 20474; // K

} // namespace

double lime::equilibriumPressure(double T)
{
    return 4.137e7 * std::exp(-equilibriumTemperature / T);
}

double lime::equilibriumSlope(double T)
{
    return equilibriumPressure(T) * equilibriumTemperature / (T * T);
}

std::pair<double, double> lime::oxygenFactor(Reaction reaction, double O2)
{
    if (reaction == sulphation)
    {
        return {std::min(O2, 0.5), O2 < 0.5};
    }
    // Myöhänen's power is meant to stop it without oxygen, but is still 0.9
    // at 1e-45 mol/m3. So it also fades below 1 ppm.
    constexpr double trace = 1e-5;
    return {std::pow(O2, 0.001) * O2 / (O2 + trace),
            0.001 + trace / (O2 + trace)};
}

LimeRates limeCoefficients(double T)
{
    // m2/mol
    static const double carbonate = 300e-3 * molarMass(CaCO3);
    static const double oxide = 20000e-3 * molarMass(CaO);
    static const double sulphate = 100e-3 * molarMass(CaSO4);
    return {1.22 * std::exp(-4026 / T) * carbonate,
            0.0169 * std::exp(-3488 / T) * oxide,
            0.001 * std::exp(-2400 / T) * oxide,
            0.01 * std::exp(-3031 / T) * carbonate,
            0.005 * std::exp(-10000 / T) * sulphate};
}

LimeRates limeConstants(double T, double drive, const Species& gas)
{
    using namespace species;
    LimeRates k = limeCoefficients(T);
    k[calcination] *= std::max(drive, 0.0);
    k[carbonation] *= std::max(-drive, 0.0);
    k[sulphation] *= gas[SO2] * oxygenFactor(sulphation, gas[O2]).first;
    k[directSulphation] *= gas[SO2] * directFactor(gas[SO2], gas[CO2])
                           * oxygenFactor(directSulphation, gas[O2]).first;
    k[desulphation] *= gas[CO];
    return k;
}

double lime::directFactor(double SO2, double CO2)
{
    // Both powers are negative, so each needs a floor.
    return std::pow(std::max(SO2, 1e-9), -0.1)
           * std::pow(std::max(CO2, 1e-3), -0.75);
}

void LimeStock::calcine(double p, double T, Species& flows)
{
    // drive + (rate - solved)/conductance = equilibrium - the CO2 that results
    double& CO2 = flows[species::CO2];
    const double all = total(flows);
    const double aim = equilibriumPressure(T) + solved / conductance;
    const double c = p * CO2 - aim * all;
    const double strength = strengths[c < 0 ? calcination : carbonation];
    const double series = 1 + strength / conductance;
    const double b = series * all + strength * (p - aim);
    drive = -2 * c / (b + std::sqrt(b * b - 4 * series * strength * c));

    const double rate = std::max(strength * drive, -CO2);
    rates[calcination] = std::max(rate, 0.0);
    rates[carbonation] = std::max(-rate, 0.0);
    CO2 += rate;
}

double LimeStock::driveAfter(double rise) const
{
    const double aim = drive + netCalcination(drive) / conductance + rise;
    return aim
           / (1 + strengths[aim > 0 ? calcination : carbonation] / conductance);
}

} // namespace fireside::physics
