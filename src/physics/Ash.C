// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "physics/Ash.H"

#include <algorithm>
#include <limits>
#include <utility>

namespace fireside::physics
{

Ash::Ash(MeltingCurve curve, const Properties& properties,
         const std::optional<SaltMix>& salts)
    : curve_(std::move(curve)),
      properties_(properties),
      salts_(salts)
{
    const auto& knots = curve_.knots();
    pieces_.push_back({0, knots.front().temperature, properties.CpSolid, 0});

    const auto extend = [&](double high, double heatCapacity)
    {
        const Piece last = pieces_.back();
        pieces_.push_back(
            {last.high, high, heatCapacity,
             last.enthalpy + last.heatCapacity * (last.high - last.low)});
    };
    for (auto a = knots.begin(), b = a + 1; b != knots.end(); ++a, ++b)
    {
        const double liquid = (a->liquid + b->liquid) / 2;
        extend(b->temperature,
               (1 - liquid) * properties.CpSolid + liquid * properties.CpLiquid
                   + properties.latentHeat * (b->liquid - a->liquid)
                         / (b->temperature - a->temperature));
    }
    extend(std::numeric_limits<double>::max(), properties.CpLiquid);
}

std::vector<Ash::Piece>::const_iterator Ash::pieceAt(double temperature) const
{
    return std::partition_point(pieces_.begin(), pieces_.end() - 1,
                                [&](const Piece& piece)
                                { return piece.high < temperature; });
}

double Ash::enthalpy(double temperature) const
{
    const Piece& piece = *pieceAt(temperature);
    return piece.enthalpy + piece.heatCapacity * (temperature - piece.low);
}

} // namespace fireside::physics
