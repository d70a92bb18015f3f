// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "common/numerics/TransportMatrix.H"

#include "common/numerics/scratchFields.H"

#include <gaussGrad.H>
#include <linear.H>
#include <upwind.H>

#include <algorithm>

namespace Foam::fireside
{

namespace
{

bool isOrthogonal(const fvMesh& mesh)
{
    const vectorField& slants = mesh.nonOrthCorrectionVectors();
    return returnReduce(std::all_of(slants.begin(), slants.end(),
                                    [](const vector& slant)
                                    { return magSqr(slant) < 1e-8; }),
                        andOp<bool>());
}

//- Where the line between two centres is not along their face's normal, their
//  difference misses a part of the diffusion. This is the flux that would carry
//  that part from the upwind cell [kg/s].
surfaceScalarField slantFlux(const volScalarField& present,
                             const surfaceScalarField& conductance)
{
    const fvMesh& mesh = present.mesh();
    volScalarField Y(cellField(mesh, present.name() + ":present"));
    Y.primitiveFieldRef() = present.primitiveField();
    Y.correctBoundaryConditions();

    surfaceScalarField flux(
        faceField(mesh, present.name() + ":slant", conductance.dimensions()));
    forFaces(
        flux,
        [](scalar D, scalar closeness, const vector& slant,
           const vector& gradient)
        { return -D / closeness * (slant & gradient); },
        conductance, mesh.nonOrthDeltaCoeffs(), mesh.nonOrthCorrectionVectors(),
        linearInterpolate(fv::gaussGrad<scalar>::gradf(linearInterpolate(Y)(),
                                                       "fireside:gradY"))());

    // A cell that is all but empty cannot give more than it would by diffusion.
    forFaces(
        flux,
        [](scalar missed, scalar D, scalar upwindY)
        {
            return mag(missed) < D * upwindY ? missed / upwindY
                   : missed == 0             ? 0
                                             : sign(missed) * D;
        },
        flux, conductance, upwind<scalar>(mesh, flux).interpolate(Y)());
    return flux;
}

} // namespace

TransportMatrix::TransportMatrix(const volScalarField& Y,
                                 const surfaceScalarField& flux,
                                 const surfaceScalarField& conductance)
    : fvScalarMatrix(Y, Y.dimensions() * dimMass / dimTime)
{
    // Whichever is asked for second starts as a copy of the other.
    lower() = 0;
    upper() = 0;
    addConvection(flux);
    addDiffusion(conductance);
    if (!isOrthogonal(Y.mesh()))
    {
        addConvection(slantFlux(Y, conductance));
    }
    negSumDiag();
}

TransportMatrix::TransportMatrix(const volScalarField& Y,
                                 const TransportMatrix& first,
                                 const TransportMatrix& second,
                                 const volScalarField& isSecond)
    : fvScalarMatrix(Y, Y.dimensions() * dimMass / dimTime)
{
    const auto blend =
        [](const scalarField& a, const scalarField& b, const scalarField& share)
    { return scalarField((1 - share) * a + share * b); };
    const auto in = [&](const labelUList& cells)
    { return scalarField(isSecond.primitiveField(), cells); };

    // A coefficient goes with the cell whose value it multiplies.
    lower() = blend(first.lower(), second.lower(), in(lduAddr().lowerAddr()));
    upper() = blend(first.upper(), second.upper(), in(lduAddr().upperAddr()));
    diag() = blend(first.diag(), second.diag(), isSecond);
    auto& one = const_cast<TransportMatrix&>(first);
    auto& other = const_cast<TransportMatrix&>(second);
    for (const fvPatchScalarField& patch : isSecond.boundaryField())
    {
        if (patch.coupled())
        {
            const label i = patch.patch().index();
            internalCoeffs()[i] =
                blend(one.internalCoeffs()[i], other.internalCoeffs()[i],
                      patch.patchInternalField());
            boundaryCoeffs()[i] =
                blend(one.boundaryCoeffs()[i], other.boundaryCoeffs()[i],
                      patch.patchNeighbourField());
        }
    }
}

scalarField TransportMatrix::times(const volScalarField& values) const
{
    auto& matrix = const_cast<TransportMatrix&>(*this);
    const scalarField& inCells = values.primitiveField();
    scalarField result(diag() * inCells - lduMatrix::H(inCells));
    for (const fvPatchScalarField& patch : values.boundaryField())
    {
        if (patch.coupled())
        {
            const label i = patch.patch().index();
            const scalarField out(
                matrix.internalCoeffs()[i] * patch.patchInternalField()
                - matrix.boundaryCoeffs()[i] * patch.patchNeighbourField());
            forAll(out, facei)
            {
                result[patch.patch().faceCells()[facei]] += out[facei];
            }
        }
    }
    return result;
}

void TransportMatrix::addConvection(const surfaceScalarField& flux)
{
    lower() -= max(flux.primitiveField(), scalar(0));
    upper() -= max(-flux.primitiveField(), scalar(0));
    forAll(psi().boundaryField(), patchi)
    {
        const fvPatchScalarField& patch = psi().boundaryField()[patchi];
        if (!patch.coupled() && polyPatch::constraintType(patch.patch().type()))
        {
            continue;
        }
        const scalarField& leaving = flux.boundaryField()[patchi];
        scalarField entering(max(-leaving, scalar(0)));
        if (!patch.coupled())
        {
            const scalarField& weights = patch.patch().weights();
            entering *=
                patch.valueInternalCoeffs(weights) * patch.patchInternalField()
                + patch.valueBoundaryCoeffs(weights);
        }
        internalCoeffs()[patchi] += max(leaving, scalar(0));
        boundaryCoeffs()[patchi] += entering;
    }
}

void TransportMatrix::addDiffusion(const surfaceScalarField& conductance)
{
    lower() -= conductance.primitiveField();
    upper() -= conductance.primitiveField();
    forAll(psi().boundaryField(), patchi)
    {
        const fvPatchScalarField& patch = psi().boundaryField()[patchi];
        const scalarField& D = conductance.boundaryField()[patchi];
        if (patch.coupled())
        {
            internalCoeffs()[patchi] += D;
            boundaryCoeffs()[patchi] += D;
        }
        else if (!polyPatch::constraintType(patch.patch().type()))
        {
            const scalarField reach(D / patch.patch().deltaCoeffs());
            internalCoeffs()[patchi] -= reach * patch.gradientInternalCoeffs();
            boundaryCoeffs()[patchi] += reach * patch.gradientBoundaryCoeffs();
        }
    }
}

scalarField TransportMatrix::outflow(label patchi) const
{
    auto& matrix = const_cast<TransportMatrix&>(*this);
    const fvPatchScalarField& patch = psi().boundaryField()[patchi];
    const scalarField out(matrix.internalCoeffs()[patchi]
                          * patch.patchInternalField());
    const scalarField& in = matrix.boundaryCoeffs()[patchi];
    return patch.coupled() ? scalarField(out - in * patch.patchNeighbourField())
                           : scalarField(out - in);
}

surfaceScalarField faceConductance(const surfaceScalarField& Gamma)
{
    const fvMesh& mesh = Gamma.mesh();
    surfaceScalarField result(
        faceField(mesh, "fireside:conductance", dimMass / dimTime));
    forFaces(
        result,
        [](scalar diffusivity, scalar area, scalar closeness)
        { return diffusivity * area * closeness; },
        Gamma, mesh.magSf(), mesh.nonOrthDeltaCoeffs());
    return result;
}

} // namespace Foam::fireside
