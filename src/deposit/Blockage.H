// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/Gas.H"
#include "common/Input.H"
#include "deposit/WallSurface.H"

namespace Foam::fireside
{

//- How far the deposit has closed the gas's way, and when it counts as plugged
//
//      deposit { plugging { gapClosed 0.8; pressureDrop 5000; } }
class Blockage
{
public:
    //- Of one window
    struct Reading
    {
        scalar foulingTime = 0;
        std::optional<scalar> gapClosed, pressureDrop;
    };

private:
    const WallSurface& surface_;
    const vector flowDirection_;
    std::optional<scalar> maxGapClosed_, maxPressureDrop_;

    scalar cleanOpening_; // m2

    // In this window: of the pressure drop [Pa s], and of the time
    scalar integral_ = 0;
    scalar sampledTime_ = 0;

    Reading previous_;

    //- The least area across the flow that is open, where there are deposit's
    //  walls, if the mesh had these points [m2]
    scalar opening(const pointField& points) const;

public:
    //- The state is empty for a new one
    Blockage(const WallSurface& surface, const Input& deposit,
             const vector& flowDirection, bool meshGrows,
             const dictionary& state);

    //- Count the step that has just ended
    void sample(const compressible::turbulenceModel& gas);

    Reading reading(scalar foulingTime) const;

    //- When the first limit was passed, between the last two readings
    std::optional<scalar> pluggingTime(const Reading& now) const;

    void remember(const Reading& last) { previous_ = last; }
    void closeWindow() { integral_ = sampledTime_ = 0; }

    dictionary state() const;
};

} // namespace Foam::fireside
