// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include <cmath>
#include <vector>

namespace fireside::physics
{

//- What lies between a deposit and the coolant: layers of metal or lining, from
//  the gas's side inwards. The curvature is that of the gas's side: 1/r outside
//  a tube, and -1/r inside one.
struct TubeWall
{
    struct Layer
    {
        double thickness;    // m
        double conductivity; // W/(m K)
    };
    std::vector<Layer> layers;

    //- The least bore, over the outer diameter. A sharper bend is the rounded
    //  edge of something else, and counts as this one.
    static constexpr double leastBore = 0.2;

    double thickness() const
    {
        double sum = 0;
        for (const Layer& layer : layers)
        {
            sum += layer.thickness;
        }
        return sum;
    }

    bool fits(double curvature) const
    {
        return curvature * thickness() <= 1 - leastBore;
    }

    //- Cylindrical shells in series with the coolant's film, whose resistance
    //  is 1/h on the inner surface. For 1 m2 of the gas's side [m2 K/W].
    double resistance(double curvature, double film) const
    {
        const double bend =
            fits(curvature) ? curvature : (1 - leastBore) / thickness();
        double area = 1;
        double sum = 0;
        for (const Layer& layer : layers)
        {
            const double loss = bend * layer.thickness / area;
            sum += layer.thickness / (layer.conductivity * area)
                   * (loss == 0 ? 1 : -std::log1p(-loss) / loss);
            area *= 1 - loss;
        }
        return sum + film / area;
    }
};

} // namespace fireside::physics
