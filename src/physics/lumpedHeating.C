// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "physics/lumpedHeating.H"

#include "physics/surfaceBalance.H"

#include <algorithm>
#include <cmath>

namespace fireside::physics
{

namespace
{

//- The flux is taken as straight over at most this span [K]
constexpr double stride = 10;

//- (exp(x) - 1 - x)/x^2, from which follow a relaxation and its mean
double relaxation(double x)
{
    return std::abs(x) < 1e-3 ? 0.5 + x * (1.0 / 6 + x / 24)
                              : (std::expm1(x) - x) / (x * x);
}

//- The logarithmic mean of two numbers of one sign
double logMean(double a, double b)
{
    return a == b ? a : (b - a) / std::log1p((b - a) / a);
}

} // namespace

double ranzMarshall(double reynolds, double prandtl)
{
    return 2 + 0.6 * std::sqrt(reynolds) * std::cbrt(prandtl);
}

double filmConductanceSlope(double gasConductivity, double gasTemperature,
                            double diameter)
{
    return 2 * gasConductivity / diameter * 2 / (3 * gasTemperature);
}

double Surroundings::convection(double temperature) const
{
    const double excess = temperature - gasTemperature;
    return -(conductance + conductanceSlope * excess) * excess;
}

double Surroundings::radiation(double temperature) const
{
    const double square = temperature * temperature;
    return emissivity * (irradiation - stefanBoltzmann * square * square);
}

double Surroundings::biotNumber(double temperature, double diameter,
                                double conductivity) const
{
    const double cube = temperature * temperature * temperature;
    return (conductance + 4 * emissivity * stefanBoltzmann * cube) * diameter
           / (6 * conductivity);
}

Heating heat(const Ash& ash, const Surroundings& around, double temperature,
             double exposure)
{
    // The temperature only ever moves one way. It is followed span by span, in
    // each of which the equation is linear and is solved exactly.
    double T = temperature;
    double radiation = around.radiation(T);
    double flux = around.convection(T) + radiation;
    const bool rising = flux > 0;
    double gained = 0;
    double radiated = 0;

    for (auto piece = ash.pieceAt(T); exposure > 0;)
    {
        if (T == (rising ? piece->high : piece->low))
        {
            piece += rising ? 1 : -1;
        }
        const double end = rising ? std::min(T + stride, piece->high)
                                  : std::max({T - stride, T / 2, piece->low});
        const double span = end - T;
        const double endRadiation = around.radiation(end);
        const double endFlux = around.convection(end) + endRadiation;
        const double capacity = piece->heatCapacity;

        const double needed = flux * endFlux > 0
                                  ? capacity * span / logMean(flux, endFlux)
                                  : exposure;
        const bool crosses = needed < exposure;
        const double spent = crosses ? needed : exposure;

        const double unchecked = flux * spent / capacity;
        const double decay = (endFlux - flux) / span * spent / capacity;
        const double meanRise = unchecked * relaxation(decay);
        const double rise =
            decay == 0 ? unchecked : unchecked * std::expm1(decay) / decay;
        const double reached =
            crosses ? end
                    : std::clamp(T + rise, std::min(T, end), std::max(T, end));

        gained += capacity * (reached - T);
        radiated +=
            spent * (radiation + (endRadiation - radiation) * meanRise / span);
        exposure -= spent;
        T = reached;
        flux = endFlux;
        radiation = endRadiation;
    }
    return {T, gained - radiated, radiated};
}

} // namespace fireside::physics
