// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/Input.H"
#include "common/gas/Gas.H"
#include "deposit/walls/WallSurface.H"

namespace Foam::fireside
{

//- The direction in which the gas passes the fouling walls, and the axis of
//  their tubes. What the user does not give is found from the flow and the
//  mesh.
//
//      deposit { profiles { axis (0 0 1); flowDirection (0 -1 0); } }
class FlowFrame
{
    const WallSurface& surface_;
    std::optional<vector> givenAxis_, givenFlow_;

    //- The mean square of the clean walls' unit normals
    symmTensor facing_;

    //- It is found once, so that a restart keeps the same angles.
    std::optional<vector> foundFlow_;

public:
    //- The state is the deposit's, and is empty for a new one
    FlowFrame(const WallSurface& surface, const vectorField& cleanNormals,
              const Input& profiles, const dictionary& state);

    //- Find the flow's direction, unless that has been done
    void settle(const Gas& gas);

    //- Unit vectors
    vector flow() const;
    vector axis() const;

    //- Across both
    vector side() const;

    //- Whether the walls run along the axis, as tubes and platens do
    bool isPrismatic() const;

    void store(dictionary& state) const;
};

} // namespace Foam::fireside
