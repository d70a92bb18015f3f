// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "fume/FaceTurbulence.H"

#include "common/numerics/scratchFields.H"
#include "fume/fillFromNeighbours.H"
#include "physics/aerosol/wallTransfer.H"

#include <linear.H>
#include <uncorrectedSnGrad.H>

namespace Foam::fireside
{

namespace
{

//- The greatest value on each cell's faces
scalarField maxOverFaces(const surfaceScalarField& field)
{
    const fvMesh& mesh = field.mesh();
    scalarField greatest(mesh.nCells(), Zero);
    const auto raise = [&](const labelUList& cells, const scalarField& values)
    {
        forAll(values, i)
        {
            greatest[cells[i]] = max(greatest[cells[i]], values[i]);
        }
    };
    raise(mesh.owner(), field);
    raise(mesh.neighbour(), field);
    for (const auto& patch : field.boundaryField())
    {
        raise(patch.patch().faceCells(), patch);
    }
    return greatest;
}

} // namespace

FaceTurbulence::FaceTurbulence(const Gas& gas, const volScalarField& rho,
                               const volScalarField& cellMu)
    : mu("fume:mu", linearInterpolate(cellMu)),
      mut(faceField(rho.mesh(), "fume:mut", mu.dimensions())),
      wallRate(faceField(rho.mesh(), "fume:wallRate", inv(dimTime))),
      sublayerMut(faceField(rho.mesh(), "fume:sublayerMut", mu.dimensions())),
      activity(faceField(rho.mesh(), "fume:activity", dimless))
{
    const fvMesh& mesh = rho.mesh();
    const volVectorField& U = gas.U();
    const volScalarField cellMut(rho * gas.nut());
    mut = linearInterpolate(cellMut);

    forFaces(
        wallRate,
        [](const vector& gradient, const vector& area, scalar molecular,
           scalar turbulent)
        {
            const scalar shear =
                std::sqrt(magSqr(gradient ^ area) / magSqr(area));
            return (1 + turbulent / molecular) * shear;
        },
        fv::uncorrectedSnGrad<vector>(mesh).snGrad(U)(), mesh.Sf(), mu, mut);

    // In the sublayer y+ equals u+. Beyond it the model's own eddies prevail.
    forFaces(
        sublayerMut,
        [](const vector& velocity, scalar density, scalar molecular,
           scalar rate)
        {
            constexpr scalar sublayerTop = 5;
            const scalar uPlus = std::sqrt(magSqr(velocity) * density
                                           / (molecular * rate + ROOTVSMALL));
            return molecular
                   * physics::sublayerDiffusivityPlus(min(uPlus, sublayerTop));
        },
        linearInterpolate(U)(), linearInterpolate(rho)(), mu, wallRate);

    volScalarField inCells(cellField(mesh, "fume:cellActivity"));
    const scalarField cellRate(maxOverFaces(wallRate));
    forAll(inCells, i)
    {
        const bool inEddies =
            rho[i] * magSqr(U[i])
            >= sqr(physics::bufferVelocityPlus) * cellMu[i] * cellRate[i];
        inCells[i] =
            inEddies ? physics::eddyActivity(cellMut[i] / cellMu[i]) : unknown;
    }
    fillFromNeighbours(mesh, inCells.primitiveFieldRef());
    inCells.correctBoundaryConditions();
    activity = linearInterpolate(inCells);
}

} // namespace Foam::fireside
