// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/Input.H"

#include <surfaceFields.H>
#include <volFields.H>

namespace Foam::fireside
{

//- A flame as its solver wrote it
class Flame
{
    const fvMesh& mesh_;
    const scalarField pressure_; // absolute, Pa

    IOobject file(const word& name) const;
    bool has(const word& name) const;

    //- It must be there.
    IOobject needed(const word& name) const;

    scalarField concentration(const word& species, scalar molarMass) const;
    scalarField readPressure() const;
    void readClouds();

public:
    const volScalarField T, rho;
    const surfaceScalarField phi;

    //- mol/m3, of all the gas and of three species
    const scalarField moles, O2, N2, H2O;

    //- What parcels lose by devolatilisation and as char [kg/(m3 s)]
    scalarField volatiles, burntChar;

    explicit Flame(const fvMesh& mesh);

    //- Of each face, for diffusion [kg/s]
    surfaceScalarField conductance(scalar turbulentSchmidt) const;
};

} // namespace Foam::fireside
