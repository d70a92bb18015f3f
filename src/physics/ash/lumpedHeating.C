// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "physics/ash/lumpedHeating.H"

#include "physics/deposit/surfaceBalance.H"

#include <algorithm>
#include <cmath>

namespace fireside::physics
{

namespace
{

//- The flux is taken as straight over at most this span [K]
constexpr double stride = 10;

//- A sink that is held for too long a step would cool it without end [K]
constexpr double coldest = 1;

// A melting curve's pieces are narrow, so the series serve most of them.

//- (exp(x) - 1 - x)/x^2, from which follow a relaxation and its mean
double relaxation(double x)
{
    if (std::abs(x) > 0.03)
    {
        return (std::exp(x) - 1 - x) / (x * x);
    }
    return 0.5 + x * (1.0 / 6 + x * (1.0 / 24 + x * (1.0 / 120 + x / 720)));
}

//- ln(1 + x)/x
double logSlope(double x)
{
    if (std::abs(x) > 0.01)
    {
        return std::log(1 + x) / x;
    }
    return 1 - x * (0.5 - x * (1.0 / 3 - x * (0.25 - x * 0.2)));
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
             double exposure, const Makeup& makeup)
{
    // The temperature only ever moves one way. It is followed span by span, in
    // each of which the equation is linear and is solved exactly.
    double T = temperature;
    double radiation = around.radiation(T);
    double flux = around.convection(T) + radiation + around.source;
    const bool rising = flux > 0;
    const double released = around.source * exposure;
    double gained = 0;
    double radiated = 0;

    auto piece = ash.pieceAt(T);
    while (exposure > 0 && flux != 0 && T > coldest)
    {
        if (T == (rising ? piece->high : piece->low))
        {
            piece += rising ? 1 : -1;
        }
        const double end = rising ? std::min(T + stride, piece->high)
                                  : std::max({T - stride, T / 2, piece->low});
        const double span = end - T;
        const double endRadiation = around.radiation(end);
        const double endFlux =
            around.convection(end) + endRadiation + around.source;
        const double capacity =
            makeup.ash * piece->heatCapacity + makeup.heatCapacity;

        // What it takes to cross the span at the first flux, and in truth
        const double heatOfSpan = capacity * span;
        const double perFlux = 1 / flux;
        const double unchecked = heatOfSpan * perFlux;
        const double change = (endFlux - flux) * perFlux;
        const bool mayCross =
            change > -1 && (unchecked < exposure || change > 0);
        const double needed =
            mayCross ? unchecked * logSlope(change) : exposure;
        const double spent = std::min(needed, exposure);

        double reached = end;
        double meanShare = 0; // of the span, that the temperature has risen
        if (needed >= exposure || around.emissivity > 0)
        {
            const double share = spent / unchecked;
            const double decay = change * share;
            meanShare = share * relaxation(decay);
            if (needed >= exposure)
            {
                reached = std::clamp(T + span * (share + decay * meanShare),
                                     std::min(T, end), std::max(T, end));
            }
        }

        gained += capacity * (reached - T);
        radiated +=
            spent * (radiation + (endRadiation - radiation) * meanShare);
        exposure -= spent;
        T = reached;
        flux = endFlux;
        radiation = endRadiation;
    }

    // In balance, radiation and convection still pass heat between them.
    radiated += exposure * radiation;
    return {T, gained - radiated - released, radiated};
}

} // namespace fireside::physics
