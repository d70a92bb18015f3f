// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "fume/FaceTurbulence.H"

#include <memory>

namespace Foam::fireside
{

//- The gas in one step, in the terms that every size of fume needs
class Carrier
{
    //- The equation of state's density. The solver's own may be far out, even
    //  negative, before the step's first pressure correction.
    const tmp<volScalarField> rhoStore_;
    const tmp<volScalarField> muStore_;
    const tmp<volScalarField> kappaStore_;

public:
    const Gas bulk;
    const fvMesh& mesh;
    const volScalarField& rho;
    const scalarField p; // absolute, Pa
    const volScalarField& T;
    const volScalarField& mu;
    const volScalarField& kappa;
    const surfaceScalarField& phi;

    //- The temperature as the solver's energy equation convects it
    const surfaceScalarField faceT;

    //- The conductivity over the heat capacity [kg/(m s)]
    const surfaceScalarField faceAlpha;

    //- The temperature's gradient through each face, times its area [K m]
    const surfaceScalarField gradTFlux;

    //- Null in laminar flow
    const std::unique_ptr<const FaceTurbulence> eddies;

    explicit Carrier(const Gas& gas);
};

//- Not in the first steps of some runs. The log then says that the asker waits.
bool canCarry(const Gas& gas, const word& asker);

} // namespace Foam::fireside
