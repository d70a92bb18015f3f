// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "fume/Carrier.H"

#include "physics/wallTransfer.H"

#include <convectionScheme.H>
#include <fvcSnGrad.H>
#include <linear.H>
#include <uncorrectedSnGrad.H>
#include <upwind.H>

namespace Foam::fireside
{

namespace
{

tmp<surfaceScalarField> convectedTemperature(const Carrier& gas)
{
    const word name = "div(" + gas.phi.name() + ','
                      + gas.turbulence.transport().he().name() + ')';
    if (!gas.mesh.schemesDict().subDict("divSchemes").found(name))
    {
        return upwind<scalar>(gas.mesh, gas.phi).interpolate(gas.T);
    }
    // An unbounded scheme may overshoot a long way in the first steps.
    return max(fv::convectionScheme<scalar>::New(gas.mesh, gas.phi,
                                                 gas.mesh.divScheme(name))()
                   .interpolate(gas.phi, gas.T),
               0.5 * linearInterpolate(gas.T));
}

std::unique_ptr<const Carrier::Eddies> findEddies(const Carrier& gas)
{
    if (gas.turbulence.get<word>("simulationType") == "laminar")
    {
        return nullptr;
    }
    const fvMesh& mesh = gas.mesh;
    const volVectorField& U = gas.turbulence.U();

    auto eddies = std::make_unique<Carrier::Eddies>(Carrier::Eddies{
        surfaceScalarField("fume:mu", linearInterpolate(gas.mu)),
        surfaceScalarField("fume:mut", linearInterpolate(gas.turbulence.mut())),
        faceField(mesh, "fume:wallRate", inv(dimTime)),
        faceField(mesh, "fume:sublayerMut", gas.mu.dimensions())});

    forFaces(
        eddies->wallRate,
        [](const vector& gradient, const vector& area, scalar mu, scalar mut)
        {
            const scalar shear =
                std::sqrt(magSqr(gradient ^ area) / magSqr(area));
            return (1 + mut / mu) * shear;
        },
        fv::uncorrectedSnGrad<vector>(mesh).snGrad(U)(), mesh.Sf(), eddies->mu,
        eddies->mut);

    // In the sublayer y+ equals u+. Beyond it the model's own eddies prevail.
    forFaces(
        eddies->sublayerMut,
        [](const vector& velocity, scalar rho, scalar mu, scalar rate)
        {
            constexpr scalar sublayerTop = 5;
            const scalar uPlusSquared =
                magSqr(velocity) * rho / (mu * rate + ROOTVSMALL);
            return mu
                   * physics::sublayerDiffusivityPlus(
                       min(std::sqrt(uPlusSquared), sublayerTop));
        },
        linearInterpolate(U)(), linearInterpolate(gas.rho)(), eddies->mu,
        eddies->wallRate);
    return eddies;
}

} // namespace

surfaceScalarField faceField(const fvMesh& mesh, const word& name,
                             const dimensionSet& dimensions)
{
    return surfaceScalarField(IOobject(name, mesh.time().timeName(), mesh,
                                       IOobject::NO_READ, IOobject::NO_WRITE,
                                       false),
                              mesh, dimensionedScalar(dimensions, Zero));
}

Carrier::Carrier(const compressible::turbulenceModel& model)
    : rhoStore_(model.transport().rho()),
      muStore_(model.transport().mu()),
      kappaStore_(model.transport().kappa()),
      turbulence(model),
      mesh(model.mesh()),
      rho(rhoStore_()),
      p(model.transport().p()),
      T(model.transport().T()),
      mu(muStore_()),
      kappa(kappaStore_()),
      phi(model.alphaRhoPhi()),
      faceT("fume:faceT", convectedTemperature(*this)),
      faceAlpha("fume:faceAlpha", linearInterpolate(model.transport().alpha())),
      gradTFlux("fume:gradTFlux", fvc::snGrad(T) * mesh.magSf()),
      eddies(findEddies(*this))
{
}

} // namespace Foam::fireside
