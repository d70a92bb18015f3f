// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "physics/MeltingCurve.H"
#include "physics/ash/SaltMix.H"

#include <optional>

namespace fireside::physics
{

//- A material that melts over a range. Its enthalpy is straight between the
//  curve's knots. Piece 0 is the solid, and the last is the liquid.
class Ash
{
public:
    struct Properties
    {
        double CpSolid;      // J/(kg K)
        double CpLiquid;     // J/(kg K)
        double latentHeat;   // J/kg
        double conductivity; // W/(m K)
    };

    struct Piece
    {
        double low, high;    // K
        double heatCapacity; // with the latent heat, J/(kg K)
        double enthalpy;     // at low, J/kg
    };

private:
    MeltingCurve curve_;
    Properties properties_;
    std::optional<SaltMix> salts_;
    std::vector<Piece> pieces_;

public:
    Ash(MeltingCurve curve, const Properties& properties,
        const std::optional<SaltMix>& salts = std::nullopt);

    const MeltingCurve& curve() const { return curve_; }
    const Properties& properties() const { return properties_; }

    //- None unless it was given by its analysis
    const std::optional<SaltMix>& salts() const { return salts_; }

    //- The piece that holds a temperature. Its neighbours are beside it.
    std::vector<Piece>::const_iterator pieceAt(double temperature) const;

    //- Over that of the solid at 0 K [J/kg]
    double enthalpy(double temperature) const;
};

} // namespace fireside::physics
