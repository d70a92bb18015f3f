// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "deposit/passage/FlowFrame.H"
#include "deposit/walls/Shape.H"

namespace Foam::fireside
{

//- How far the deposit has closed the gas's way, and when it counts as plugged
//
//      deposit { plugging { gapClosed 0.8; pressureDrop 5000; flowLost 0.3; } }
class Blockage
{
public:
    //- Of one window
    struct Reading
    {
        scalar foulingTime = 0;
        std::optional<scalar> gapClosed, pressureDrop, flowLost;
    };

private:
    const WallSurface& surface_;
    const Shape& shape_;
    const Banks& banks_;
    const FlowFrame& frame_;
    const dictionary limits_;
    std::optional<scalar> maxGapClosed_, maxPressureDrop_, maxFlowLost_;

    //- It is known once the flow's direction is [m2]
    std::optional<scalar> cleanOpening_;

    // In this window: of the pressure drop [Pa s], and of the time
    scalar integral_ = 0;
    scalar sampledTime_ = 0;

    Reading previous_;

    //- The least area that is open to the gas among the fouling walls, if the
    //  mesh had these points [m2]
    scalar opening(const pointField& points) const;

    //- Through each patch [kg/s]
    scalarField inflows() const;

public:
    //- The state is empty for a new one
    Blockage(const WallSurface& surface, const Input& deposit,
             const Shape& shape, const Banks& banks, const FlowFrame& frame,
             const dictionary& state);

    //- Warn of a limit on the flow that the inlets would never let it reach
    void checkInlets() const;

    //- Unless that has been done. The frame must have settled.
    void measureCleanWalls();

    //- Warn if a deposit of this thickness would close much of the passage,
    //  which a fixed mesh does not show
    void checkFixedMesh(const scalarField& thickness) const;

    //- Count the step that has just ended
    void sample(const Gas& gas);

    Reading reading(scalar foulingTime, std::optional<scalar> flowLost) const;

    //- When the first limit was passed, between the last two readings
    std::optional<scalar> pluggingTime(const Reading& now) const;

    void remember(const Reading& last) { previous_ = last; }
    const Reading& last() const { return previous_; }
    void closeWindow() { integral_ = sampledTime_ = 0; }

    dictionary state() const;
};

} // namespace Foam::fireside
