// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "common/numerics/CarriedField.H"

#include "common/gas/Gas.H"
#include "common/numerics/convergence.H"
#include "common/numerics/scratchFields.H"

#include <inletOutletFvPatchFields.H>
#include <upwind.H>

namespace Foam::fireside
{

namespace
{

dictionary solverControls(const fvMesh& mesh, const word& name, bool steady)
{
    const dictionary& given = mesh.solutionDict().subDict("solvers");
    if (given.found(name, keyType::LITERAL))
    {
        return given.subDict(name);
    }
    // In a transient run what is left of the residual is lost mass.
    return dictionary(IStringStream(
        string("solver smoothSolver; smoother symGaussSeidel; minIter 1;")
        + (steady ? "tolerance 1e-12; relTol 0.1; maxIter 10;"
                  : "tolerance 1e-9; relTol 0; maxIter 1000;"))());
}

} // namespace

CarriedField::CarriedField(const fvMesh& mesh, const word& name,
                           const dimensionSet& dimensions, word limiter,
                           bool steady)
    : volScalarField(IOobject(name, mesh.time().timeName(), mesh,
                              IOobject::READ_IF_PRESENT, IOobject::AUTO_WRITE),
                     mesh, dimensionedScalar(dimensions, Zero),
                     zeroGradientFvPatchScalarField::typeName),
      limiter_(std::move(limiter)),
      controls_(solverControls(mesh, name, steady))
{
    if (typeHeaderOk<volScalarField>(true))
    {
        const volScalarField& asField = *this;
        const bool fraction = dimensions == dimless;
        // A user's own solver can leave a trace below zero.
        const scalar highest = Foam::max(asField).value();
        if (this->dimensions() != dimensions
            || Foam::min(asField).value() < -1e-6 * highest
            || (fraction && highest > 1))
        {
            FatalIOError(FUNCTION_NAME, __FILE__, __LINE__, objectPath())
                << "The field " << name << " must have the dimensions "
                << dimensions << ", and values "
                << (fraction ? "from 0 to 1." : "of 0 or more.")
                << exit(FatalIOError);
        }
        primitiveFieldRef() = Foam::max(primitiveField(), scalar(0));
        return;
    }
    for (const fvPatch& patch : mesh.boundary())
    {
        if (isOpen(patch.patch()))
        {
            auto* open = new inletOutletFvPatchScalarField(patch, *this);
            *open == 0;
            boundaryFieldRef().set(patch.index(), open);
        }
    }
}

tmp<surfaceScalarField>
CarriedField::limited(const surfaceScalarField& flux) const
{
    if (limiter_.empty())
    {
        return flux;
    }
    tmp<surfaceScalarField> scaled(
        new surfaceScalarField(name() + ":flux", flux));
    forFaces(
        scaled.ref(),
        [](scalar phi, scalar face, scalar cell)
        {
            return cell > 1e-100
                       ? phi * Foam::min(Foam::max(face, scalar(0)), 2 * cell)
                             / cell
                       : phi;
        },
        flux,
        surfaceInterpolationScheme<scalar>::New(mesh(), flux,
                                                IStringStream(limiter_)())()
            .interpolate(*this)(),
        upwind<scalar>(mesh(), flux).interpolate(*this)());
    return scaled;
}

void CarriedField::assemble(const surfaceScalarField& flux,
                            const surfaceScalarField& conductance)
{
    transport_.emplace(*this, limited(flux)(), conductance);
}

surfaceScalarField CarriedField::faceFlows() const
{
    surfaceScalarField flows(
        faceField(mesh(), name() + ":flows", transport_->dimensions()));
    flows.setOriented();
    flows.primitiveFieldRef() = transport_->faceH(primitiveField());
    forAll(boundaryField(), patchi)
    {
        flows.boundaryFieldRef()[patchi] == outflow(patchi);
    }
    return flows;
}

scalarField CarriedField::gain() const
{
    const fvScalarMatrix& matrix = *transport_;
    scalarField gain(matrix.lduMatrix::H(primitiveField())
                     - matrix.diag() * primitiveField());
    forAll(boundaryField(), patchi)
    {
        const labelUList& cells = mesh().boundary()[patchi].faceCells();
        const scalarField out(outflow(patchi));
        forAll(out, facei)
        {
            gain[cells[facei]] -= out[facei];
        }
    }
    gain /= mesh().V().field();
    return gain;
}

scalarField CarriedField::solve(const Passage& passage,
                                const UList<physics::Decay>& decays)
{
    fvScalarMatrix& matrix = *transport_;
    scalarField& diagonal = matrix.diag();
    scalarField& source = matrix.source();
    const scalarField& V = mesh().V();
    const scalarField& Y = primitiveField();

    // What is lost is known but for its part in the new value.
    scalarField lost(Y.size(), Zero);
    scalarField lossRate(Y.size());
    if (passage.steady)
    {
        // Until the flow has converged, more may enter a cell than leaves it.
        // Such a cell keeps some of its last value.
        scalarField surplus(matrix.lduMatrix::H1() - diagonal);
        forAll(boundaryField(), patchi)
        {
            const labelUList& cells = mesh().boundary()[patchi].faceCells();
            const bool coupled = boundaryField()[patchi].coupled();
            forAll(cells, facei)
            {
                surplus[cells[facei]] +=
                    (coupled ? matrix.boundaryCoeffs()[patchi][facei] : 0)
                    - matrix.internalCoeffs()[patchi][facei];
            }
        }
        forAll(Y, i)
        {
            constexpr scalar trace = 1e-9; // 1/s, lest a still cell be singular
            const scalar kept = Foam::max(surplus[i], scalar(0))
                                + trace * passage.rho[i] * V[i];
            lossRate[i] = decays[i].z * passage.rho[i];
            diagonal[i] += lossRate[i] * V[i] + kept;
            source[i] += decays[i].supplied * V[i] + kept * Y[i];
        }
        matrix.relax();
    }
    else
    {
        const scalar rate = 1 / passage.time;
        forAll(Y, i)
        {
            const auto [supplied, z] = decays[i];
            const scalar weight = physics::oldWeight(z);
            const scalar old = passage.oldRho[i] * Y[i];
            lost[i] = rate * (1 - weight) * old;
            lossRate[i] = rate * (weight - 1 + z) * passage.rho[i];
            diagonal[i] += rate * V[i] * (weight + z) * passage.rho[i];
            source[i] += rate * V[i] * (weight * old + supplied);
        }
    }
    lastSolve_ = matrix.solve(controls_);
    if (!passage.steady || !std::isfinite(lastSolve_.finalResidual()))
    {
        checkSolve(lastSolve_, name(), Y);
    }
    lost += lossRate * Y;
    return lost;
}

void CarriedField::checkSettled() const
{
    constexpr scalar settled = 1e-4;
    if (lastSolve_.finalResidual() > settled
        && fellShort(lastSolve_, primitiveField()))
    {
        warnUnconverged(
            name(), lastSolve_.nIterations(), lastSolve_.finalResidual(),
            "The run ends before this field is steady. Let it go on.");
    }
}

} // namespace Foam::fireside
