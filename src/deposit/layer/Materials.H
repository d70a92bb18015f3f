// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/Input.H"
#include "physics/deposit/Strata.H"

namespace Foam::fireside
{

//- What each source's ash is like when it is laid, and how it then ages
//
//      deposit
//      {
//          sources   { carryover { porosity 0.1; conductivity 1; } }
//          sintering { time 3600; temperature 750; activationEnergy 1.5e5;
//                      solidConductivity 1.5; }
//      }
class Materials
{
    struct Packing
    {
        scalar porosity, conductivity;
    };

    const dictionary sources_;
    const Packing usual_;
    std::vector<std::pair<wordRe, Packing>> own_;

public:
    const scalar particleDensity;
    const std::optional<physics::SinteringLaw> sintering;

    //- On each face
    const label nStrata;

    explicit Materials(const Input& deposit);

    //- End the run if an entry is for none of these
    void checkSources(const wordList& names) const;

    //- A kg/m2 of a source's deposit, or of that which has no source
    physics::Stratum laidBy(const word& source = word::null) const;
};

} // namespace Foam::fireside
