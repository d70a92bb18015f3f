// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "cfb/solids/SolidsFlow.H"

namespace Foam::fireside
{

SolidsFlow::SolidsFlow(const Grid& grid, const HotLoop& loop)
    : grid_(grid),
      loop_(loop),
      potential_(grid, "solidsPotential"),
      flows(grid.mesh.nFaces(), Zero)
{
}

scalarField SolidsFlow::allFlows(const Bed& bed) const
{
    scalarField all(flows);
    for (const label facei : loop_.outletFaces())
    {
        all[facei] =
            bed.exitRate(facei) * bed.density()[grid_.mesh.faceOwner()[facei]];
    }
    return all;
}

void SolidsFlow::update(const Bed& bed, const WallLayer& layer,
                        const scalarField& gain)
{
    const scalarField& density = bed.density();
    flows = 0;
    scalarField source(gain + layer.given - layer.taken
                       - grid_.outflow(allFlows(bed)));
    for (const InertFeed& feed : bed.feeds)
    {
        feed.place.add(source, feed.flow);
    }

    legs.clear();
    flyAsh = 0;
    scalarField suction(density.size(), Zero);
    for (const Separator& separator : loop_.separators)
    {
        Leg leg{bed.reaching(separator, density), 0, 0};
        leg.caught = leg.arriving * bed.efficiency(separator);
        if (separator.intake)
        {
            const scalar rate = separator.intakeRate(density);
            separator.intake->add(suction, rate);
            leg.intake = rate * separator.intake->mean(density);
        }
        separator.returnLeg.add(source, leg.caught + leg.intake);
        flyAsh += leg.arriving - leg.caught;
        legs.push_back(leg);
    }
    if (loop_.flyAshReturn)
    {
        loop_.flyAshReturn->add(source, loop_.flyAshShare * flyAsh);
    }
    drained = scalarField(density.size(), Zero);
    loop_.drain.add(drained,
                    bed.inventory.bottomAsh() / loop_.drain.mean(density));
    drained *= density;
    source -= drained + suction * density;

    // The inventory lags the reactions by an iteration, so the sources do not
    // quite balance. The remainder is spread in proportion to the mass.
    const scalarField mass(grid_.V * density);
    flows = potential_.solve(
        scalarField(source - mass * gSum(source) / gSum(mass)));
}

} // namespace Foam::fireside
