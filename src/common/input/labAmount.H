// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/Input.H"

namespace Foam::fireside
{

//- Whether a laboratory's text is such as <0.01, n.d. or trace
bool meansNoneFound(const std::string& text);

//- An amount from a laboratory's sheet. It is 0 if the entry is left out, or is
//  such as <0.01, n.d. or trace.
scalar labAmount(const Input& input, const word& key,
                 const Range& range = range::nonNegative);

} // namespace Foam::fireside
