// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "common/gas/gasPressure.H"

#include <thermodynamicConstants.H>

namespace Foam::fireside
{

scalarField thermodynamicPressure(const fluidThermo& gas)
{
    if (!gas.incompressible())
    {
        return gas.p().primitiveField();
    }
    return scalarField(constant::thermodynamic::RR
                       * gas.rho()().primitiveField() * gas.T().primitiveField()
                       / gas.W()().primitiveField());
}

scalarField storedPressure(const fvMesh& mesh)
{
    const IOdictionary properties(
        IOobject(basicThermo::dictName, mesh.time().constant(), mesh,
                 IOobject::READ_IF_PRESENT, IOobject::NO_WRITE, false));
    const word perfect = "perfectGas";
    if (properties.subOrEmptyDict("thermoType")
            .getOrDefault("equationOfState", perfect)
        != perfect)
    {
        return thermodynamicPressure(fluidThermo::New(mesh)());
    }
    const IOobject pressure("p", mesh.time().timeName(), mesh,
                            IOobject::MUST_READ, IOobject::NO_WRITE, false);
    return volScalarField(pressure, mesh).primitiveField();
}

} // namespace Foam::fireside
