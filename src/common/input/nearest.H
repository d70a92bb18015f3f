// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include <wordList.H>

namespace Foam::fireside
{

//- The candidate that a misspelt word is most likely meant for. It is empty if
//  none is within a slip for each so many letters.
word nearest(const word& typed, const wordList& candidates,
             label lettersForEachSlip = 3);

//- ". Did you mean 'x'? ", or else ". ", to stand between two sentences
string didYouMean(const word& typed, const wordList& candidates);

} // namespace Foam::fireside
