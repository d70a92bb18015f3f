// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "common/Gas.H"

#include <uniformDimensionedFields.H>
#include <wallPolyPatch.H>

namespace Foam::fireside
{

namespace
{

template<class Model>
const Model& required(const fvMesh& mesh, const word& name,
                      const dictionary& asker)
{
    const auto* model = mesh.findObject<Model>(name);
    if (!model)
    {
        FatalIOErrorInFunction(asker)
            << "This needs a gas with " << name << ", which the solver lacks."
            << nl << "Use a compressible solver, such as rhoPimpleFoam or"
            << " buoyantSimpleFoam." << exit(FatalIOError);
    }
    return *model;
}

} // namespace

const fluidThermo& gasThermo(const fvMesh& mesh, const dictionary& asker)
{
    return required<fluidThermo>(mesh, basicThermo::dictName, asker);
}

const compressible::turbulenceModel& gasTurbulence(const fvMesh& mesh,
                                                   const dictionary& asker)
{
    return required<compressible::turbulenceModel>(
        mesh, turbulenceModel::propertiesName, asker);
}

vector gravity(const Time& time)
{
    IOobject file("g", time.constant(), time, IOobject::MUST_READ,
                  IOobject::NO_WRITE, false);
    return file.typeHeaderOk<uniformDimensionedVectorField>(true)
               ? uniformDimensionedVectorField(file).value()
               : vector::zero;
}

bool isOpen(const polyPatch& patch)
{
    return !patch.coupled() && !isA<wallPolyPatch>(patch)
           && !polyPatch::constraintType(patch.type());
}

bool isSteady(const fvMesh& mesh, const word& energyName)
{
    for (const token& part : mesh.ddtScheme("ddt(rho," + energyName + ')'))
    {
        if (part.isWord()
            && (part.wordToken() == "steadyState"
                || part.wordToken() == "localEuler"))
        {
            return true;
        }
    }
    return false;
}

} // namespace Foam::fireside
