// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include <vector>

namespace fireside::physics
{

//- A smooth curve of the share under size, through measured points. It is a
//  monotone cubic on log-probability paper, where a log-normal dust is a
//  straight line. An open end goes on along that line.
class SizeDistribution
{
public:
    struct Point
    {
        double diameter;  // m
        double undersize; // from 0 to 1
    };

private:
    //- Close enough for straight lines. The shares run from 0 to 1.
    std::vector<double> logSizes_, shares_;

public:
    //- The diameters must rise, and the shares must not fall or all be equal.
    explicit SizeDistribution(const std::vector<Point>& measured);

    //- Make the shares those of the spheres' mass. That takes the diameter to
    // the
    //  power 3 if they are of the number, and 1 if they are of the surface.
    void weighByMass(int power);

    double undersize(double diameter) const;

    //- The diameter that has this share under it
    double quantile(double share) const;

    //- The geometric mean diameter of the part between two shares
    double meanBetween(double from, double to) const;
};

//- The diameter of a sphere of this density [kg/m3] that settles in room air as
//  fast as one of 1000 kg/m3 with this aerodynamic diameter [m]
double fromAerodynamic(double diameter, double density);

} // namespace fireside::physics
