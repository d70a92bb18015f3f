// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "fume/MassBalance.H"

#include "common/numerics/scratchFields.H"
#include "fume/FumeSettings.H"
#include "fume/solveConserving.H"

namespace Foam::fireside
{

namespace
{

//- Walls and open patches are dealt with face by face
surfaceScalarField withinDomain(surfaceScalarField field)
{
    for (auto& patch : field.boundaryFieldRef())
    {
        if (!patch.coupled())
        {
            patch == 0;
        }
    }
    return field;
}

dictionary solverControls(const fvMesh& mesh, const word& name, bool steady)
{
    const dictionary& given = mesh.solutionDict().subDict("solvers");
    if (given.found(name, keyType::LITERAL))
    {
        return given.subDict(name);
    }
    // In a steady wake the fume goes round and round, which can make DILU alone
    // break down. Multigrid needs some cells on every rank.
    const std::string preconditioner =
        steady && returnReduce(mesh.nCells(), minOp<label>()) > 1000
            ? "{ preconditioner GAMG; smoother DILU; nVcycles 1; }"
            : "DILU;";

    // Tight, since what is left of the residual is lost mass.
    return dictionary(
        IStringStream("solver PBiCGStab; tolerance 1e-8; relTol 0; "
                      "maxIter 200; preconditioner "
                      + preconditioner)());
}

} // namespace

// The mass in a cell carries over, whatever the gas's density has done. A
// steady cell keeps a trace of it, lest one without flow be singular.
MassBalance::MassBalance(const volScalarField& concentration,
                         const Carrier& gas, bool steady)
    : gas_(gas),
      steady_(steady),
      storage_(steady
                   ? scalarField(1e-9 * gas.mu.primitiveField()
                                 * cbrt(gas.mesh.V().field()))
                   : scalarField(gas.rho.primitiveField() * gas.mesh.V().field()
                                 / gas.mesh.time().deltaTValue())),
      time(steady ? 1 : gas.mesh.time().deltaTValue()),
      Y(cellField(gas.mesh, concentration.name() + ":Y")),
      sink(Y.size(), Zero),
      source(sink)
{
    Y.primitiveFieldRef() =
        concentration.primitiveField() / gas.rho.primitiveField();
    Y.correctBoundaryConditions();
    stored_ = storage_ * Y.primitiveField();
    if (gas.mesh.moving() && !steady)
    {
        stored_ *= gas.mesh.V0().field() / gas.mesh.V().field();
    }
}

TransportMatrix MassBalance::equation(const surfaceScalarField& flux,
                                      const surfaceScalarField& diffusion,
                                      const string& scheme) const
{
    const surfaceScalarField inner(withinDomain(flux));
    const bool isUpwind = scheme == "Gauss upwind";
    TransportMatrix matrix(
        Y,
        isUpwind ? inner : faceField(gas_.mesh, "fume:none", flux.dimensions()),
        withinDomain(faceConductance(diffusion)));
    if (!isUpwind)
    {
        matrix += convection(inner, scheme)().fvmDiv(inner, Y);
    }
    matrix.diag() += storage_ + sink;
    matrix.source() += stored_ + source;
    return matrix;
}

void MassBalance::startFrom(scalar guess)
{
    if (steady_ && gMax(Y.primitiveField()) == 0)
    {
        Y.primitiveFieldRef() = returnReduce(guess, maxOp<scalar>());
        Y.correctBoundaryConditions();
    }
}

void MassBalance::solve(TransportMatrix& matrix, const word& name) const
{
    solveConserving(matrix, solverControls(gas_.mesh, name, steady_), name);
}

scalar MassBalance::gain() const
{
    return time * sum(storage_ * Y.primitiveField() - stored_);
}

void MassBalance::storeIn(volScalarField& concentration) const
{
    concentration.primitiveFieldRef() =
        gas_.rho.primitiveField() * Y.primitiveField();
    concentration.correctBoundaryConditions();
}

Concentration::Concentration(const fvMesh& mesh, const word& name,
                             scalar initial, const dictionary& asker)
    : volScalarField(IOobject(name, mesh.time().timeName(), mesh,
                              IOobject::READ_IF_PRESENT, IOobject::AUTO_WRITE),
                     mesh, dimensionedScalar(name, dimDensity, initial),
                     zeroGradientFvPatchScalarField::typeName)
{
    for (const auto& patch : boundaryField())
    {
        if (patch.fixesValue())
        {
            FatalIOErrorInFunction(asker)
                << "The field " << name << " fixes its value on "
                << patch.patch().name() << ", which would have no effect." << nl
                << "Make it zeroGradient, and give the concentration under"
                << " 'inlets'." << exit(FatalIOError);
        }
    }
}

} // namespace Foam::fireside
