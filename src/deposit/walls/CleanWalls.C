// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/walls/CleanWalls.H"

#include "physics/deposit/shell.H"

#include <IFstream.H>
#include <OFstream.H>
#include <syncTools.H>

namespace Foam::fireside
{

namespace
{

fileName keptPath(const Time& time)
{
    return time.globalPath() / time.constant() / "cleanWalls";
}

} // namespace

CleanWalls::CleanWalls(const WallSurface& surface, bool isRemeshed)
    : surface_(surface)
{
    if (!isRemeshed)
    {
        return;
    }
    IFstream file(keptPath(surface.mesh().time()));
    if (!file.good())
    {
        FatalIOErrorInFunction(file)
            << "The mesh has been made anew, so the deposit needs this file of "
            << "its clean walls. Restore it." << exit(FatalIOError);
    }
    const dictionary all(file);
    for (const label patchi : surface.patches())
    {
        const word& name = surface.mesh().boundary()[patchi].name();
        if (!all.isDict(name))
        {
            FatalIOErrorInFunction(all)
                << "The clean shape of " << name << " is not known. Once the "
                << "mesh has been made anew, no wall can be added to "
                << "deposit.patches." << exit(FatalIOError);
        }
        const dictionary& wall = all.subDict(name);
        kept_.append(new triSurface(wall.get<triFaceList>("triangles"),
                                    wall.get<pointField>("points")));
        searches_.append(new triSurfaceSearch(kept_.last()));
    }
}

List<pointIndexHit> CleanWalls::nearest(label which,
                                        const pointField& samples) const
{
    List<pointIndexHit> hits;
    searches_[which].findNearest(samples, scalarField(samples.size(), GREAT),
                                 hits);
    return hits;
}

pointField CleanWalls::roots() const
{
    if (kept_.empty())
    {
        return surface_.madePoints();
    }
    const fvMesh& mesh = surface_.mesh();
    vectorField offsets(mesh.nPoints(), Zero);
    forAll(kept_, which)
    {
        const labelList& points =
            mesh.boundaryMesh()[surface_.patches()[which]].meshPoints();
        const List<pointIndexHit> hits(
            nearest(which, pointField(mesh.points(), points)));
        forAll(points, i)
        {
            offsets[points[i]] = hits[i].hitPoint() - mesh.points()[points[i]];
        }
    }
    syncTools::syncPointList(mesh, offsets, maxMagSqrEqOp<vector>(),
                             vector::zero);
    return pointField(mesh.points() + offsets);
}

pointField CleanWalls::rootsUnder(const scalarField& volumes) const
{
    pointField result(roots());
    if (kept_.empty())
    {
        return result;
    }
    const fvMesh& mesh = surface_.mesh();
    scalarField thicknesses(surface_.curvatures());
    scalarField lengths(surface_.size(), Zero);
    forAll(lengths, i)
    {
        thicknesses[i] = physics::shellThickness(volumes[i], thicknesses[i]);
        for (const edge& ends : mesh.faces()[surface_.faces()[i]].edges())
        {
            const vector along = ends.vec(mesh.points());
            lengths[i] = surface_.spansEmptyDirection(along)
                             ? lengths[i]
                             : max(lengths[i], mag(along));
        }
    }
    constexpr scalar thinShare = 0.15; // of a face's length
    const scalarField thin(thinShare * surface_.meanAtPoints(lengths));
    const scalarField thickness(surface_.meanAtPoints(thicknesses));
    const vectorField normals(surface_.pointNormals());
    forAll(result, pointi)
    {
        const point& top = mesh.points()[pointi];
        if (max(thickness[pointi], mag(top - result[pointi]) / 2)
            < thin[pointi])
        {
            result[pointi] = top - thickness[pointi] * normals[pointi];
        }
    }
    return result;
}

vectorField CleanWalls::normals() const
{
    vectorField result(surface_.areaVectors(surface_.madePoints()));
    forAll(kept_, which)
    {
        const label patchi = surface_.patches()[which];
        const vectorField centres(surface_.mesh().boundary()[patchi].Cf());
        const List<pointIndexHit> hits(nearest(which, centres));
        const label start = surface_.slice(patchi).start();
        forAll(hits, i)
        {
            result[start + i] = -kept_[which].faceNormals()[hits[i].index()];
        }
    }
    return result;
}

scalarField CleanWalls::depths(const pointField& roots) const
{
    const fvMesh& mesh = surface_.mesh();
    const scalarField atPoints(mag(mesh.points() - roots));
    scalarField result(surface_.size());
    forAll(result, i)
    {
        result[i] =
            average(scalarField(atPoints, mesh.faces()[surface_.faces()[i]]));
    }
    return result;
}

void CleanWalls::keep() const
{
    const fvMesh& mesh = surface_.mesh();
    const pointField clean(surface_.madePoints());
    OFstream file(keptPath(mesh.time()));
    file.precision(17);
    file << "// The walls under the deposit. Every remeshed time needs this "
            "file."
         << nl;
    for (const label patchi : surface_.patches())
    {
        const polyPatch& patch = mesh.boundaryMesh()[patchi];
        DynamicList<triFace> triangles;
        for (const face& corners : patch.localFaces())
        {
            for (label k = 2; k < corners.size(); ++k)
            {
                triangles.append(
                    triFace(corners[0], corners[k - 1], corners[k]));
            }
        }
        file.beginBlock(patch.name());
        file.writeEntry("points", pointField(clean, patch.meshPoints()));
        file.writeEntry("triangles", triangles);
        file.endBlock();
    }
}

} // namespace Foam::fireside
