// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/Input.H"

namespace Foam::fireside
{

//- How a parcel leaves a wall
struct Bounce
{
    scalar restitution, tangentialRestitution;

    explicit Bounce(const Input& input)
        : restitution(input.number("restitution", range::fraction, 1)),
          tangentialRestitution(
              input.number("tangentialRestitution", range::fraction, 1))
    {
    }

    //- Velocities are relative to the wall, and the normal points into it.
    vector after(const vector& before, const vector& normal) const
    {
        const scalar speed = before & normal;
        const vector along = before - speed * normal;

        // A parcel that slid along the wall could hit it again at once, for
        // ever.
        const scalar least = 1e-6 * mag(along);
        return speed > 0 ? tangentialRestitution * along
                               - max(restitution * speed, least) * normal
                         : along - max(-speed, least) * normal;
    }
};

} // namespace Foam::fireside
