// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/blowing/JetLoads.H"

#include "common/numerics/fromAllRanks.H"
#include "common/output/runSummary.H"

#include <indexedOctree.H>
#include <treeDataPoint.H>

namespace Foam::fireside
{

namespace
{

pointField depositTop(const WallSurface& surface, const Layer& layer,
                      const Shape& shape)
{
    pointField points(surface.mesh().points());
    if (!shape.grows())
    {
        points += surface.pointNormals()
                  * surface.meanAtPoints(surface.gather(layer.thickness()));
    }
    return points;
}

//- Of each face and cell, in the directions that are solved [m]
scalarField siteSizes(const AllSites& sites)
{
    const fvMesh& mesh = sites.mesh();
    const scalarField areas(sites.walls.areas());
    const scalarField volumes(mesh.V(), sites.banks.cells());
    const scalar slice =
        mesh.bounds().span() & (vector::one - vector(mesh.solutionD())) / 2;
    return mesh.nSolutionD() == 2
               ? AllSites::joined(scalarField(areas / slice),
                                  sqrt(volumes / slice))
               : AllSites::joined(scalarField(sqrt(areas)), cbrt(volumes));
}

} // namespace

JetLoads::JetLoads(const AllSites& sites, const Layer& layer,
                   const Banks& banks, const Shape& shape)
    : sites_(sites),
      shape_(shape),
      points_(depositTop(sites.walls, layer, shape)),
      shade_(sites, banks, points_),
      places_(sites.walls.size()),
      depths_(AllSites::joined(sites.walls.gather(layer.thickness()),
                               banks.thickness())),
      normals_(sites.walls.areaVectors(points_)),
      cleanNormals_(shape.clean().normals()),
      impact_(sites.size(), Zero),
      drag_(impact_),
      isSubsonic_(sites.size(), false)
{
    const fvMesh& mesh = sites.mesh();
    forAll(normals_, i)
    {
        // Lifted, so that a face does not shade itself
        const scalar lift = 1e-4 * std::sqrt(mag(normals_[i]));
        normals_[i].normalise();
        cleanNormals_[i].normalise();
        places_[i] = mesh.faces()[sites.walls.faces()[i]].centre(points_)
                     + lift * normals_[i];
    }
    places_.append(pointField(mesh.cellCentres(), sites.banks.cells()));
}

scalar JetLoads::add(const word& name, const Lance& given,
                     const physics::SteamJet& jet, const boolList& isInReach)
{
    const Lance lance = given.inPlaneOf(sites_.mesh());
    const scalarField sizes(siteSizes(sites_));
    bool slipsBetween = false;
    scalar greatest = 0;
    forAll(places_, i)
    {
        const Lance::Hit hit =
            isInReach[i] ? lance.hit(places_[i], jet, shade_) : Lance::Hit();
        const bool isWall = i < normals_.size();

        // Some part of a bank's tube faces the jet, and some lies along it.
        const scalar facing =
            isWall ? -(hit.direction & normals_[i])
                   : mag(hit.direction
                         ^ sites_.banks.bankAt(i - normals_.size()).axis);
        if (facing <= 0)
        {
            continue;
        }
        slipsBetween = slipsBetween
                       || (2 * hit.width < sizes[i] && hit.offAxis > hit.width
                           && hit.offAxis < 1.01 * sizes[i]);
        const scalar impact = hit.pressure * sqr(facing);
        if (impact > impact_[i])
        {
            impact_[i] = impact;
            isSubsonic_[i] = hit.isSubsonic;
        }
        drag_[i] =
            max(drag_[i],
                isWall ? hit.pressure * magSqr(hit.direction ^ cleanNormals_[i])
                       : impact);
        greatest = max(greatest, impact);
    }
    if (returnReduce(slipsBetween, orOp<bool>()))
    {
        Caution()
            << "The jet of " << name
            << " is narrower than the faces or cells that it strikes. Each is "
               "judged at its centre, so it may be missed or cleaned whole by "
               "chance. Refine the mesh there, or give the blower a 'reach' "
               "with "
               "'share' or 'peakPressure' in place of the jet.";
    }
    return returnReduce(greatest, maxOp<scalar>());
}

boolList JetLoads::debonded(const Adhesion& adhesion) const
{
    const pointField roots(shape_.clean().roots());
    const auto rootOf = [&](label i)
    { return sites_.mesh().faces()[sites_.walls.faces()[i]].centre(roots); };

    boolList fails(sites_.size());
    DynamicList<vector> ownRoots, ownNormals;
    forAll(fails, i)
    {
        fails[i] = physics::bondStress(adhesion.dragCoefficient * drag_[i],
                                       depths_[i], adhesion.width)
                   > adhesion.strength;
        if (fails[i] && i < normals_.size())
        {
            ownRoots.append(rootOf(i));
            ownNormals.append(cleanNormals_[i]);
        }
    }
    const pointField centres(fromAllRanks<vector>(ownRoots));
    const vectorField normals(fromAllRanks<vector>(ownNormals));
    if (centres.empty())
    {
        return fails;
    }

    // The whole lump goes, with its shaded side, but not the tube's far side.
    const boundBox bounds(centres, false);
    const vector margin = adhesion.width * vector(1, 1.1, 1.3);
    const indexedOctree<treeDataPoint> tree(
        treeDataPoint(centres),
        treeBoundBox(bounds.min() - margin, bounds.max() + 1.7 * margin), 10,
        10, 3);
    forAll(normals_, i)
    {
        for (const label k :
             tree.findSphere(rootOf(i), sqr(adhesion.width / 2)))
        {
            fails[i] = fails[i] || (normals[k] & cleanNormals_[i]) > 1e-6;
        }
    }
    return fails;
}

scalarField JetLoads::removed(const Layer::Columns& columns,
                              const physics::StrengthLaw& strength,
                              scalar particleDensity,
                              const std::optional<Adhesion>& adhesion) const
{
    const boolList fails(adhesion ? debonded(*adhesion)
                                  : boolList(sites_.size(), false));
    scalarField shares(sites_.size(), Zero);
    forAll(shares, i)
    {
        const auto broken = [&](scalar pressure) {
            return columns[i].shareWeakerThan(pressure, strength,
                                              particleDensity);
        };
        if (fails[i] || i < normals_.size())
        {
            shares[i] = fails[i] ? 1 : broken(impact_[i]);
            continue;
        }
        // Around the half of a bank's tube that faces the jet
        constexpr int strips = 30;
        for (int k = 0; k < strips; ++k)
        {
            const scalar angle =
                (k + 0.5) / strips * constant::mathematical::piByTwo;
            shares[i] +=
                broken(impact_[i] * sqr(std::cos(angle))) / (2 * strips);
        }
    }
    return shares;
}

bool JetLoads::reliesOnSlowJet(const scalarField& shares) const
{
    bool relies = false;
    forAll(shares, i)
    {
        relies = relies || (shares[i] > 0 && depths_[i] > 0 && isSubsonic_[i]);
    }
    return returnReduce(relies, orOp<bool>());
}

} // namespace Foam::fireside
