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
    const word& energy = gas.bulk.thermo().he().name();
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

Carrier::Carrier(const Gas& gas)
    : rhoStore_(gas.thermo().rho()),
      muStore_(gas.thermo().mu()),
      kappaStore_(gas.thermo().kappa()),
      bulk(gas),
      mesh(gas.mesh()),
      rho(rhoStore_()),
      p(thermodynamicPressure(gas.thermo())),
      T(gas.thermo().T()),
      mu(muStore_()),
      kappa(kappaStore_()),
      phi(gas.phi()),
      faceT("fume:faceT", convectedTemperature(*this)),
      faceAlpha("fume:faceAlpha", linearInterpolate(gas.thermo().alpha())),
      gradTFlux("fume:gradTFlux", fvc::snGrad(T) * mesh.magSf()),
      eddies(gas.isLaminar()
                 ? nullptr
                 : std::make_unique<const FaceTurbulence>(gas, rho, mu))
{
}

bool canCarry(const Gas& gas, const word& asker)
{
    const bool isSound = gMin(thermodynamicPressure(gas.thermo())) > 0
                         && gMin(gas.thermo().rho()().primitiveField()) > 0;
    if (!isSound)
    {
        Info << asker
             << " waits: the gas's pressure or density is not positive."
             << endl;
    }
    return isSound;
}

} // namespace Foam::fireside
