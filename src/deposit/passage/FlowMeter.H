// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/gas/Gas.H"

#include <optional>

namespace Foam::fireside
{

//- The gas's flow and its loss of total pressure, over a window. It warns when
//  a deposit throttles an inlet.
class FlowMeter
{
    scalar mass_ = 0; // kg
    scalar loss_ = 0; // Pa s
    scalar sampledTime_ = 0;

    //- For each inlet of fixed velocity: its first area [m2] and flow [kg/s]
    dictionary firstInlets_;
    wordHashSet throttled_;

    //- In the first window; 0 until then [kg/s]
    scalar firstFlow_ = 0;

public:
    //- The state is empty for a new meter
    explicit FlowMeter(const dictionary& state);

    //- Count the step that has just ended
    void sample(const Gas& gas);

    //- Call it at the end of each window
    void checkInlets(const Gas& gas);

    //- None where no gas passes through
    std::optional<scalar> gasFlow() const;           // kg/s
    std::optional<scalar> totalPressureLoss() const; // Pa

    //- The share of the first window's flow that is gone
    std::optional<scalar> flowLost() const;

    void closeWindow() { mass_ = loss_ = sampledTime_ = 0; }

    dictionary state() const;
};

} // namespace Foam::fireside
