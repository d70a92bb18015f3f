// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/Input.H"
#include "physics/coal/CpdTable.H"

namespace Foam::fireside
{

//- Keeps CPD's two numbers in the masses of a stock parcel's phases. The gas
//  phase falls evenly with the conversion, and the rest of the coal is char, so
//  that the mass lost tells the tar. Masses are fractions of the daf coal.
class CpdParticle
{
    physics::CpdTable table_;
    scalar greatestLightGas_;
    scalar firstVolatiles_;

    //- From this conversion on the char may burn, and so tells nothing. The gas
    //  phase is then just what has yet to leave.
    scalar charBurnsAt_;
    scalar lastVolatiles_;

    scalar volatilesAt(scalar conversion) const;
    scalar conversionAt(scalar volatiles) const;

public:
    struct Release
    {
        scalar tar, lightGas;

        //- The gas phase's mass afterwards
        scalar volatiles;
    };

    //- The volatiles are those of the cloud's composition.
    CpdParticle(const Input& input, const physics::CoalStructure& coal,
                scalar pressure, scalar volatiles);

    bool charMayBurn(scalar volatiles) const
    {
        return volatiles <= lastVolatiles_;
    }

    Release release(scalar volatiles, scalar charMass, scalar T,
                    scalar dt) const;
};

} // namespace Foam::fireside
