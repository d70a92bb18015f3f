// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "physics/constants.H"

namespace fireside::physics
{

//- The heat that meets at the surface of a deposit
struct SurfaceBalance
{
    double gasTemperature;  // K
    double gasConductance;  // W/(m2 K)
    double tubeTemperature; // K
    double resistance;      // m2 K/W; zero on a clean tube
    double absorbed = 0;    // radiation, W/m2
    double emissivity = 0;

    //- The net radiation into the surface [W/m2]
    double radiation(double surfaceTemperature) const;

    //- The temperature at which the deposit conducts all that arrives [K]
    double surfaceTemperature() const;
};

} // namespace fireside::physics
