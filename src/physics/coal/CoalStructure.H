// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include <string>
#include <vector>

namespace fireside::physics
{

//- A coal as a lattice of aromatic clusters, as carbon-13 NMR measures it
struct CoalStructure
{
    double intactLinks;   // p0
    double charLinks;     // c0
    double coordination;  // sigma + 1
    double clusterMass;   // kg/kmol, with its share of the attachments
    double sideChainMass; // kg/kmol, as measured

    //- Less the part of the first carbon that stays on the core [kg/kmol]
    double leavingChainMass() const
    {
        return sideChainMass / (1 - charLinks) - 7;
    }

    double coreMass() const
    {
        return clusterMass - coordination * leavingChainMass();
    }

    //- Of all that can leave a cluster as light gas [kg/kmol]
    double attachedMass() const
    {
        return coordination * leavingChainMass() * (1 - charLinks);
    }

    //- The most light gas that the coal gives if it gives no tar
    double greatestLightGas() const
    {
        return attachedMass() / (coreMass() + attachedMass());
    }

    //- The same lattice, with side chains that make greatestLightGas() this
    CoalStructure withLightGas(double share) const;

    //- Why no coal can be so; empty if one can
    std::string fault() const;
};

//- Per cents of the dry, ash-free coal
struct GenettiInput
{
    double carbon, hydrogen, oxygen, volatileMatter;

    //- A remark on each value that the correlation's coals do not span
    std::vector<std::string> outOfRange() const;

    //- Whether it has more oxygen or volatiles than any coal or peat
    bool isBiomass() const;

    //- An analysis within the correlation's range that gives a structure
    GenettiInput nearestPossible() const;
};

//- A char of pure carbon leaves all else to the light gas, with a trace of
//  carbon. Both are shares of the daf coal.
inline double leastLightGas(double carbon)
{
    return 1.001 * (1 - carbon);
}

//- Genetti, Fletcher and Pugmire (1999)
CoalStructure genetti(const GenettiInput& coal);

} // namespace fireside::physics
