// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/removal/MeltFlow.H"

#include "common/gas/Gas.H"
#include "common/output/runSummary.H"

#include <syncTools.H>

namespace Foam::fireside
{

MeltFlow::MeltFlow(const AllSites& sites, const Materials& materials,
                   const Input& deposit)
    : sites_(sites),
      materials_(materials),
      table_(sites.mesh(), "runOff",
             "cycle,foulingTime,ranOff,melted,frozen,dripped")
{
    const dictionary dict = deposit.optionalDict("runOff");
    const Input input(dict);
    if (!input.has("freezingLength"))
    {
        return;
    }
    freezingLength_ = input.number("freezingLength", range::positive);

    // Along an empty direction, as much melt flows in as out.
    down_ = cmptMultiply(gravity(sites.mesh().time()),
                         (vector::one + vector(sites.mesh().solutionD())) / 2);
    if (mag(down_) < SMALL)
    {
        input.refuse(
            "freezingLength",
            "needs gravity in constant/g, to lead the melt down. In a "
            "two-dimensional case it must have a part in the mesh's plane");
    }
    down_.normalise();
    if (!sites.banks.empty())
    {
        Caution() << "Melt flows down walls alone. What runs off in a porous "
                     "bank drips at once, and does not freeze again.";
    }
}

MeltFlow::Paths MeltFlow::paths(const pointField& points) const
{
    const fvMesh& mesh = sites_.mesh();
    const vectorField areas(sites_.walls.areaVectors(points));
    Paths all{{}, {}, scalarField(areas.size(), Zero)};
    scalarField intake(mesh.nEdges(), Zero);
    forAll(areas, i)
    {
        const label facei = sites_.walls.faces()[i];
        const face& corners = mesh.faces()[facei];
        const vector normal = normalised(areas[i]);
        const vector slope = down_ - (down_ & normal) * normal;
        if (mag(slope) < 1e-6)
        {
            continue;
        }
        const std::size_t first = all.out.size();
        scalar width = 0;
        forAll(corners, k)
        {
            // The corners turn about the normal that points out of the gas.
            const vector along =
                points[corners.nextLabel(k)] - points[corners[k]];
            const scalar across = ((normal ^ along) & slope) / mag(slope);
            const label edgei = mesh.faceEdges()[facei][k];
            if (across > 1e-6 * mag(along))
            {
                all.out.push_back({i, edgei, across});
                width += across;
            }
            else if (across < -1e-6 * mag(along))
            {
                all.in.push_back({i, edgei, -across});
                intake[edgei] -= across;
            }
        }
        for (std::size_t k = first; k < all.out.size(); ++k)
        {
            all.out[k].share /= width;
        }
        all.lengths[i] = mag(areas[i]) / max(width, VSMALL);
    }
    syncTools::syncEdgeList(mesh, intake, plusEqOp<scalar>(), scalar(0));
    for (Link& link : all.in)
    {
        link.share /= intake[link.edge];
    }
    return all;
}

MeltFlow::BySource MeltFlow::frozen(const BySource& melt, scalarField room,
                                    const CleanWalls& clean) const
{
    // On the clean walls, since the melt fills and passes a deposit's hollows.
    const Paths way = paths(clean.roots());
    const scalarField areas(sites_.areas());
    BySource moving, kept;
    for (const auto& [name, mass] : melt)
    {
        moving[name] = mass * areas;
        kept[name] = scalarField(areas.size(), Zero);
    }
    const auto onTheWay = [&]
    {
        scalar total = 0;
        for (const auto& [name, mass] : moving)
        {
            total += gSum(mass);
        }
        return total;
    };

    // All of the melt goes one face down in each pass, so that the ranks do not
    // matter. Only a cyclic wall has no lowest face.
    const label mostPasses =
        10 * returnReduce(sites_.walls.size(), sumOp<label>());
    const scalar negligible = 1e-12 * onTheWay();
    scalarField onEdges(sites_.mesh().nEdges(), Zero);
    for (label pass = 0; pass < mostPasses && onTheWay() > negligible; ++pass)
    {
        scalarField resistance(areas.size(), Zero);
        for (auto& [name, mass] : moving)
        {
            for (const Link& link : way.out)
            {
                onEdges[link.edge] += link.share * mass[link.face];
            }
            syncTools::syncEdgeList(sites_.mesh(), onEdges, plusEqOp<scalar>(),
                                    scalar(0));
            mass = 0;
            for (const Link& link : way.in)
            {
                mass[link.face] += link.share * onEdges[link.edge];
            }
            onEdges = 0;
            resistance += materials_.laidBy(name).insulation * mass / areas;
        }
        forAll(way.lengths, i)
        {
            if (resistance[i] <= 0 || room[i] <= 0)
            {
                continue;
            }
            const scalar share =
                min(-std::expm1(-way.lengths[i] / *freezingLength_),
                    room[i] / max(resistance[i], ROOTVSMALL));
            room[i] -= share * resistance[i];
            for (auto& [name, mass] : moving)
            {
                kept[name][i] += share * mass[i] / areas[i];
                mass[i] *= 1 - share;
            }
        }
    }
    return kept;
}

void MeltFlow::report(label cycle, scalar foulingTime, scalar ranOff,
                      scalar melted, scalar frozen)
{
    table_.row(cycle, foulingTime, ranOff, melted, frozen,
               max(ranOff + melted - frozen, scalar(0)));
    table_.flush();
}

} // namespace Foam::fireside
