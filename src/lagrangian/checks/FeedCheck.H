// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/foamVersion.H"

#include <fvMesh.H>

namespace Foam::fireside
{

//- Warns if what a cloud injects is far outside what boilers have. It looks at
//  the parcels themselves, so it serves any injector.
class FeedCheck
{
    const fvMesh& mesh_;
    const word cloud_;

    //- Of this rank's new parcels
    scalar largest_ = 0;      // m
    scalar densest_ = 0;      // kg/m3
    scalar lightest_ = GREAT; // kg/m3

    //- Since the first injection that was sampled, over all ranks [kg]
    scalar injected_ = 0;
    scalar gas_ = 0;
    label injections_ = 0;

    bool flowIsChecked_ = false;

public:
    FeedCheck(const fvMesh& mesh, const word& cloud);

    //- A parcel has been injected
    void add(scalar diameter, scalar density);

    //- Call this on all ranks after an evolution
    void checkParcels() const;

    //- And this, if it was sampled, with this rank's injected mass [kg] and the
    //  time that the evolution stands for [s]
    void checkLoading(scalar mass, scalar time, bool steady);

    //- Warn of injectors with a fixed rate, once the gas's flow has lost much
    //  of its first value
    void checkFallingFlow(scalar flowLost);
};

} // namespace Foam::fireside
