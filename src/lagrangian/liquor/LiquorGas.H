// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/Input.H"
#include "physics/fuel/species.H"

#include <fvMesh.H>

#include <vector>

namespace Foam
{
class basicSpecieMixture;
}

namespace Foam::fireside
{

//- The gas as burning liquor sees it: its oxygen, and the species that take up
//  what the drops give off
class LiquorGas
{
public:
    struct Carrier
    {
        physics::species::Index ours;
        label theirs;

        //- What a kmol takes from a drop's enthalpy, and does not bring to the
        //  gas's sensible enthalpy [J]
        scalar chemicalHeat;
    };

private:
    //- Null for a gas without species
    const basicSpecieMixture* mixture_;

    std::optional<scalar> givenOxygen_;
    label oxygenIndex_ = -1;
    std::vector<Carrier> carriers_;

    void findCarriers(const Input& solution);

public:
    //- Only a reacting cloud can give the gas mass.
    LiquorGas(const fvMesh& mesh, const dictionary& cloudProperties,
              bool isCoupled, bool isReacting);

    //- By moles
    scalar oxygen(label celli) const;

    //- None unless the cloud is coupled
    const std::vector<Carrier>& carriers() const { return carriers_; }
};

} // namespace Foam::fireside
