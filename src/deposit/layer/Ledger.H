// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include <FixedList.H>
#include <dictionary.H>

namespace Foam::fireside
{

//- Where a stream's mass went [kg]
class Ledger
{
public:
    enum Item
    {
        injected,
        airborne, // the gain of what is in flight
        escaped,
        shed,     // reached a wall, and did not stay: fell away, or ran off
        released, // given to the gas by reacting parcels
        deposited,
        eroded, // taken from the deposit by particles, or by the gas's shear
        nItems
    };

private:
    FixedList<scalar, nItems> masses_ = FixedList<scalar, nItems>(Zero);

public:
    Ledger() = default;
    explicit Ledger(const dictionary& state);

    scalar& operator[](Item item) { return masses_[item]; }
    scalar operator[](Item item) const { return masses_[item]; }

    void add(const Ledger& other, scalar factor = 1);

    //- The sum over all ranks
    Ledger summed() const;

    //- The share of the injected mass that is not accounted for
    scalar error() const;

    dictionary state() const;
};

} // namespace Foam::fireside
