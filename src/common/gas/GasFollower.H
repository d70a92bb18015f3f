// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/gas/FixedOption.H"
#include "common/gas/Gas.H"

namespace Foam::fireside
{

//- An fvOption that takes one step of its own in each of the solver's: after
//  the gas's energy has been solved for, or without that after its velocity
class GasFollower : public FixedOption
{
    void stepOnce()
    {
        if (isNewStep())
        {
            step(Gas(mesh_, coeffs_));
        }
    }

protected:
    virtual void step(const Gas& gas) = 0;

public:
    GasFollower(const word& name, const word& type, const dictionary& dict,
                const fvMesh& mesh)
        : FixedOption(name, type, dict, mesh)
    {
        if (!active_)
        {
            return;
        }
        const auto* own = mesh.findObject<fluidThermo>(basicThermo::dictName);
        applyTo({own ? own->he().name() : Gas(mesh, dict).U().name()});
    }

    using FixedOption::correct;
    void correct(volScalarField&) override { stepOnce(); }
    void correct(volVectorField&) override { stepOnce(); }
};

} // namespace Foam::fireside
