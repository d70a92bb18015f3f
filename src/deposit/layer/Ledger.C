// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/layer/Ledger.H"

#include <PstreamReduceOps.H>

#include <array>

namespace Foam::fireside
{

namespace
{

constexpr std::array<const char*, Ledger::nItems> itemNames{
    "injected", "airborne",  "escaped", "shed",
    "released", "deposited", "eroded"};

} // namespace

Ledger::Ledger(const dictionary& state)
{
    forAll(masses_, item)
    {
        // Formats 1 to 3 have no erosion.
        masses_[item] = item == eroded
                            ? state.getOrDefault<scalar>(itemNames[item], 0)
                            : state.get<scalar>(itemNames[item]);
    }
}

void Ledger::add(const Ledger& other, scalar factor)
{
    forAll(masses_, item)
    {
        masses_[item] += factor * other.masses_[item];
    }
}

Ledger Ledger::summed() const
{
    Ledger sum;
    forAll(masses_, item)
    {
        sum.masses_[item] = returnReduce(masses_[item], sumOp<scalar>());
    }
    return sum;
}

scalar Ledger::error() const
{
    // With nothing injected, the greatest of the other items is the measure.
    scalar excess = masses_[injected];
    scalar measure = masses_[injected];
    for (label item = airborne; item < nItems; ++item)
    {
        excess -= masses_[item];
        measure = max(measure, mag(masses_[item]));
    }
    return measure > 0 ? mag(excess) / measure : 0;
}

dictionary Ledger::state() const
{
    dictionary state;
    forAll(masses_, item)
    {
        state.add(itemNames[item], masses_[item]);
    }
    return state;
}

} // namespace Foam::fireside
