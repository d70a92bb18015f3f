// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/walls/baffles.H"

#include "common/output/runSummary.H"

#include <IFstream.H>
#include <OFstream.H>
#include <faceIOList.H>
#include <localPointRegion.H>
#include <pointIOField.H>

namespace Foam::fireside
{

namespace
{

//- The faces of these patches whose points are all those of another face
labelList joinedFaces(const polyMesh& mesh, const labelList& patches)
{
    const labelList boundary(
        identity(mesh.nBoundaryFaces(), mesh.nInternalFaces()));
    const labelList twins(localPointRegion::findDuplicateFaces(mesh, boundary));
    DynamicList<label> found;
    for (const label patchi : patches)
    {
        for (const label facei : mesh.boundaryMesh()[patchi].range())
        {
            if (twins[facei - mesh.nInternalFaces()] >= 0)
            {
                found.append(facei);
            }
        }
    }
    return labelList(found);
}

//- The file is whole at every moment, and loses no digit.
void replaceFile(const regIOobject& object)
{
    const fileName path = object.objectPath();
    const fileName draft = path + ".new";
    {
        OFstream file(draft, IOstream::BINARY);
        if (!object.writeHeader(file) || !object.writeData(file))
        {
            FatalErrorInFunction << "Cannot write " << draft
                                 << exit(FatalError);
        }
    }
    mv(draft, path);
    if (isFile(path + ".gz", false))
    {
        rm(path + ".gz");
    }
}

//- To the mesh as it was made, and as it is at each time since
void appendPoints(const polyMesh& mesh, const labelList& originals)
{
    bool isOfThisMesh = false;
    for (const instant& time : mesh.time().times())
    {
        IOobject file("points", time.name(), polyMesh::meshSubDir, mesh,
                      IOobject::MUST_READ, IOobject::NO_WRITE, false);
        if (isFile(file.path() / "faces"))
        {
            isOfThisMesh = time.name() == mesh.facesInstance();
        }
        if (isOfThisMesh && isFile(file.objectPath()))
        {
            pointIOField points(file);
            points.append(pointField(points, originals));
            replaceFile(points);
        }
    }
}

void splitBaffles(const polyMesh& mesh, const labelList& patches)
{
    labelHashSet candidates;
    for (const label facei : joinedFaces(mesh, patches))
    {
        candidates.insert(mesh.faces()[facei]);
    }
    if (candidates.empty())
    {
        return;
    }

    // The cells around a point on a baffle fall into regions, one on each side.
    const localPointRegion sides(mesh, candidates.sortedToc());
    DynamicList<label> originals;
    Map<label> firstCopies;
    for (const label pointi : sides.meshPointMap().sortedToc())
    {
        firstCopies.insert(pointi, mesh.nPoints() + originals.size());
        const label regions =
            sides.pointRegions()[sides.meshPointMap()[pointi]].size();
        originals.append(labelList(regions - 1, pointi));
    }
    if (originals.empty())
    {
        return;
    }

    faceCompactIOList faces(
        IOobject("faces", mesh.facesInstance(), polyMesh::meshSubDir, mesh,
                 IOobject::NO_READ, IOobject::NO_WRITE, false),
        mesh.faces());
    for (const label facei : sides.meshFaceMap().toc())
    {
        const face& regions = sides.faceRegions()[sides.meshFaceMap()[facei]];
        forAll(regions, k)
        {
            label& pointi = faces[facei][k];
            const label side =
                firstCopies.found(pointi)
                    ? sides.pointRegions()[sides.meshPointMap()[pointi]].find(
                        regions[k])
                    : 0;
            pointi = side > 0 ? firstCopies[pointi] + side - 1 : pointi;
        }
    }
    appendPoints(mesh, originals);
    replaceFile(faces);
    Info << "Fireside has added " << originals.size() << " points to "
         << mesh.facesInstance() / polyMesh::meshSubDir
         << ", so that each side of a baffle can foul by itself." << endl;
}

void splitBafflesOfCase(const fileName& folder)
{
    IFstream file(folder / "constant/firesideProperties");
    const dictionary properties(file);
    if (!properties.isDict("deposit"))
    {
        return;
    }
    const Time time(folder.path(), fileName(folder.name()), word("system"),
                    word("constant"), false, false);
    const polyMesh mesh(IOobject(polyMesh::defaultRegion, time.timeName(), time,
                                 IOobject::MUST_READ));
    splitBaffles(mesh, mesh.boundaryMesh()
                           .patchSet(properties.subDict("deposit").get<wordRes>(
                                         "patches"),
                                     false)
                           .sortedToc());
}

struct BaffleSplitter
{
    BaffleSplitter()
    {
        const fileName folder = getEnv("FOAM_CASE");
        if (Pstream::parRun() || functionObject::postProcess
            || !(programIsSolver()
                 || getEnv("FOAM_EXECUTABLE") == "decomposePar")
            || !isFile(folder / "constant/firesideProperties"))
        {
            return;
        }
        const bool threw = FatalError.throwExceptions(true);
        const bool threwIO = FatalIOError.throwExceptions(true);
        try
        {
            splitBafflesOfCase(folder);
        }
        catch (const error&)
        {
            // The solver reads the same files next, and says what is wrong.
        }
        FatalError.throwExceptions(threw);
        FatalIOError.throwExceptions(threwIO);
    }
};

const BaffleSplitter baffleSplitter;

} // namespace

void refuseJoinedBaffles(const WallSurface& surface, const Input& input)
{
    const polyMesh& mesh = surface.mesh();
    const labelHashSet joined(joinedFaces(mesh, surface.patches()));
    for (const label patchi : surface.patches())
    {
        const polyPatch& patch = mesh.boundaryMesh()[patchi];
        label count = 0;
        for (const label facei : patch.range())
        {
            count += joined.found(facei);
        }

        // A face at a corner may have all of its points on the rim.
        if (4 * returnReduce(count, sumOp<label>())
            > returnReduce(patch.size(), sumOp<label>()))
        {
            input.refuse(
                "patches",
                "has the baffle '" + patch.name()
                    + "', whose two sides share their points and cannot grow. "
                      "Run 'mergeOrSplitBaffles -split -overwrite' on the "
                      "whole case, and decompose it anew. A baffle must be at "
                      "least two faces wide");
        }
    }
}

} // namespace Foam::fireside
