// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "physics/aerosol/aerosol.H"

#include <cmath>
#include <cstdint>
#include <initializer_list>

namespace fireside::physics
{

//- Random numbers that depend on a key alone, such as a parcel's identity and
//  the time step. They have no state to store, so a run repeats after a restart
//  and whatever the order of tracking. The generator is Steele, Lea and Flood's
//  SplitMix64.
class KeyedRandom
{
    std::uint64_t state_ = 0;

    std::uint64_t next()
    {
        state_ += 0x9e3779b97f4a7c15U;
        std::uint64_t bits = state_;
        bits = (bits ^ (bits >> 30U)) * 0xbf58476d1ce4e5b9U;
        bits = (bits ^ (bits >> 27U)) * 0x94d049bb133111ebU;
        return bits ^ (bits >> 31U);
    }

public:
    explicit KeyedRandom(std::initializer_list<std::int64_t> key)
    {
        for (const std::int64_t part : key)
        {
            state_ ^= static_cast<std::uint64_t>(part);
            state_ = next();
        }
    }

    //- Between 0 and 1, and never either
    double uniform() { return ((next() >> 12U) + 0.5) * 0x1p-52; }

    //- Of mean 0 and variance 1 (Box and Muller)
    double normal()
    {
        const double radius = std::sqrt(-2 * std::log(uniform()));
        return radius * std::cos(2 * pi * uniform());
    }
};

} // namespace fireside::physics
