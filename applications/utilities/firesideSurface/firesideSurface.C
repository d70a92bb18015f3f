// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Writes the deposit's surface as STL or VTK.

#include "common/input/commandLine.H"
#include "common/output/version.H"
#include "deposit/walls/WallSurface.H"
#include "physics/deposit/shell.H"

#include <indirectPrimitivePatch.H>
#include <timeSelector.H>
#include <triFace.H>

#include <fstream>

using namespace Foam;
using namespace Foam::fireside;

namespace
{

scalarField onWalls(const WallSurface& surface, const word& name)
{
    const fvMesh& mesh = surface.mesh();
    return surface.gather(volScalarField(
        IOobject(name, mesh.time().timeName(), mesh, IOobject::MUST_READ),
        mesh));
}

//- With the deposit that the mesh has not made room for
pointField surfacePoints(const WallSurface& surface)
{
    scalarField thickness(onWalls(surface, "depositUnmeshed"));
    const scalarField curvatures(surface.curvatures());
    forAll(thickness, i)
    {
        thickness[i] = physics::shellThickness(max(thickness[i], scalar(0)),
                                               curvatures[i]);
    }
    return pointField(surface.mesh().points()
                      + surface.meanAtPoints(thickness)
                            * surface.pointNormals());
}

std::ostream& operator<<(std::ostream& file, const vector& v)
{
    return file << v.x() << ' ' << v.y() << ' ' << v.z() << '\n';
}

//- A solid for each patch, with its normals into the gas
void writeStl(std::ostream& file, const WallSurface& surface,
              const pointField& points)
{
    for (const label patchi : surface.patches())
    {
        const polyPatch& patch = surface.mesh().boundaryMesh()[patchi];
        file << "solid " << patch.name() << '\n';
        for (const face& corners : patch)
        {
            for (label k = 2; k < corners.size(); ++k)
            {
                const triFace part(corners[0], corners[k], corners[k - 1]);
                file << "facet normal " << part.unitNormal(points)
                     << "outer loop\n";
                for (const label pointi : part)
                {
                    file << "vertex " << points[pointi];
                }
                file << "endloop\nendfacet\n";
            }
        }
        file << "endsolid " << patch.name() << '\n';
    }
}

void writeVtk(std::ostream& file, const WallSurface& surface,
              const pointField& points)
{
    const indirectPrimitivePatch patch(
        IndirectList<face>(surface.mesh().faces(), surface.faces()), points);
    file << "# vtk DataFile Version 2.0\nThe deposit's surface\nASCII\nDATASET "
            "POLYDATA\nPOINTS "
         << patch.nPoints() << " double\n";
    for (const point& place : patch.localPoints())
    {
        file << place;
    }
    label numbers = 0;
    for (const face& corners : patch.localFaces())
    {
        numbers += corners.size() + 1;
    }
    file << "POLYGONS " << patch.size() << ' ' << numbers << '\n';
    for (const face& corners : patch.localFaces())
    {
        file << corners.size();
        for (const label pointi : corners.reverseFace())
        {
            file << ' ' << pointi;
        }
        file << '\n';
    }
    file << "CELL_DATA " << patch.size() << "\nFIELD deposit 3\n";
    for (const char* name :
         {"depositThickness", "depositMass", "depositResistance"})
    {
        file << name << " 1 " << patch.size() << " double\n";
        for (const scalar value : onWalls(surface, name))
        {
            file << value << '\n';
        }
    }
}

} // namespace

int main(int argc, char* argv[])
{
    answerVersion(argc, argv);
    argList::addNote(
        "Write the deposit's surface at each time, or those chosen, as "
        "postProcessing/depositSurfaces/cycle<number>.<format>.");
    argList::noParallel();
    argList::noFunctionObjects();
    timeSelector::addOptions(false);
    argList::addOption("format", "stl|vtk",
                       "The default is vtk, which also has the thickness");
    argList::addOption("mesh", "file",
                       "Write the mesh's walls of the last of the times to "
                       "this file instead, as a mesher needs them");
    const argList args(argc, argv);
    Time time(Time::controlDictName, args);
    const dictionary options = entriesFrom(args, {"format"});
    const word format = args.found("format")
                            ? Input(options).choice("format", {"stl", "vtk"})
                            : word("vtk");

    label written = 0;
    for (const instant& chosen : timeSelector::select0(time, args))
    {
        time.setTime(chosen, 0);
        IOobject stored("depositState", time.timeName(), "uniform", time,
                        IOobject::MUST_READ);
        if (!stored.typeHeaderOk<IOdictionary>(false))
        {
            continue;
        }
        const IOdictionary state(stored);
        const fvMesh mesh(IOobject(fvMesh::defaultRegion, time.timeName(), time,
                                   IOobject::MUST_READ));
        const WallSurface surface(mesh,
                                  mesh.boundaryMesh()
                                      .patchSet(state.get<wordRes>("patches"))
                                      .sortedToc());
        const fileName path = args.getOrDefault<fileName>(
            "mesh",
            time.path() / "postProcessing/depositSurfaces"
                / ("cycle" + name(state.subDict("clock").get<label>("cycle"))
                   + '.' + format));
        mkDir(path.path());
        std::ofstream file(path);
        file.precision(12);
        (format == "stl" ? writeStl : writeVtk)(
            file, surface,
            args.found("mesh") ? mesh.points() : surfacePoints(surface));
        if (!file.flush())
        {
            fail("Could not write " + path + '.');
        }
        Info << "Wrote " << path << endl;
        ++written;
    }
    if (written == 0)
    {
        fail("None of the times has a deposit. Is the case reconstructed?");
    }
    return 0;
}
