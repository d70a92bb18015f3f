// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "zones.H"

#include "Correspondence.H"

#include <IOobjectList.H>
#include <cellSet.H>
#include <faceSet.H>
#include <triSurfaceSearch.H>

namespace Foam::fireside
{

namespace
{

labelList cellsOf(const Correspondence& meshes, const labelUList& old)
{
    const bitSet chosen(meshes.from.nCells(), old);
    DynamicList<label> cells;
    forAll(meshes.cells, celli)
    {
        if (chosen.test(meshes.cells[celli]))
        {
            cells.append(celli);
        }
    }
    return labelList(std::move(cells));
}

struct OrientedFaces
{
    DynamicList<label> faces;
    DynamicList<bool> flips;

    void append(label facei, bool flip)
    {
        faces.append(facei);
        flips.append(flip);
    }
};

//- The new faces between cells whose centres lie on opposite sides of the old
//  ones. So no gas gets past them uncounted.
void addInnerFaces(const Correspondence& meshes, const Map<bool>& old,
                   OrientedFaces& found)
{
    const fvMesh& to = meshes.to;
    DynamicList<label> inner;
    for (const label facei : old.sortedToc())
    {
        if (meshes.from.isInternalFace(facei))
        {
            inner.append(facei);
        }
    }
    if (inner.empty())
    {
        return;
    }
    const triSurface surface(
        triangulated(meshes.from.faces(), inner, meshes.from.points()));

    // On a regular mesh the lines would run through the triangles' edges.
    const pointField centres(to.cellCentres()
                             + 1e-3 * cbrt(min(to.cellVolumes()))
                                   * vector(0.31, 0.57, 0.76));
    const pointField starts(centres, to.owner());
    const pointField ends(centres, to.neighbour());
    List<List<pointIndexHit>> hits;
    triSurfaceSearch(surface).findLineAll(starts, ends, hits);
    forAll(hits, facei)
    {
        label crossings = 0;
        for (const pointIndexHit& hit : hits[facei])
        {
            const bool isAlong = (surface.faceNormals()[hit.index()]
                                  & (ends[facei] - starts[facei]))
                                 > 0;
            crossings +=
                isAlong != old[inner[surface[hit.index()].region()]] ? 1 : -1;
        }
        if (crossings != 0)
        {
            found.append(facei, crossings < 0);
        }
    }
}

//- A set has no flips
OrientedFaces facesOf(const Correspondence& meshes, const labelUList& faces,
                      const boolUList& flips = {})
{
    Map<bool> old;
    forAll(faces, i)
    {
        old.set(faces[i], !flips.empty() && flips[i]);
    }
    OrientedFaces found;
    addInnerFaces(meshes, old, found);
    forAll(meshes.faces, patchi)
    {
        const label start =
            meshes.from.boundaryMesh()[meshes.patches[patchi]].start();
        forAll(meshes.faces[patchi], i)
        {
            const label before = start + meshes.faces[patchi][i];
            if (old.found(before))
            {
                found.append(meshes.to.boundaryMesh()[patchi].start() + i,
                             old[before]);
            }
        }
    }
    return found;
}

template<class Zones, class Zone>
void addZone(Zones& zones, Zone* zone, label sizeBefore)
{
    if (zone->empty() && sizeBefore > 0)
    {
        Info << "Warning: The zone " << zone->name()
             << " is empty in the new mesh. It lies within the deposit, or "
                "between cells."
             << nl;
    }
    zones.clearAddressing();
    zones.setSize(zones.size() + 1);
    zones.set(zones.size() - 1, zone);
    zones.instance() = zones.time().constant();
    zones.write();
}

template<class Set, class Carry>
void carrySets(const Correspondence& meshes, const Carry& carry)
{
    const fileName folder = fileName(polyMesh::meshSubDir) / "sets";
    const IOobjectList files(meshes.from, meshes.from.facesInstance(), folder);
    for (const word& name : files.sortedNames(Set::typeName))
    {
        Set carried(meshes.to, name,
                    labelHashSet(carry(Set(*files[name]).sortedToc())));
        carried.instance() = meshes.to.facesInstance();
        if (!isFile(carried.objectPath()))
        {
            carried.write();
        }
    }
}

} // namespace

bool hasZones(const fileName& folder)
{
    return isFile(folder / "cellZones") || isFile(folder / "faceZones")
           || isFile(folder / "pointZones") || isDir(folder / "sets");
}

void carryZones(const fvMesh& from, fvMesh& to)
{
    const Correspondence meshes(from, to, from.points());
    cellZoneMesh& cellZones = to.cellZones();
    for (const cellZone& old : from.cellZones())
    {
        if (cellZones.findZoneID(old.name()) < 0)
        {
            addZone(cellZones,
                    new cellZone(old.name(), cellsOf(meshes, old),
                                 cellZones.size(), cellZones),
                    old.size());
        }
    }
    faceZoneMesh& faceZones = to.faceZones();
    for (const faceZone& old : from.faceZones())
    {
        if (faceZones.findZoneID(old.name()) < 0)
        {
            const OrientedFaces own = facesOf(meshes, old, old.flipMap());
            addZone(faceZones,
                    new faceZone(old.name(), own.faces, own.flips,
                                 faceZones.size(), faceZones),
                    old.size());
        }
    }
    for (const pointZone& old : from.pointZones())
    {
        if (to.pointZones().findZoneID(old.name()) < 0 && !old.empty())
        {
            Info << "Warning: The point zone " << old.name()
                 << " does not carry over to the new mesh." << nl;
        }
    }

    carrySets<cellSet>(meshes, [&](const labelList& cells)
                       { return cellsOf(meshes, cells); });
    carrySets<faceSet>(meshes, [&](const labelList& faces)
                       { return labelList(facesOf(meshes, faces).faces); });
}

} // namespace Foam::fireside
