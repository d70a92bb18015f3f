// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/numerics/TransportMatrix.H"
#include "fume/Carrier.H"

namespace Foam::fireside
{

//- One step's balance of something that the gas carries, as its mass fraction.
//  Its owner adds what crosses the walls and the open patches.
class MassBalance
{
    const Carrier& gas_;
    const bool steady_;
    const scalarField storage_;
    scalarField stored_;

public:
    //- That the step stands for, which is a second if it is steady [s]
    const scalar time;

    volScalarField Y;

    //- In each cell: over Y, and by itself [kg/s]
    scalarField sink, source;

    //- From the concentration at the step's start [kg/m3]
    MassBalance(const volScalarField& concentration, const Carrier& gas,
                bool steady);

    //- With this flux [kg/s], and this density times diffusivity [kg/(m s)]
    TransportMatrix equation(const surfaceScalarField& flux,
                             const surfaceScalarField& diffusion,
                             const string& scheme = "Gauss upwind") const;

    //- Give an empty steady field this mass fraction. From zero all of the
    //  residual is at the inlets, and BiCGStab breaks down.
    void startFrom(scalar guess);

    //- With the linear solver that fvSolution has for this name, or else ours
    void solve(TransportMatrix& matrix, const word& name) const;

    //- Of this rank's airborne mass, in the step [kg]
    scalar gain() const;

    void storeIn(volScalarField& concentration) const;
};

//- It is read if the start time has it, and is written [kg/m3].
struct Concentration : volScalarField
{
    //- The asker is blamed for a boundary value, which would have no effect.
    Concentration(const fvMesh& mesh, const word& name, scalar initial,
                  const dictionary& asker);
};

} // namespace Foam::fireside
