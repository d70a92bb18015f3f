// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

namespace fireside::physics
{

//- Plain tubes in rows, as a porous medium. A velocity is the superficial one:
//  the flow over the whole area, tubes included.
struct TubeBank
{
    double diameter;          // m
    double transversePitch;   // within a row, m
    double longitudinalPitch; // from row to row, m
    bool isStaggered;

    //- The tubes' surface in a volume [m2/m3]
    double areaDensity() const;

    //- The narrowest width that the gas has in one transverse pitch [m]
    double gap() const;

    //- To the nearest tube of another row [m]
    double rowToRowGap() const;

    //- Under an even deposit. The gap never quite closes.
    TubeBank coated(double thickness) const;

    //- As a flow along the rows meets it
    TubeBank turned() const;

    //- Zukauskas (1972), deep in the bank. Both numbers are on the diameter,
    //  and the speed is that in the gap.
    double nusselt(double reynolds, double prandtl) const;

    //- A row's share of that. The first is row 0.
    double rowFactor(int row) const;

    //- A row's loss over the dynamic pressure in the gap: Gaddis and Gnielinski
    //  (1985), with the same Reynolds number
    double lossCoefficient(double reynolds) const;

    //- Across the rows, along them, and along the tubes
    struct Components
    {
        double across, sideways, axial;
    };
    struct Flow
    {
        Components velocity; // m/s
        double density, viscosity, conductivity, prandtl;
    };
    struct Transfer
    {
        double coefficient; // of heat, W/(m2 K)
        Components drag; // the pressure's gradient over the velocity, kg/(m3 s)
    };

    //- Flow along the tubes is that in a smooth duct.
    Transfer transfer(const Flow& flow, double rowShare) const;

    //- The share of a later row's width that the rows ahead do not shade from
    //  particles, which cross the lanes at this slope
    double exposure(double slope) const;
};

//- The share of the particles on course for a tube that hit it: Israel and
//  Rosner (1983). The Stokes number is on the radius, and the Reynolds number
//  the particle's own at the gas's speed.
double impactionEfficiency(double stokes, double reynolds);

} // namespace fireside::physics
