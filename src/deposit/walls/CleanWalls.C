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

//- Of each triangle [1/m]
scalarField triangleCurvatures(const triSurface& wall)
{
    // Weighted by angle, so that it does not matter how the faces were cut
    const pointField& points = wall.points();
    vectorField normals(points.size(), Zero);
    forAll(wall, i)
    {
        const face corners(wall[i].triFaceFace());
        forAll(corners, k)
        {
            const point& here = points[corners[k]];
            const vector back = points[corners.prevLabel(k)] - here;
            const vector ahead = points[corners.nextLabel(k)] - here;
            normals[corners[k]] -=
                wall.faceNormals()[i]
                * std::atan2(mag(back ^ ahead), back & ahead);
        }
    }
    normals /= max(mag(normals), VSMALL);

    scalarField curvatures(wall.size());
    forAll(wall, i)
    {
        curvatures[i] = faceCurvature(wall[i].triFaceFace(),
                                      -wall.faceAreas()[i], points, normals);
    }
    return curvatures;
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

Footing CleanWalls::footing() const
{
    if (!kept_.empty())
    {
        return projectedFooting();
    }
    const pointField made(surface_.madePoints());
    const scalarField areas(mag(surface_.areaVectors(made)));
    Footing clean{surface_.curvatures(made),
                  scalarField(areas / surface_.areas()),
                  scalarField(surface_.mesh().boundary().size(), Zero)};
    for (const label patchi : surface_.patches())
    {
        const labelRange faces = surface_.slice(patchi);
        clean.patchAreas[patchi] =
            gSum(SubField<scalar>(areas, faces.size(), faces.start()));
    }
    return clean;
}

Footing CleanWalls::projectedFooting() const
{
    // The flank of a wedge stands on next to no wall, but its heat gets there
    // sideways.
    constexpr scalar leastAlignment = 0.2;

    const fvMesh& mesh = surface_.mesh();
    Footing clean{scalarField(surface_.size()), scalarField(surface_.size()),
                  scalarField(mesh.boundary().size(), Zero)};
    forAll(kept_, which)
    {
        const triSurface& wall = kept_[which];
        const fvPatch& patch = mesh.boundary()[surface_.patches()[which]];
        const scalarField curvatures(triangleCurvatures(wall));
        const List<pointIndexHit> hits(nearest(which, patch.Cf()));
        const labelRange faces = surface_.slice(patch.index());
        forAll(hits, i)
        {
            const label under = hits[i].index();
            const scalar depth = mag(patch.Cf()[i] - hits[i].hitPoint());
            const scalar alignment =
                wall.faceNormals()[under] & patch.patch().faceNormals()[i];
            clean.curvatures[faces[i]] = curvatures[under];
            clean.areaShares[faces[i]] =
                max(alignment, leastAlignment)
                / max(1 + curvatures[under] * depth, physics::leastShellArea);
        }
        clean.patchAreas[patch.index()] = sum(wall.magFaceAreas());
    }
    return clean;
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
