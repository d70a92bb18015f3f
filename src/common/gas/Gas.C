// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "common/gas/Gas.H"

#include "common/gas/IsothermalGas.H"
#include "common/numerics/ranks.H"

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
            << " buoyantSimpleFoam. Fume and ash parcels also run in simpleFoam"
            << " and pimpleFoam." << exit(FatalIOError);
    }
    return *model;
}

} // namespace

Gas::Gas(const fvMesh& mesh, const dictionary& asker)
    : turbulence_(&required<turbulenceModel>(
        mesh, turbulenceModel::propertiesName, asker)),
      compressible_(
          dynamic_cast<const compressible::turbulenceModel*>(turbulence_))
{
    if (compressible_)
    {
        thermo_ = &compressible_->transport();
        rho_ = &compressible_->rho();
        phi_ = &compressible_->alphaRhoPhi();
        return;
    }
    const IsothermalGas& isothermal = IsothermalGas::of(*turbulence_, asker);
    thermo_ = &isothermal.thermo();
    rho_ = &isothermal.rho();
    phi_ = &isothermal.phi();
}

bool Gas::isSteady() const
{
    return fireside::isSteady(mesh(), solvesEnergy() ? thermo().he().name()
                                                     : U().name());
}

bool Gas::isLaminar() const
{
    return turbulence_->get<word>("simulationType") == "laminar";
}

tmp<scalarField> Gas::alphaEff(label patchi) const
{
    return compressible_ ? compressible_->alphaEff(patchi)
                         : thermo_->alphahe(patchi);
}

tmp<scalarField> Gas::kappaEff(label patchi) const
{
    return compressible_ ? compressible_->kappaEff(patchi)
                         : thermo_->kappa(patchi);
}

const fluidThermo& gasThermo(const fvMesh& mesh, const dictionary& asker)
{
    const auto* own = mesh.findObject<fluidThermo>(basicThermo::dictName);
    return own ? *own : Gas(mesh, asker).thermo();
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

bool fixesPressure(const fvPatch& patch)
{
    const fvMesh& mesh = patch.boundaryMesh().mesh();
    const auto* piezometric = mesh.findObject<volScalarField>("p_rgh");
    const volScalarField& p =
        piezometric ? *piezometric : mesh.lookupObject<volScalarField>("p");
    return p.boundaryField()[patch.index()].fixesValue();
}

wordList openPatchNames(const polyBoundaryMesh& patches)
{
    wordList names;
    for (const polyPatch& patch : patches)
    {
        if (isOpen(patch))
        {
            names.append(patch.name());
        }
    }
    return names;
}

scalar gasInflow(const surfaceScalarField& phi)
{
    scalar inflow = 0;
    for (const auto& flux : phi.boundaryField())
    {
        if (isOpen(flux.patch().patch()))
        {
            inflow += sum(max(-flux, scalar(0)));
        }
    }
    return returnReduce(inflow, sumOp<scalar>());
}

scalarField netInflows(const surfaceScalarField& phi)
{
    const polyBoundaryMesh& patches = phi.mesh().boundaryMesh();
    scalarField inflows(patches.nNonProcessor(), Zero);
    forAll(inflows, patchi)
    {
        inflows[patchi] =
            isOpen(patches[patchi]) ? -sum(phi.boundaryField()[patchi]) : 0;
    }
    sumOverRanks(inflows);
    inflows *= pos(mag(inflows) - 1e-9 * max(mag(inflows)));
    inflows.resize(patches.size(), 0);
    return inflows;
}

ITstream* findScheme(const fvMesh& mesh, const word& group,
                     const wordList& names)
{
    const dictionary* schemes = mesh.schemesDict().findDict(group);
    for (const word& name : names)
    {
        if (schemes && schemes->found(name))
        {
            ITstream& scheme = schemes->lookup(name);
            return mentions(scheme, "none") ? nullptr : &scheme;
        }
    }
    return nullptr;
}

bool mentions(const ITstream& scheme, const word& part)
{
    return scheme.found(token(part));
}

bool isSteady(const fvMesh& mesh, const word& energyName)
{
    const ITstream* scheme =
        findScheme(mesh, "ddtSchemes",
                   {word("ddt(rho," + energyName + ')'),
                    word("ddt(" + energyName + ')'), "default"});
    return !scheme || mentions(*scheme, "steadyState")
           || mentions(*scheme, "localEuler");
}

} // namespace Foam::fireside
