// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "fume/Carrier.H"

#include "common/gas/gasPressure.H"

#include <convectionScheme.H>
#include <fvcSnGrad.H>
#include <linear.H>
#include <upwind.H>

namespace Foam::fireside
{

namespace
{

tmp<surfaceScalarField> convectedTemperature(const Carrier& gas)
{
    const word& energy = gas.turbulence.transport().he().name();
    ITstream* scheme =
        findScheme(gas.mesh, "divSchemes",
                   {word("div(" + gas.phi.name() + ',' + energy + ')'),
                    "div(phi,Yi_h)", "default"});
    if (!scheme || mentions(*scheme, "multivariateSelection")
        || mentions(*scheme, "multivariateIndependent"))
    {
        return upwind<scalar>(gas.mesh, gas.phi).interpolate(gas.T);
    }
    // An unbounded scheme may overshoot a long way in the first steps.
    return max(fv::convectionScheme<scalar>::New(gas.mesh, gas.phi, *scheme)()
                   .interpolate(gas.phi, gas.T),
               0.5 * linearInterpolate(gas.T));
}

} // namespace

Carrier::Carrier(const compressible::turbulenceModel& model)
    : rhoStore_(model.transport().rho()),
      muStore_(model.transport().mu()),
      kappaStore_(model.transport().kappa()),
      turbulence(model),
      mesh(model.mesh()),
      rho(rhoStore_()),
      p(thermodynamicPressure(model.transport())),
      T(model.transport().T()),
      mu(muStore_()),
      kappa(kappaStore_()),
      phi(model.alphaRhoPhi()),
      faceT("fume:faceT", convectedTemperature(*this)),
      faceAlpha("fume:faceAlpha", linearInterpolate(model.transport().alpha())),
      gradTFlux("fume:gradTFlux", fvc::snGrad(T) * mesh.magSf()),
      eddies(model.get<word>("simulationType") == "laminar"
                 ? nullptr
                 : std::make_unique<const FaceTurbulence>(model, rho, mu))
{
}

} // namespace Foam::fireside
