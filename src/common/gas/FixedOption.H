// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/foamVersion.H"

#include <fvMesh.H>
#include <fvOption.H>

#include <utility>

namespace Foam::fireside
{

//- An fvOption that reads its entries once, and acts once in each step
class FixedOption : public fv::option
{
    label actedStep_;

protected:
    void applyTo(const wordList& fields)
    {
        fieldNames_ = fields;
        applied_.setSize(fields.size(), false);
    }

    //- True at the first call in each step
    bool isNewStep()
    {
        const label step = mesh_.time().timeIndex();
        return std::exchange(actedStep_, step) != step;
    }

public:
    FixedOption(const word& name, const word& type, const dictionary& dict,
                const fvMesh& mesh)
        : fv::option(name, type, dict, mesh),
          actedStep_(mesh.time().startTimeIndex())
    {
    }

    bool read(const dictionary&) override
    {
        Info << "Changes to the fvOption " << name_
             << " take effect at the next start." << endl;
        return true;
    }
};

} // namespace Foam::fireside
