// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "ash/Ashes.H"

#include <runTimeSelectionTables.H>

namespace Foam::fireside
{

class DepositMelting;

//- The deposit where the particle hits
struct DepositFace
{
    const DepositMelting* melting = nullptr;
    label site = -1;

    //- None if the face is clean, or if the ashes on it are not known
    std::optional<scalar> liquidFraction(scalar temperature) const;
};

//- A particle as it reaches a wall
struct Impact
{
    scalar diameter;           // m
    scalar density;            // kg/m3
    scalar temperature;        // K
    scalar normalSpeed;        // m/s
    scalar surfaceTemperature; // K
    scalar depositThickness;   // m
    DepositFace deposit{};
};

//- The chance that a particle stays where it hits. A user's library adds a law
//  by deriving from this class and joining its table.
//
//      sticking { type constant; efficiency 0.5; }
class StickingLaw
{
public:
    TypeName("stickingLaw");

    declareRunTimeSelectionTable(autoPtr, StickingLaw, dictionary,
                                 (const dictionary& dict, const Ashes& ashes),
                                 (dict, ashes));

    static autoPtr<StickingLaw> New(const dictionary& dict, const Ashes& ashes);

    virtual ~StickingLaw() = default;

    virtual scalar probability(const Impact& impact) const = 0;

    //- The same, but kept from 0 to 1. A law that is outside gets a warning.
    scalar boundedProbability(const Impact& impact) const;

    //- The ash whose melting it goes by; null for none
    virtual SharedAsh ash() const { return nullptr; }
};

} // namespace Foam::fireside
