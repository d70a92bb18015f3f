// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

// The masses of ash, sand and sorbent in a bed (Myöhänen's eq. 3.12).

#include <vector>

namespace fireside::physics
{

//- A value for each size fraction, from fine to coarse
using BySize = std::vector<double>;

//- The rates at which each size breaks to the next finer, and wears to the
//  finest
struct Comminution
{
    BySize fragmentation, attrition; // 1/s

    double loss(std::size_t from) const
    {
        return from > 0 ? fragmentation[from] + attrition[from] : 0;
    }

    //- To a finer size
    double rate(std::size_t from, std::size_t to) const
    {
        return (to + 1 == from ? fragmentation[from] : 0)
               + (to == 0 ? attrition[from] : 0);
    }
};

//- Each size has its own shares of the profile's dense and dilute parts. The
//  odds of the dilute one are its entrainment times one factor for all.
struct BedInventory
{
    struct Material
    {
        BySize feed; // kg/s
        Comminution comminution;
        //- Of a kg of the feed, once it has reacted
        BySize weight;

        BySize mass{}; // kg, the result
    };
    std::vector<Material> materials;

    BySize entrainment;
    BySize escaping; // the share of what reaches the separators that is lost
    BySize drained;  // the share of what reaches the drain that is not returned

    double circulation = 0; // kg/s
    double diluteMass = 0;  // kg

    //- At the drain, for each kg of the dense and of the dilute part [1/m3]
    double denseAtDrain = 0, diluteAtDrain = 0;

    // The results
    double odds = 1;
    double drainage = 0; // m3/s of the bed

    double diluteShare(double ownEntrainment) const
    {
        return odds * ownEntrainment / (1 + odds * ownEntrainment);
    }

    //- Of all the materials [kg], and what of it goes where [kg/s]
    double mass(std::size_t size) const;
    double toSeparators(std::size_t size) const;
    double toDrain(std::size_t size) const;

    double totalMass() const;
    double bottomAsh() const;

    //- If the feed cannot keep this mass, there is less, and no drainage.
    void solveForMass(double wanted);

    //- If no mass up to this gives the flow, the nearest does.
    void solveForBottomAsh(double flow, double greatestMass);

private:
    double drainRate(std::size_t size) const;
    void findMasses();
};

} // namespace fireside::physics
