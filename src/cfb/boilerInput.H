// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

// The kinds of entry that recur in a boiler's dictionary.

#include "common/Input.H"
#include "physics/bed/BedInventory.H"

namespace Foam::fireside
{

constexpr scalar referenceTemperature = 298.15; // K, of all enthalpies

//- Outside air can be colder than anything else is
constexpr Range kelvin{220, true, 2000, true,
                       "a number from 220 to 2000, in K"};

//- A list of this many numbers, or one number for all
scalarList oneOrEach(const Input& input, const word& key, const Range& range,
                     label count, std::optional<scalar> fallback = {});

//- The same for the size fractions
physics::BySize bySize(const Input& input, const word& key, const Range& range,
                       std::size_t count, std::optional<scalar> fallback = {});

//- Fractions or per cents, scaled to add up to 1 exactly
scalarField normalised(const Input& input, const word& key,
                       const scalarField& shares);

//- The entry sizeShares: a list, or a measured table that is divided among
//  these sizes
physics::BySize sizeShares(const Input& input, const physics::BySize& sizes);

//- The entries fragmentation and attrition
physics::Comminution comminution(const Input& input, std::size_t count,
                                 scalar usualAttrition);

scalarList risingHeights(const Input& input, const word& key);

//- The first so many of these names
template<std::size_t size>
wordList wordsOf(const std::array<const char*, size>& names, label count = size)
{
    wordList words(count);
    std::copy_n(names.begin(), count, words.begin());
    return words;
}

//- Call a function with the name and the content of each dictionary in a group,
//  which may be left out
template<class Function>
void forEachIn(const Input& input, const word& group, const Function& function)
{
    for (const word& name : input.group(group).toc())
    {
        function(name, Input(input.subDict(group)).subDict(name));
    }
}

} // namespace Foam::fireside
