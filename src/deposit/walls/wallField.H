// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/input/properties.H"

#include <volFields.H>

namespace Foam::fireside
{

//- A field whose boundary values hold something of the deposit, so that
//  OpenFOAM's tools decompose, map and show it. It is read from the start time,
//  where a restored deposit must have it. Its owner writes it.
inline volScalarField wallField(const fvMesh& mesh, const word& name,
                                const dimensionSet& dimensions, bool restored)
{
    IOobject file(name, startName(mesh), mesh,
                  restored ? IOobject::MUST_READ : IOobject::NO_READ,
                  IOobject::NO_WRITE);
    if (restored && !file.typeHeaderOk<volScalarField>(true))
    {
        FatalIOError(FUNCTION_NAME, __FILE__, __LINE__, file.objectPath())
            << "A field of the stored deposit is missing."
            << exit(FatalIOError);
    }
    return restored ? volScalarField(file, mesh)
                    : volScalarField(file, mesh,
                                     dimensionedScalar(dimensions, Zero));
}

} // namespace Foam::fireside
