// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/gas/Gas.H"

namespace Foam::fireside
{

//- What a turbulent flow means to fine particles, at each face
struct FaceTurbulence
{
    surfaceScalarField mu;  // molecular
    surfaceScalarField mut; // turbulent

    //- The stress along the face over the viscosity [1/s]. Near a wall this is
    //  the wall's own, so wall units need no search for the wall.
    surfaceScalarField wallRate;

    //- The sublayer's eddy viscosity, which RANS models damp too much for
    //  particles that hardly diffuse
    surfaceScalarField sublayerMut;

    //- From 1 under a turbulent boundary layer to 0 under a laminar one, as on
    //  the front of a tube, where shear alone would invent eddies
    surfaceScalarField activity;

    FaceTurbulence(const Gas& gas, const volScalarField& rho,
                   const volScalarField& cellMu);
};

} // namespace Foam::fireside
