// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "fuel/basis.H"

namespace Foam::fireside
{

//- A heating value as a sheet gives it, in either of two forms:
//
//      higherHeatingValue 27.3e6;                      // as fired
//      heatingValue { basis dry; higher 29.4e6; }
class StatedHeat
{
    word key_;
    Basis basis_ = Basis::asFired;
    bool isHigher_ = false;
    scalar value_ = 0; // J/kg

    //- The value as it would be on another basis, or of the other kind
    string likelierMeaning(const FuelMakeup& fuel) const;

public:
    //- None if the fuel has no such entry
    static std::optional<StatedHeat> read(const Input& fuel);

    const word& key() const { return key_; }

    //- The lower value of what burns [J/kg]
    scalar lower(const FuelMakeup& fuel) const;

    //- The share by which the higher value exceeds what the elements suggest
    scalar excess(const FuelMakeup& fuel) const;

    //- Refuse another unit than J/kg, and warn of what looks like another basis
    void check(const Input& input, const FuelMakeup& fuel) const;
};

} // namespace Foam::fireside
