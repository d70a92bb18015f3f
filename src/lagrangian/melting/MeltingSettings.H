// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "ash/Ashes.H"

#include <volFields.H>

namespace Foam::fireside
{

//- The entries of lumpedMelting or blackLiquor, checked against the rest of the
//  cloud's
struct MeltingSettings
{
    SharedAsh ash;
    bool film = false;

    //- From the case's field G
    bool caseRadiation = false;

    //- From surroundings of a given temperature: a quarter of G [W/m2]
    std::optional<scalar> irradiation;

    scalar emissivity = 0;

    MeltingSettings(const fvMesh& mesh, const dictionary& cloudProperties,
                    const Input& input, SharedAsh melting);
};

//- The key of a submodel by which parcels dry or burn; empty if there is none
word reactionIn(const dictionary& subModels);

void requireInert(const Input& subModels, const string& reason);

//- fvDOM starts with a G of zero, and a cloud evolves before it is solved. This
//  puts in the start time's G, or else that of black gas, and tells if it did.
bool fillUnsolvedG(const volScalarField& T);

} // namespace Foam::fireside
