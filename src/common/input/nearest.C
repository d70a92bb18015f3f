// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "common/input/nearest.H"

#include <boost/algorithm/string/case_conv.hpp>

#include <algorithm>
#include <vector>

namespace Foam::fireside
{

namespace
{

//- The letters added, dropped, changed or swapped with their neighbours
label slips(const std::string& a, const std::string& b)
{
    std::vector table(a.size() + 1, std::vector<label>(b.size() + 1));
    for (std::size_t i = 0; i <= a.size(); ++i)
    {
        for (std::size_t j = 0; j <= b.size(); ++j)
        {
            label& least = table[i][j];
            if (i == 0 || j == 0)
            {
                least = label(i + j);
                continue;
            }
            least = std::min({table[i - 1][j] + 1, table[i][j - 1] + 1,
                              table[i - 1][j - 1] + (a[i - 1] != b[j - 1])});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
            {
                least = std::min(least, table[i - 2][j - 2] + 1);
            }
        }
    }
    return table.back().back();
}

std::string folded(const std::string& text)
{
    return boost::to_lower_copy(text);
}

} // namespace

word nearest(const word& typed, const wordList& candidates,
             label lettersForEachSlip)
{
    word best;
    std::pair<label, label> fewest{labelMax, labelMax};
    for (const word& candidate : candidates)
    {
        // The case of the letters only settles a tie.
        const std::pair count{slips(folded(typed), folded(candidate)),
                              slips(typed, candidate)};
        const auto letters = label(std::max(typed.size(), candidate.size()));
        if (count < fewest && count.first * lettersForEachSlip <= letters + 1)
        {
            best = candidate;
            fewest = count;
        }
    }
    return best;
}

string didYouMean(const word& typed, const wordList& candidates)
{
    const word meant = nearest(typed, candidates);
    return meant.empty() ? ". " : ". Did you mean '" + meant + "'? ";
}

} // namespace Foam::fireside
