// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/Input.H"
#include "common/gas/Loading.H"
#include "deposit/Deposit.H"
#include "deposit/StickingLaw.H"

#include <convectionScheme.H>

#include <optional>

namespace Foam::fireside
{

//- What the user says of a fume
struct FumeSettings
{
    //- Pairs of a diameter [m] and its share of the mass, which may be 0
    List<Tuple2<scalar, scalar>> sizes;

    scalar density = 0; // of a particle, kg/m3
    scalar kappa = 0;   // of a particle, W/(m K)

    //- Given in place of the correlations
    std::optional<scalar> thermophoreticCoefficient;
    std::optional<scalar> slipCorrection;

    //- Of the gas that flows in through each patch
    List<Loading> inlets;
    scalar initialConcentration = 0; // kg/m3

    bool brownianDiffusion = true;
    bool turbulentDiffusion = true;
    bool turbulentDeposition = true;
    scalar turbulentSchmidt = 0;
    vector gravity = Zero;

    string convectionScheme = "upwind";
    autoPtr<StickingLaw> sticking;

    FumeSettings(const dictionary& dict, const Deposit& deposit);
};

tmp<fv::convectionScheme<scalar>> convection(const surfaceScalarField& flux,
                                             const string& scheme);

//- Of each patch, from the entry 'inlets'. A vapour has a molar mass [kg/kmol].
List<Loading> readInlets(const Input& input, const polyBoundaryMesh& patches,
                         scalar molarMass = 0);

} // namespace Foam::fireside
