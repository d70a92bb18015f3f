// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/Input.H"
#include "common/gas/Gas.H"
#include "physics/deposit/SteamJet.H"

namespace Foam::fireside
{

class Shade;

//- A sootblower as its maker describes it. Its nozzles blow at right angles to
//  its travel and sweep all around, unless they have a direction.
//
//      jet
//      {
//          steamPressure 2.1e6; steamTemperature 588;
//          throat 0.0254; exit 0.046; speed 0.03;
//      }
class Lance
{
    dictionary dict_;
    point start_;
    vector travel_;
    std::optional<vector> aim_;
    physics::Nozzle nozzle_{};
    scalar steam_;

public:
    //- The strongest that the jet is at one place, during a blow
    struct Hit
    {
        scalar pressure = 0; // if it were met head-on, Pa
        vector direction = Zero;
        bool isSubsonic = false;

        //- Where the jet passes nearest: its width, and how far off it is [m]
        scalar width = 0, offAxis = GREAT;
    };

    Lance(const dictionary& dict, const point& start, const point& end);

    //- A two-dimensional mesh stands for any plane, so for the lance's own.
    Lance inPlaneOf(const polyMesh& mesh) const;

    //- For one blow [kg]
    scalar steam() const { return steam_; }

    //- In the gas around the lance, whose cells are so far from it [m]. Call it
    //  on all ranks.
    physics::SteamJet jet(const Gas& gas, const scalarField& distances) const;

    Hit hit(const point& place, const physics::SteamJet& jet,
            const Shade& shade) const;
};

} // namespace Foam::fireside
