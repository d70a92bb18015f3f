// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/output/CsvFile.H"

#include <optional>

namespace Foam::fireside
{

//- Measures what a new mesh changes, from one window on each mesh under the
//  same deposit, and keeps that out of the heat performance.
class RemeshStep
{
public:
    //- Of one window
    struct Reading
    {
        label cycle;
        label remeshes;
        scalar foulingTime;

        //- Of each patch by its name, and of them all by allWalls [W]
        dictionary duties;
        std::optional<scalar> pressureDrop; // Pa
        scalar depositionRate;              // kg/s
    };

    //- No patch can have this name
    static constexpr const char* allWalls = "all:walls";

private:
    const fvMesh& mesh_;
    std::optional<Reading> last_;

    dictionary factors_;
    CsvFile table_;

    void compare(const Reading& before, const Reading& now);

public:
    //- The state is empty for a new one
    RemeshStep(const fvMesh& mesh, const dictionary& state);

    void noteWindow(const Reading& now);

    //- By what the new meshes have multiplied the duty of a patch, or that of
    //  allWalls
    scalar dutyFactor(const word& walls) const
    {
        return factors_.getOrDefault<scalar>(walls, 1, keyType::LITERAL);
    }

    //- At a blow, where the duty jumps anyway. Over hundreds of new meshes the
    //  steps would add up to more than the fouling.
    void forgetSteps() { factors_.clear(); }

    dictionary state() const;
};

} // namespace Foam::fireside
