// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "cfb/boilerInput.H"

#include "common/output/runSummary.H"
#include "common/sizes/measuredSizes.H"

#include <FlatOutput.H>

#include <algorithm>

namespace Foam::fireside
{

scalarList oneOrEach(const Input& input, const word& key, const Range& range,
                     label count, std::optional<scalar> fallback)
{
    if (fallback && !input.has(key))
    {
        return scalarList(count, input.number(key, range, *fallback));
    }
    const string allowed = "one number, or a list of " + name(count);
    if (input.tokens(key, allowed).size() == 1)
    {
        return scalarList(count, input.number(key, range));
    }
    scalarList values = input.numbers(key, range);
    if (values.size() != count)
    {
        input.refuse(key, "has " + name(values.size())
                              + " numbers, but must be " + allowed);
    }
    return values;
}

physics::BySize bySize(const Input& input, const word& key, const Range& range,
                       std::size_t count, std::optional<scalar> fallback)
{
    const scalarList values =
        oneOrEach(input, key, range, label(count), fallback);
    return {values.begin(), values.end()};
}

scalarField normalised(const Input& input, const word& key,
                       const scalarField& shares)
{
    const scalar total = sum(shares);
    if (min(mag(total - 1), mag(total / 100 - 1)) > 2e-3)
    {
        input.refuse(key, "has shares that add up to " + name(total)
                              + ". They must add up to 1 or to 100");
    }
    return scalarField(shares / total);
}

namespace
{

//- Each size takes what is nearest to it, on a logarithmic scale.
physics::BySize sharesFromTable(const dictionary& dict,
                                const physics::BySize& sizes)
{
    const physics::SizeDistribution measured = measuredSizes(dict, {});
    physics::BySize shares;
    scalar before = 0;
    for (std::size_t i = 1; i < sizes.size(); ++i)
    {
        const scalar under = measured.undersize(sqrt(sizes[i - 1] * sizes[i]));
        shares.push_back(under - before);
        before = under;
    }
    shares.push_back(1 - before);
    Info << "    " << dict.dictName() << ' '
         << flatOutput(UList<scalar>(shares.data(), label(shares.size())))
         << nl;

    const scalar beyond = measured.undersize(sizes.front() / 3) + 1
                          - measured.undersize(3 * sizes.back());
    if (beyond > 0.1)
    {
        Caution() << word::printf("%.0f", 100 * beyond) << "% of the mass in "
                  << dict.name().c_str()
                  << " is over three times finer or coarser than any of the "
                     "boiler's sizes, and is counted as the nearest of them. "
                     "Add a diameter to 'sizes' that covers it.";
    }
    return shares;
}

} // namespace

physics::BySize sizeShares(const Input& input, const physics::BySize& sizes)
{
    const word key = "sizeShares";
    if (input.dict().isDict(key))
    {
        return sharesFromTable(input.subDict(key), sizes);
    }
    const scalarField shares =
        normalised(input, key,
                   scalarField(oneOrEach(input, key, range::nonNegative,
                                         label(sizes.size()))));
    return {shares.begin(), shares.end()};
}

physics::Comminution comminution(const Input& input, std::size_t count,
                                 scalar usualAttrition)
{
    return {
        bySize(input, "fragmentation", range::nonNegative, count, 0),
        bySize(input, "attrition", range::nonNegative, count, usualAttrition)};
}

scalarList risingHeights(const Input& input, const word& key)
{
    scalarList heights = input.numbers(key, range::nonNegative);
    if (std::adjacent_find(heights.begin(), heights.end(),
                           std::greater_equal<>())
        != heights.end())
    {
        input.refuse(key, "must rise from each number to the next");
    }
    return heights;
}

} // namespace Foam::fireside
