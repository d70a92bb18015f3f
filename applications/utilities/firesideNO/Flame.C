// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "Flame.H"

#include "common/gas/gasPressure.H"
#include "common/numerics/TransportMatrix.H"
#include "physics/soot/sootRates.H"

#include <IOobjectList.H>
#include <gaussGrad.H> // for linearInterpolate: three parts have a linear.H

namespace Foam::fireside
{

IOobject Flame::file(const word& name) const
{
    return {name, mesh_.time().timeName(), mesh_, IOobject::MUST_READ};
}

bool Flame::has(const word& name) const
{
    return file(name).typeHeaderOk<volScalarField>(false);
}

IOobject Flame::needed(const word& name) const
{
    if (!has(name))
    {
        FatalErrorInFunction << "The time " << mesh_.time().timeName()
                             << " has no field " << name << ". Run a reacting "
                             << "solver first." << exit(FatalError);
    }
    return file(name);
}

scalarField Flame::concentration(const word& species, scalar molarMass) const
{
    const volScalarField Y(needed(species), mesh_);
    return scalarField(1e3 / molarMass * rho.primitiveField()
                       * max(Y.primitiveField(), scalar(0)));
}

scalarField Flame::readPressure() const
{
    needed("p");
    return storedPressure(mesh_);
}

Flame::Flame(const fvMesh& mesh)
    : mesh_(mesh),
      pressure_(readPressure()),
      T(needed("T"), mesh),
      rho(needed("rho"), mesh),
      phi(needed("phi"), mesh),
      moles(1e3 / physics::gasConstantPerKmol * pressure_ / T.primitiveField()),
      O2(concentration("O2", 31.998)),
      N2(concentration("N2", 28.014)),
      H2O(concentration("H2O", 18.015)),
      volatiles(mesh.nCells(), Zero),
      burntChar(volatiles)
{
    readClouds();
}

void Flame::readClouds()
{
    const scalarField perSecond(
        1 / (mesh_.V().field() * mesh_.time().deltaTValue()));
    for (const word& name :
         IOobjectList(mesh_, mesh_.time().timeName()).sortedNames())
    {
        if (name.find(":rhoTrans_") == std::string::npos
            || name.ends_with("_H2O"))
        {
            continue;
        }
        const scalarField rate(
            volScalarField::Internal(file(name), mesh_).field() * perSecond);
        volatiles += rate;

        // Every stock model burns char to CO2.
        if (name.ends_with("_O2"))
        {
            burntChar += max(-rate, scalar(0)) * 12.011 / 31.998;
        }
    }
    volatiles = max(volatiles - burntChar, scalar(0));
}

surfaceScalarField Flame::conductance(scalar turbulentSchmidt) const
{
    // Air's viscosity by Sutherland, over a Schmidt number of 0.7
    const dimensionedScalar As("As", dimDynamicViscosity / sqrt(dimTemperature),
                               1.458e-6 / 0.7);
    volScalarField diffusivity(
        As * sqrt(T)
        / (1 + dimensionedScalar("Ts", dimTemperature, 110.4) / T));
    if (has("nut"))
    {
        diffusivity +=
            rho * volScalarField(file("nut"), mesh_) / turbulentSchmidt;
    }
    return faceConductance(linearInterpolate(diffusivity)());
}

} // namespace Foam::fireside
