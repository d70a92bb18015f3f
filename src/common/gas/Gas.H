// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/foamVersion.H"

#include <fluidThermo.H>
#include <turbulentFluidThermoModel.H>

namespace Foam::fireside
{

//- The solver's gas, as the models see it in any solver. In an incompressible
//  one it is an IsothermalGas. This only refers to fields, and is cheap to
//  make.
class Gas
{
    const turbulenceModel* turbulence_;

    //- The same model, or null in an incompressible solver
    const compressible::turbulenceModel* compressible_;

    const fluidThermo* thermo_;
    const volScalarField* rho_;
    const surfaceScalarField* phi_;

public:
    //- In a solver with no gas, the run ends with an error at the dictionary
    //  that asked for it. Make the first one on all ranks.
    explicit Gas(const fvMesh& mesh,
                 const dictionary& asker = dictionary::null);

    const fvMesh& mesh() const { return turbulence_->mesh(); }
    const Time& time() const { return mesh().time(); }
    const fluidThermo& thermo() const { return *thermo_; }
    const volVectorField& U() const { return turbulence_->U(); }
    const volScalarField& rho() const { return *rho_; }

    //- The flux of mass [kg/s]
    const surfaceScalarField& phi() const { return *phi_; }

    //- Whether the solver has an energy equation
    bool solvesEnergy() const { return compressible_; }

    //- Whether the solver's steps are iterations, not time
    bool isSteady() const;

    bool isLaminar() const;
    tmp<volScalarField> nut() const { return turbulence_->nut(); }

    //- With the eddies: the conductivity over the heat capacity [kg/(m s)], and
    //  the conductivity [W/(m K)]
    tmp<scalarField> alphaEff(label patchi) const;
    tmp<scalarField> kappaEff(label patchi) const;
};

//- The same gas's state. A solver has it before it has its turbulence.
const fluidThermo& gasThermo(const fvMesh& mesh, const dictionary& asker);

//- For a flame, which needs a compressible solver
const compressible::turbulenceModel& gasTurbulence(const fvMesh& mesh,
                                                   const dictionary& asker);

//- Gravity from constant/g, or zero where the case has none
vector gravity(const Time& time);

//- Whether gas can pass: an inlet or an outlet
bool isOpen(const polyPatch& patch);

//- Whether the solver's pressure is given there, so that the flow can change
bool fixesPressure(const fvPatch& patch);

wordList openPatchNames(const polyBoundaryMesh& patches);

//- The gas that flows in through the open patches, on all ranks [kg/s]
scalar gasInflow(const surfaceScalarField& phi);

//- For each patch, on all ranks: the gas's net flow into the case [kg/s]. It is
//  zero unless gas passes there, since a slip wall may have the type patch.
scalarField netInflows(const surfaceScalarField& phi);

//- The first of these entries in a group of fvSchemes; null for none
ITstream* findScheme(const fvMesh& mesh, const word& group,
                     const wordList& names);

bool mentions(const ITstream& scheme, const word& part);

//- Whether the solver's steps are iterations, not time
bool isSteady(const fvMesh& mesh, const word& energyName);

} // namespace Foam::fireside
