// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include <surfaceFields.H>
#include <volFields.H>
#include <zeroGradientFvPatchFields.H>

namespace Foam::fireside
{

//- A cell field of zeros, with no gradient at the boundaries
inline volScalarField cellField(const fvMesh& mesh, const word& name)
{
    return volScalarField(IOobject(name, mesh.time().timeName(), mesh,
                                   IOobject::NO_READ, IOobject::NO_WRITE,
                                   false),
                          mesh, dimensionedScalar(dimless, Zero),
                          zeroGradientFvPatchScalarField::typeName);
}

//- Write these values of the cells as a field of the present time
template<class Type>
void writeCells(const fvMesh& mesh, const word& name,
                const dimensionSet& dimensions, const Field<Type>& values)
{
    GeometricField<Type, fvPatchField, volMesh> field(
        IOobject(name, mesh.time().timeName(), mesh, IOobject::NO_READ,
                 IOobject::NO_WRITE, false),
        mesh, dimensioned<Type>(dimensions, Zero),
        zeroGradientFvPatchField<Type>::typeName);
    field.primitiveFieldRef() = values;
    field.correctBoundaryConditions();
    field.write();
}

//- A face field of zeros
inline surfaceScalarField faceField(const fvMesh& mesh, const word& name,
                                    const dimensionSet& dimensions)
{
    return surfaceScalarField(IOobject(name, mesh.time().timeName(), mesh,
                                       IOobject::NO_READ, IOobject::NO_WRITE,
                                       false),
                              mesh, dimensionedScalar(dimensions, Zero));
}

//- Set each face of a field to a function of other fields at that face
template<class Function, class... Fields>
void forFaces(surfaceScalarField& result, const Function& function,
              const Fields&... fields)
{
    const auto fill = [&](scalarField& values, const auto&... parts)
    {
        forAll(values, i)
        {
            values[i] = function(parts[i]...);
        }
    };
    fill(result.primitiveFieldRef(), fields.primitiveField()...);
    auto& boundary = result.boundaryFieldRef();
    forAll(boundary, patchi)
    {
        fill(boundary[patchi], fields.boundaryField()[patchi]...);
    }
}

} // namespace Foam::fireside
