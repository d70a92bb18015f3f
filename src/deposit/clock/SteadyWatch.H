// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "deposit/clock/FoulingClock.H"
#include "deposit/layer/AllSites.H"
#include "deposit/layer/Layer.H"

namespace Foam::fireside
{

//- Tells when a deposit has stopped changing. It goes by how long the deposit
//  has stayed in a narrow band, since one window's net rate is lost in the
//  scatter of its parcels.
//
//      deposit { steadyTolerance 0.01; }
class SteadyWatch
{
    const AllSites& sites_;
    scalar tolerance_; // zero never to end

    // When the deposit entered the band, and each surface's sums then
    label cycle_ = 0;
    scalar since_ = 0;
    scalarList masses_, insulations_;

    //- What has stuck from then until the last window [kg]
    scalar arrived_ = 0;
    scalar lastTime_ = 0;

public:
    //- The state is empty for a new one
    SteadyWatch(const AllSites& sites, const Input& deposit,
                const dictionary& state);

    //- Note a window, in which so many kg/s stuck to these columns. After a
    //  yes it starts afresh, so that a restart can go on.
    bool isSteady(const FoulingClock& clock, const Layer::Columns& columns,
                  scalar rate);

    dictionary state() const;
};

} // namespace Foam::fireside
