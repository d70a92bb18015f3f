// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/Input.H"

#include <fluidThermo.H>
#include <surfaceFields.H>
#include <turbulenceModel.H>

namespace Foam::fireside
{

//- What an incompressible solver leaves out of its gas: the density and the
//  temperature, and with them the pressure in Pa and the flux of mass. No field
//  of it is registered by a stock name, lest OpenFOAM take the solver for a
//  compressible one.
//
//      // constant/firesideProperties
//      gas { density 1.2; temperature 293; }
class IsothermalGas : public regIOobject
{
    const fvMesh& mesh_;
    const dictionary given_;
    const Input input_;
    const scalar density_;     // kg/m3
    const scalar temperature_; // K
    const scalar pressure_;    // absolute, where the solver's is zero [Pa]

    volScalarField p_;
    volScalarField T_;
    volScalarField rho_;
    surfaceScalarField phi_;
    autoPtr<fluidThermo> thermo_;

    explicit IsothermalGas(const turbulenceModel& turbulence);

    //- The entries of a stock thermophysicalProperties for this gas
    dictionary thermoEntries(const turbulenceModel& turbulence) const;

    void makeThermo(const turbulenceModel& turbulence);
    void follow(const turbulenceModel& turbulence);

public:
    //- The one of this model's mesh, brought up to date with the solver
    static const IsothermalGas& of(const turbulenceModel& turbulence,
                                   const dictionary& asker);

    const fluidThermo& thermo() const { return *thermo_; }
    const volScalarField& rho() const { return rho_; }
    const surfaceScalarField& phi() const { return phi_; }

    bool writeData(Ostream&) const override { return true; }
};

} // namespace Foam::fireside
