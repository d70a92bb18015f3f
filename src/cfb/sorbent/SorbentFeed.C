// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "cfb/sorbent/SorbentFeed.H"

#include "cfb/boilerInput.H"

namespace Foam::fireside
{

namespace lime = physics::lime;

SorbentFeed::SorbentFeed(word ownName, const Grid& grid, const dictionary& dict,
                         Bed& bed, std::size_t sizes)
    : name(std::move(ownName)),
      material(bed.feeds.size()),
      corrections(sizes)
{
    wordList keys(InertFeed::keys());
    keys.append(wordList{"composition", "dispersionFactor"});
    keys.append(wordsOf(lime::reactionNames));
    const Input input(dict, keys);
    bed.addFeed(InertFeed::read(name, grid, input), input);

    wordList parts(wordsOf(lime::compoundNames));
    parts.append("inert");
    const scalarList masses = input.shares("composition", parts, 2e-3);
    inert = masses.last();
    for (int c = 0; c < lime::compounds; ++c)
    {
        calcium += shares[c] = masses[c] / lime::molarMass(c);
    }
    if (calcium == 0)
    {
        input.refuse(
            "composition",
            "has no calcium, so this is not a sorbent. List it under 'inerts'");
    }
    for (scalar& share : shares)
    {
        share /= calcium;
    }

    constexpr Range factor{0, true, 1e3, true, "a number from 0 to 1000"};
    for (int r = 0; r < lime::reactions; ++r)
    {
        const physics::BySize factors =
            bySize(input, lime::reactionNames[r], factor, sizes, 1);
        for (std::size_t i = 0; i < sizes; ++i)
        {
            corrections[i][r] = factors[i];
        }
    }
    dispersionFactors =
        bySize(input, "dispersionFactor", range::positive, sizes, 1);
}

scalar SorbentFeed::weight(const Compounds& now) const
{
    scalar sum = inert;
    for (int c = 0; c < lime::compounds; ++c)
    {
        sum += calcium * now[c] * lime::molarMass(c);
    }
    return sum;
}

} // namespace Foam::fireside
