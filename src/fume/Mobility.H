// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "fume/Carrier.H"
#include "fume/FumeSettings.H"

namespace Foam::fireside
{

//- How one size of fume moves through the gas in one step
class Mobility
{
    const FumeSettings& settings_;
    const Carrier& gas_;
    const scalar diameter_;

    volScalarField relaxationTime_;    // by Stokes's law, s
    volScalarField settlingTime_;      // the terminal speed over gravity, s
    volScalarField thermophoresis_;    // K mu, kg/(m s)
    volScalarField brownianDiffusion_; // rho D, kg/(m s)

    //- Eddy impaction as a diffusivity, over the viscosity
    scalar impactionPlus(scalar relaxationTime, scalar wallRate) const;

public:
    Mobility(const FumeSettings& settings, const Carrier& gas, scalar diameter);

    scalar diameter() const { return diameter_; }

    //- The thermophoretic coefficient times the gas's viscosity [kg/(m s)]
    const scalarField& thermophoresis() const { return thermophoresis_; }

    //- The density times the Brownian diffusivity [kg/(m s)]
    const scalarField& brownianDiffusion() const { return brownianDiffusion_; }

    const scalarField& relaxationTime() const { return relaxationTime_; }

    //- The flux that carries the mass fraction: the gas's and the drift [kg/s]
    surfaceScalarField flux(const string& scheme) const;

    //- The density times the diffusivity [kg/(m s)]
    surfaceScalarField diffusion() const;

    //- The flux to a wall over the concentration in the cells beside it [m/s]
    scalarField depositionVelocity(label patchi) const;

    //- The same for the clean area of the banks' tubes, as a bank field
    scalarField
    depositionVelocity(const BankCells& cells,
                       const std::vector<Banks::Exchange>& banks) const;
};

} // namespace Foam::fireside
