// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/Input.H"

namespace Foam::fireside
{

//- Wide limits on what boilers have. A value outside them is possible, but is
//  more likely to be in the wrong unit.
struct Usual
{
    scalar low;
    scalar high;
    const char* unit;
    const char* advice;
};

namespace usual
{
constexpr Usual diameter{3e-9, 0.02, "m",
                         "A micron is 1e-6 m, and a millimetre 1e-3 m."};
constexpr Usual density{100, 12000, "kg/m3", "1 g/cm3 is 1000 kg/m3."};
constexpr Usual conductivity{0.01, 60, "W/(m K)", "Check its unit."};
constexpr Usual pressure{
    1e4, 1e7, "Pa",
    "A gas whose density follows p needs the absolute pressure in that field."};
constexpr Usual parcelLoading{
    0, 1, "kg for each kg of gas that flows in",
    "An injector's massFlowRate is in kg/s and its massTotal in kg, for this "
    "mesh alone, however thin a slice it is."};
} // namespace usual

//- Warn, once for each subject, of a value outside these limits. The subject
//  starts the sentence. Give the same value on all ranks.
void warnIfUnusual(const string& subject, scalar value, const Usual& usual);

//- "Entry 'key' of <file>", as such a subject
string entryName(const Input& input, const word& key);

//- A number above 0, with that warning
scalar usualNumber(const Input& input, const word& key, const Usual& usual);

//- The same, where it may be left out
scalar usualNumber(const Input& input, const word& key, const Usual& usual,
                   scalar fallback);

} // namespace Foam::fireside
