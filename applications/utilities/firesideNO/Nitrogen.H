// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "Flame.H"
#include "common/numerics/CarriedField.H"

namespace Foam::fireside
{

//- HCN, NH3 and NO in a frozen flame, which they do not change
class Nitrogen
{
    enum Species
    {
        HCN,
        NH3,
        NO,
        count
    };

    const Flame& flame_;
    const bool thermal_;
    const surfaceScalarField conductance_;
    PtrList<CarriedField> fields_;

    // All in mol/(m3 s): from the parcels, and the last solution's rates
    std::array<scalarField, count> released_;
    scalarField fixed_, lostAsN2_;

    void release(const Input& input, const dictionary& properties);
    scalarField concentration(Species species) const;

    //- Return what the decay has taken [mol/(m3 s)]
    scalarField advance(Species species, const Passage& passage,
                        const scalarField& supply, const scalarField& decay);

public:
    //- mol/s. The first is net of its reverse reactions.
    struct Balance
    {
        scalar thermal, fuel, inflow, reduced, outflow;

        //- At the outlets, by volume in the wet gas
        std::array<scalar, count> ppm;

        scalar error() const;
    };

    static wordList keys();

    Nitrogen(const Flame& flame, const Input& input,
             const dictionary& properties, bool steady);

    //- One iteration or step. Return the largest change in NO, over its peak.
    scalar solve(const Passage& passage);

    Balance balance() const;
    void write() const;
};

} // namespace Foam::fireside
