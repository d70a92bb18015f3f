// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "Transfer.H"

#include "common/commandLine.H"

#include <IOobjectList.H>
#include <directFvPatchFieldMapper.H>
#include <indexedOctree.H>
#include <passiveParticleCloud.H>
#include <treeDataFace.H>
#include <volFields.H>

namespace Foam::fireside
{

namespace
{

//- The cell that holds a point, or else the nearest
label cellAt(const meshSearch& search, const point& place)
{
    const label celli = search.findCell(place);
    return celli >= 0 ? celli : search.findNearestCell(place);
}

} // namespace

Transfer::Transfer(const fvMesh& from, const fvMesh& to)
    : from_(from),
      to_(to),
      cells_(to.nCells()),
      patches_(to.boundary().size()),
      faces_(patches_.size()),
      massFactors_(patches_.size(), scalar(1))
{
    const meshSearch search(from, polyMesh::FACE_PLANES);
    forAll(cells_, celli)
    {
        cells_[celli] = cellAt(search, to.cellCentres()[celli]);
    }
    matchFaces();
    matchMass();
}

void Transfer::matchFaces()
{
    treeBoundBox bounds(from_.bounds());
    bounds.inflate(0.0137); // no face of a regular mesh is on a branch's side
    for (const fvPatch& patch : to_.boundary())
    {
        const label old = patches_[patch.index()] =
            from_.boundaryMesh().findPatchID(patch.name());
        if (old < 0 || from_.boundary()[old].type() != patch.type()
            || (patch.size() > 0 && from_.boundary()[old].size() == 0))
        {
            fail("The new mesh has the " + patch.type() + " patch "
                 + patch.name() + ", and the old one has none like it.");
        }
        labelList& faces = faces_[patch.index()];
        faces.setSize(patch.size());
        if (!faces.empty())
        {
            const indexedOctree<treeDataFace> tree(
                treeDataFace(false, from_.boundaryMesh()[old]), bounds, 10, 10,
                3);
            forAll(faces, i)
            {
                faces[i] = tree.findNearest(patch.Cf()[i], GREAT).index();
            }
        }
    }
}

void Transfer::matchMass()
{
    const volScalarField mass(IOobject("depositMass", from_.time().timeName(),
                                       from_, IOobject::MUST_READ),
                              from_);
    for (const fvPatchScalarField& old : mass.boundaryField())
    {
        const scalar wanted = sum(old * old.patch().magSf());
        const label patchi = to_.boundaryMesh().findPatchID(old.patch().name());
        if (wanted <= 0)
        {
            continue;
        }
        const scalar found = patchi < 0 ? 0
                                        : sum(scalarField(old, faces_[patchi])
                                              * to_.boundary()[patchi].magSf());
        if (mag(found / wanted - 1) > 0.25)
        {
            fail("The new mesh does not follow the deposit on "
                 + old.patch().name() + ": it has room for "
                 + name(found / wanted) + " times its mass.");
        }
        massFactors_[patchi] = wanted / found;
        Info << "The deposit on " << old.patch().name() << " is scaled by "
             << massFactors_[patchi] << " to keep its " << wanted << " kg."
             << nl;
    }
}

template<class Type>
void Transfer::mapFields() const
{
    using VolField = GeometricField<Type, fvPatchField, volMesh>;
    const IOobjectList objects(from_, from_.time().timeName());
    for (const word& name : objects.sortedNames<VolField>())
    {
        if (name.ends_with("_0"))
        {
            continue;
        }
        const VolField old(*objects[name], from_, false);
        VolField field(IOobject(name, to_.time().timeName(), to_), to_,
                       dimensioned<Type>(old.dimensions(), Zero));
        field.primitiveFieldRef() = Field<Type>(old.primitiveField(), cells_);
        auto& boundary = field.boundaryFieldRef();
        forAll(boundary, patchi)
        {
            boundary.set(patchi, fvPatchField<Type>::New(
                                     old.boundaryField()[patches_[patchi]],
                                     to_.boundary()[patchi], field,
                                     directFvPatchFieldMapper(faces_[patchi])));
            if ((name == "depositMass" || name == "depositUnmeshed")
                && massFactors_[patchi] != 1)
            {
                boundary[patchi] *= massFactors_[patchi];
            }
        }
        field.write();
    }
}

void Transfer::mapCloud(const word& name) const
{
    const passiveParticleCloud old(from_, name, false);
    passiveParticleCloud moved(to_, name, false); // there is none to read
    const meshSearch search(to_);
    for (const passiveParticle& parcel : old)
    {
        // One that is just outside the new walls starts from the nearest cell.
        const point place = parcel.position();
        const label celli = cellAt(search, place);
        moved.addParticle(new passiveParticle(
            to_,
            to_.pointInCell(place, celli) ? place : to_.cellCentres()[celli],
            celli));
    }
    moved.write();

    // The parcels keep their order, so their other files stay as they are.
    const fileName source = from_.time().timePath() / cloud::prefix / name;
    const fileName target = to_.time().timePath() / cloud::prefix / name;
    for (const fileName& file : readDir(source, fileName::FILE, false))
    {
        if (file.lessExt() != "positions" && file.lessExt() != "coordinates")
        {
            mkDir(target);
            cp(source / file, target / file);
        }
    }
    Info << "Carried over " << moved.size() << " parcels of " << name << '.'
         << nl;
}

void Transfer::write() const
{
    mapFields<scalar>();
    mapFields<vector>();
    mapFields<sphericalTensor>();
    mapFields<symmTensor>();
    mapFields<tensor>();
    for (const fileName& name :
         readDir(from_.time().timePath() / cloud::prefix, fileName::DIRECTORY))
    {
        mapCloud(name);
    }
}

} // namespace Foam::fireside
