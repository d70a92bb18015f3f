// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

// The entries of depositTemperature that describe the wall and its coolant.

#include "common/Input.H"
#include "common/input/unusual.H"
#include "physics/deposit/tubeWall.H"

namespace Foam::fireside
{

//- The value on a face that a utility has added to the patch. redistributePar
//  does so for a while, with the faces where it cuts the mesh.
constexpr scalar unmappedValue = 0;

constexpr Usual usualFilmCoefficient{5, 1e6, "W/(m2 K)",
                                     "1 kW/(m2 K) is 1000 W/(m2 K)."};

//- Ta, as the stock condition has it, or else tubeTemperature
word coolantKey(const Input& input);

//- On so many faces [K]
scalarField readCoolantTemperature(const Input& input, label size);

//- The coolant's heat transfer coefficient h, if it is given [W/(m2 K)]
std::optional<scalarField> readFilmCoefficient(const Input& input, label size);

physics::TubeWall readTubeWall(const Input& input);
void writeTubeWall(const physics::TubeWall& wall, Ostream& os);

} // namespace Foam::fireside
