// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/Input.H"
#include "physics/fuel/elements.H"

#include <basicSpecieMixture.H>
#include <fluidThermo.H>

namespace Foam::fireside
{

//- What the gas's species are made of. A species' atoms come from the entry
//  'elements', or else from those in its thermodynamic data, or else from its
//  name.
class GasElements
{
    const basicSpecieMixture& mixture_;
    const dictionary asker_;
    List<std::optional<physics::Elements>> atoms_;

public:
    GasElements(const fluidThermo& thermo, const Input& input);

    const basicSpecieMixture& mixture() const { return mixture_; }

    //- kmol in each kg of a species. If that is unknown, the run ends.
    const physics::Elements& atoms(label speciei) const;

    //- kmol in each kg of a cell's gas
    physics::Elements inCell(label celli) const;
};

} // namespace Foam::fireside
