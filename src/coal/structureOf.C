// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "coal/structureOf.H"

#include "common/output/runSummary.H"

namespace Foam::fireside
{

namespace
{

physics::CoalStructure measured(const Input& coal)
{
    const Input input(coal.subDict("nmr"), {"p0", "c0", "coordinationNumber",
                                            "clusterMass", "sideChainMass"});
    constexpr Range molarMass{1, true, 1e4, true,
                              "a number from 1 to 10000, in kg/kmol"};
    const physics::CoalStructure structure{
        input.number("p0", range::belowOne),
        input.number("c0", range::belowOne, 0),
        input.number("coordinationNumber",
                     {2, false, 12, true, "a number above 2, up to 12"}),
        input.number("clusterMass", molarMass),
        input.number("sideChainMass", molarMass)};
    if (const std::string fault = structure.fault(); !fault.empty())
    {
        coal.refuse("nmr", "gives an impossible structure: " + fault);
    }
    return structure;
}

//- The analysis itself if it gives a structure, or else the nearest that does
physics::GenettiInput usable(const Input& input,
                             const physics::GenettiInput& analysis)
{
    const word name = input.dict().dictName();
    const bool isPossible = physics::genetti(analysis).fault().empty();
    if (!isPossible && analysis.isBiomass())
    {
        input.refuse("ultimate",
                     "is that of biomass or waste, and CPD's structure can be "
                     "estimated for coals alone. Give 'nmr', or use another "
                     "devolatilisationModel with firesideVolatiles -yield");
    }
    for (const std::string& remark : analysis.outOfRange())
    {
        Caution() << "The coal " << name
                  << " is outside the range of Genetti's correlation:" << nl
                  << "    " << remark.c_str() << '.';
    }
    if (isPossible)
    {
        return analysis;
    }
    const physics::GenettiInput nearest = analysis.nearestPossible();
    Caution() << "Genetti's correlation fails for the coal " << name
              << ", so its yields are rough." << nl
              << "    It gets the structure of a coal with C " << nearest.carbon
              << ", H " << nearest.hydrogen << ", O " << nearest.oxygen
              << " and volatiles " << nearest.volatileMatter << "% daf.";
    return nearest;
}

physics::CoalStructure correlated(const Input& input,
                                  const physics::Elements& ultimate,
                                  scalar volatileMatter)
{
    using namespace physics::element;
    physics::CoalStructure coal = physics::genetti(
        usable(input, {100 * ultimate[C], 100 * ultimate[H], 100 * ultimate[O],
                       100 * volatileMatter}));
    if (const scalar least = physics::leastLightGas(ultimate[C]);
        coal.greatestLightGas() < least)
    {
        Info << "    The char is carbon alone, so the side chains are "
             << "lengthened to carry off the other elements: the light gas "
             << "rises from " << coal.greatestLightGas() << " to " << least
             << '.' << nl;
        coal = coal.withLightGas(least);
    }
    Info << "    By Genetti's correlation: p0 " << coal.intactLinks << "; c0 "
         << coal.charLinks << "; coordinationNumber " << coal.coordination
         << "; clusterMass " << coal.clusterMass << "; sideChainMass "
         << coal.sideChainMass << ';' << nl;
    return coal;
}

} // namespace

physics::CoalStructure structureOf(const FuelSheet& coal)
{
    const Input input(coal.entries);
    if (input.has("nmr"))
    {
        return measured(input);
    }
    if (!coal.ultimate || !coal.volatileMatter)
    {
        input.refuse("nmr", "is missing. Give it, or else both 'ultimate' and "
                            "'proximate'");
    }
    return correlated(input, *coal.ultimate, *coal.volatileMatter);
}

} // namespace Foam::fireside
