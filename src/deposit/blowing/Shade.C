// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/blowing/Shade.H"

#include "common/numerics/fromAllRanks.H"

#include <wallPolyPatch.H>

namespace Foam::fireside
{

namespace
{

//- Each face as a fan about its centre, so that the centre lies on it
triSurface wallTriangles(const fvMesh& mesh, const pointField& points)
{
    DynamicList<point> own;
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        if (!isA<wallPolyPatch>(patch))
        {
            continue;
        }
        for (const face& corners : patch)
        {
            const point centre = corners.centre(points);
            forAll(corners, k)
            {
                own.append(centre);
                own.append(points[corners[k]]);
                own.append(points[corners.nextLabel(k)]);
            }
        }
    }
    const pointField all(fromAllRanks<point>(own));
    List<labelledTri> triangles(all.size() / 3);
    forAll(triangles, i)
    {
        triangles[i] = labelledTri(3 * i, 3 * i + 1, 3 * i + 2, 0);
    }
    return {triangles, all};
}

//- The share of the way between two places that lies in a box
scalar shareInside(const boundBox& box, const point& from, const point& to)
{
    scalar enters = 0, leaves = 1;
    for (direction d = 0; d < vector::nComponents; ++d)
    {
        const scalar way = stabilise(to[d] - from[d], ROOTVSMALL);
        const scalar a = (box.min()[d] - from[d]) / way;
        const scalar b = (box.max()[d] - from[d]) / way;
        enters = max(enters, min(a, b));
        leaves = min(leaves, max(a, b));
    }
    return max(leaves - enters, scalar(0));
}

} // namespace

Shade::Shade(const AllSites& sites, const Banks& banks,
             const pointField& points)
    : mesh_(sites.mesh()),
      walls_(wallTriangles(mesh_, points))
{
    if (!walls_.empty())
    {
        search_.emplace(walls_);
    }
    // This is built on demand, which not all ranks may make.
    (void)mesh_.solutionD();

    const BankCells& cells = sites.banks;
    if (cells.empty())
    {
        return;
    }
    const scalarField areas(cells.areas());
    const scalarField depths(cells.sums(scalarField(banks.thickness() * areas))
                             / cells.sums(areas));
    forAll(depths, banki)
    {
        const Bank& bank = cells.banks()[banki];
        Screen screen{
            tensor(bank.across, bank.sideways, bank.axis),
            boundBox::invertedBox,
            bank.tubes.coated(depths[banki]).diameter
                / (bank.tubes.transversePitch * bank.tubes.longitudinalPitch)};
        for (const Bank::Cell& cell : bank.cells)
        {
            for (const label pointi :
                 mesh_.cells()[cell.index].labels(mesh_.faces()))
            {
                screen.box.add(screen.directions & mesh_.points()[pointi]);
            }
        }
        screen.box.reduce();
        screens_.push_back(screen);
    }
}

point Shade::inPlane(point place) const
{
    // Off the middle, where the triangles of each fan meet
    const point plane = mesh_.bounds().min() + 0.37 * mesh_.bounds().span();
    for (direction d = 0; d < vector::nComponents; ++d)
    {
        place[d] = mesh_.solutionD()[d] < 0 ? plane[d] : place[d];
    }
    return place;
}

scalar Shade::passed(const point& from, const point& to) const
{
    const point start = inPlane(from), end = inPlane(to);
    if (search_ && start != end
        && search_->tree().findLineAny(start, end).hit())
    {
        return 0;
    }
    scalar depth = 0;
    for (const Screen& screen : screens_)
    {
        const vector way = screen.directions & (to - from);
        depth += screen.density * std::hypot(way.x(), way.y())
                 * shareInside(screen.box, screen.directions & start,
                               screen.directions & end);
    }
    return std::exp(-depth);
}

} // namespace Foam::fireside
