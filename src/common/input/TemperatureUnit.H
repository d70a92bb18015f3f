// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/Input.H"
#include "physics/MeltingCurve.H"

namespace Foam::fireside
{

//- The scale of a user's temperatures. It has no default, since an ash melts at
//  numbers that make sense on any of them.
class TemperatureUnit
{
    word name_;

public:
    static constexpr char key[] = "temperatureUnit";
    static wordList names() { return {"K", "degC", "degF"}; }

    explicit TemperatureUnit(const word& name) : name_(name) {}
    explicit TemperatureUnit(const Input& input)
        : name_(input.choice(key, names()))
    {
    }

    const word& unitName() const { return name_; }

    scalar toKelvin(scalar value) const
    {
        if (name_ == "K")
        {
            return value;
        }
        return physics::zeroCelsius
               + (name_ == "degF" ? (value - 32) / 1.8 : value);
    }

    //- Whether anything could melt there
    bool isPlausible(scalar value) const
    {
        return toKelvin(value) >= 200 && toKelvin(value) <= 5000;
    }

    //- An entry on this scale [K]
    scalar read(const Input& input, const word& entry) const
    {
        const scalar value = input.number(entry, range::any);
        if (!isPlausible(value))
        {
            input.refuse(entry, "is " + name(value) + ' ' + name_
                                    + ", but must be from 200 to 5000 K");
        }
        return toKelvin(value);
    }
};

} // namespace Foam::fireside
