// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "Transfer.H"

#include "common/input/commandLine.H"

#include <IOobjectList.H>
#include <directFvPatchFieldMapper.H>
#include <passiveParticleCloud.H>

#include <algorithm>

namespace Foam::fireside
{

Transfer::Transfer(const fvMesh& from, const fvMesh& to,
                   const std::optional<pointField>& surface)
    : meshes_(from, to, surface ? *surface : from.points()),
      from_(from),
      to_(to),
      isAtSurface_(surface.has_value()),
      stretches_(to.boundary().size()),
      massFactors_(stretches_.size(), scalar(1)),
      massRemnants_(stretches_.size(), Zero)
{
    measureStretches(surface ? *surface : from.points());
    matchMass();
}

void Transfer::measureStretches(const pointField& points)
{
    forAll(stretches_, patchi)
    {
        const polyPatch& old = from_.boundaryMesh()[meshes_.patches[patchi]];
        for (const label i : meshes_.faces[patchi])
        {
            // A face in a crease shrinks to nothing, and its mass goes to all.
            stretches_[patchi].append(std::clamp(
                old[i].mag(points) / old[i].mag(from_.points()), 0.5, 2.0));
        }
    }
}

scalarList Transfer::wantedMasses(const volScalarField& mass) const
{
    scalarList wanted(to_.boundary().size(), Zero);
    for (const fvPatchScalarField& old : mass.boundaryField())
    {
        const word& name = old.patch().name();
        const scalar own = sum(old * old.patch().magSf());
        label heir = to_.boundaryMesh().findPatchID(name);
        if (own > 0 && (heir < 0 || to_.boundary()[heir].size() == 0))
        {
            if (!isAtSurface_)
            {
                fail("The new mesh does not follow the deposit on " + name
                     + ": it has no faces there.");
            }
            scalar least = GREAT;
            for (const fvPatch& patch : to_.boundary())
            {
                const scalar distance =
                    min(mag(patch.Cf() - average(old.patch().Cf())));
                if (distance < least
                    && max(mass.boundaryField()[meshes_.patches[patch.index()]])
                           > 0)
                {
                    least = distance;
                    heir = patch.index();
                }
            }
            Info << "Warning: The deposit has buried " << name
                 << ", whose mass now counts as that of "
                 << to_.boundary()[heir].name() << '.' << nl;
        }
        if (own > 0)
        {
            wanted[heir] += own;
        }
    }
    return wanted;
}

void Transfer::matchMass()
{
    const volScalarField mass(IOobject("depositMass", from_.time().timeName(),
                                       from_, IOobject::MUST_READ),
                              from_);
    const scalarList wanted(wantedMasses(mass));
    for (const fvPatch& patch : to_.boundary())
    {
        const label patchi = patch.index();
        if (wanted[patchi] <= 0)
        {
            continue;
        }
        const scalar found =
            sum(scalarField(mass.boundaryField()[meshes_.patches[patchi]],
                            meshes_.faces[patchi])
                / stretches_[patchi] * patch.magSf());
        if (!isAtSurface_ && mag(found / wanted[patchi] - 1) > 0.25)
        {
            fail("The new mesh does not follow the deposit on " + patch.name()
                 + ": it has room for " + name(found / wanted[patchi])
                 + " times its mass.");
        }
        if (found <= 0)
        {
            massRemnants_[patchi] = wanted[patchi] / sum(patch.magSf());
            continue;
        }
        massFactors_[patchi] = wanted[patchi] / found;
        Info << "The deposit on " << patch.name() << " is scaled by "
             << massFactors_[patchi] << " to keep its " << wanted[patchi]
             << " kg." << nl;
    }
}

void Transfer::adjust(const word& name, fvPatchScalarField& values) const
{
    const label patchi = values.patch().index();
    scalarField& own = values;
    const scalarField& stretch = stretches_[patchi];
    if (name == "depositMass")
    {
        own = own / stretch * massFactors_[patchi] + massRemnants_[patchi];
    }
    else if (name == "depositUnmeshed")
    {
        own *= isAtSurface_ ? 0 : massFactors_[patchi];
    }
    else if (name == "depositResistance")
    {
        own *= stretch;
    }
    else if (name.starts_with("depositTrend_"))
    {
        own /= stretch;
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
        field.primitiveFieldRef() =
            Field<Type>(old.primitiveField(), meshes_.cells);
        auto& boundary = field.boundaryFieldRef();
        forAll(boundary, patchi)
        {
            boundary.set(patchi,
                         fvPatchField<Type>::New(
                             old.boundaryField()[meshes_.patches[patchi]],
                             to_.boundary()[patchi], field,
                             directFvPatchFieldMapper(meshes_.faces[patchi])));
            if constexpr (std::is_same_v<Type, scalar>)
            {
                adjust(name, boundary[patchi]);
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
