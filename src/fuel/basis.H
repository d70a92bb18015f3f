// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

// What a laboratory's numbers are shares of.

#include "common/Input.H"
#include "physics/fuel/elements.H"

namespace Foam::fireside
{

enum class Basis
{
    asFired,
    dry,
    daf
};

//- How far an analysis may be from its whole
constexpr scalar analysisTolerance = 0.01 * (1 + 1e-9);

inline wordList basisNames()
{
    return {"asFired", "dry", "daf"};
}

inline word nameOf(Basis basis)
{
    return basisNames()[label(basis)];
}

//- The entry 'basis', which must be there
inline Basis readBasis(const Input& input)
{
    return Basis(basisNames().find(input.choice("basis", basisNames())));
}

inline std::optional<Basis> optionalBasis(const Input& input)
{
    return input.has("basis") ? std::optional(readBasis(input)) : std::nullopt;
}

//- 100 if an analysis is in per cent, or else 1, by the sum of what burns
inline scalar analysisWhole(scalar combustible)
{
    return combustible > 1.2 ? 100 : 1;
}

//- A fuel's mass fractions, each of the base that does not change with the next
struct FuelMakeup
{
    scalar moisture = 0; // of the fuel as fired
    scalar dryAsh = 0;   // of the dry fuel
    scalar halogens = 0; // of the dry, ash-free fuel

    //- Of what is left, which is all that burns
    physics::Elements elements{};

    //- The share of the fuel as fired that a basis is
    scalar share(Basis basis) const
    {
        return (basis == Basis::asFired ? 1 : 1 - moisture)
               * (basis == Basis::daf ? 1 - dryAsh : 1);
    }

    scalar combustible() const { return share(Basis::daf) * (1 - halogens); }
};

} // namespace Foam::fireside
