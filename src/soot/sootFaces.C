// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "soot/sootFaces.H"

#include "common/gas/wallHeat.H"
#include "common/numerics/TransportMatrix.H"

#include <fvcSnGrad.H>
#include <linear.H>
#include <wallFvPatch.H>

namespace Foam::fireside
{

surfaceScalarField conductance(const volScalarField& mu,
                               const volScalarField& mut,
                               const SootSettings::Schmidt& schmidt)
{
    return faceConductance(
        linearInterpolate(mu / schmidt.molecular + mut / schmidt.turbulent)());
}

surfaceScalarField
thermophoreticFlux(const compressible::turbulenceModel& turbulence)
{
    // Waldmann's thermophoretic coefficient, for particles far smaller than the
    // mean free path
    constexpr scalar coefficient = 0.55;

    const fluidThermo& thermo = turbulence.transport();
    const fvMesh& mesh = turbulence.mesh();
    surfaceScalarField drift(
        "soot:drift", -coefficient * linearInterpolate(thermo.mu() / thermo.T())
                          * fvc::snGrad(thermo.T()) * mesh.magSf());
    for (const fvPatch& patch : mesh.boundary())
    {
        const label patchi = patch.index();
        auto& values = drift.boundaryFieldRef()[patchi];
        if (isA<wallFvPatch>(patch))
        {
            // A wall function's heat flux tells the true gradient at the wall.
            values
                == coefficient* thermo.mu(patchi) * patch.magSf()
                       * max(convectedHeat(Gas(turbulence.mesh()), patchi),
                             scalar(0))
                       / (thermo.kappa(patchi)
                          * thermo.T().boundaryField()[patchi]);
        }
        else if (!patch.coupled())
        {
            values == 0;
        }
    }
    drift.setOriented();
    return {"soot:flux", turbulence.alphaRhoPhi() + drift};
}

} // namespace Foam::fireside
