// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "cfb/solids/Recirculation.H"

namespace Foam::fireside
{

Recirculation::Recirculation(const Grid& grid, const HotLoop& loop,
                             const Bed& bed, std::size_t size)
    : loop_(loop),
      bed_(bed),
      size_(size),
      suction(grid.V.size(), Zero)
{
    loop.drain.add(suction, bed.inventory.drainage * loop.drained[size]);
    for (const Separator& separator : loop.separators)
    {
        for (const label facei : separator.faces)
        {
            suction[grid.mesh.faceOwner()[facei]] += bed.exitRate(facei);
        }
        intakes_.append(separator.intakeRate(bed.density()));
        if (separator.intake)
        {
            separator.intake->add(suction, intakes_.last());
        }
    }
}

Recirculation::Flows Recirculation::of(const scalarField& density) const
{
    Flows flows{scalarField(density.size(), Zero)};
    forAll(intakes_, j)
    {
        const Separator& separator = loop_.separators[j];
        const scalar arriving = bed_.reaching(separator, density);
        const scalar caught = arriving * separator.efficiencies[size_];
        const scalar intake =
            separator.intake ? intakes_[j] * separator.intake->mean(density)
                             : 0;
        separator.returnLeg.add(flows.returned, caught + intake);
        flows.flyAsh += arriving - caught;
    }
    if (loop_.flyAshReturn)
    {
        loop_.flyAshReturn->add(flows.returned,
                                loop_.flyAshShare * flows.flyAsh);
        flows.flyAsh *= 1 - loop_.flyAshShare;
    }
    flows.bottomAsh = bed_.inventory.drainage * loop_.drained[size_]
                      * loop_.drain.mean(density);
    return flows;
}

} // namespace Foam::fireside
