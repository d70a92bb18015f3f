// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "common/Input.H"

#include "common/input/labAmount.H"
#include "common/input/nearest.H"
#include "common/output/checking.H"

#include <Switch.H>
#include <wallPolyPatch.H>

#include <algorithm>
#include <cstdlib>

namespace Foam::fireside
{

namespace
{

string spelt(const ITstream& tokens)
{
    OStringStream text;
    for (const token& part : tokens)
    {
        text << (&part == tokens.cdata() ? "" : " ") << part;
    }
    return "is '" + text.str() + "', but must be ";
}

//- To follow a complaint that a key is missing
string lookalike(const word& key, const dictionary& dict)
{
    const word typed = nearest(key, dict.toc(), 4);
    return typed.empty() ? string()
                         : string(". There is '" + typed + "'. Did you mean '"
                                  + key + "'?");
}

//- A key that is given already is not offered, and nor is the next nearest.
string suggestion(const word& typed, const wordList& keys,
                  const dictionary& dict)
{
    const word meant = nearest(typed, keys);
    return didYouMean(typed,
                      !meant.empty() && dict.found(meant) ? wordList() : keys);
}

//- The numbers in (a b ...), or none if the tokens are anything else
scalarList listed(const ITstream& tokens)
{
    const label open = !tokens.empty() && tokens[0].isLabel() ? 1 : 0;
    if (tokens.size() < open + 2 || tokens[open] != token::BEGIN_LIST
        || tokens.last() != token::END_LIST)
    {
        return {};
    }
    scalarList values(tokens.size() - open - 2);
    forAll(values, i)
    {
        const token& item = tokens[open + 1 + i];
        if (!item.isNumber())
        {
            return {};
        }
        values[i] = item.number();
    }
    return values;
}

} // namespace

bool Range::contains(scalar value) const
{
    return (includesLow ? value >= low : value > low)
           && (includesHigh ? value <= high : value < high);
}

string joined(const wordList& words)
{
    string text;
    for (const word& item : words)
    {
        text += (text.empty() ? "" : ", ") + item;
    }
    return text;
}

Input coefficients(const dictionary& dict, const word& type, wordList selectors,
                   const wordList& keys)
{
    const word name = type + "Coeffs";
    selectors.append(name);
    if (dict.found(name))
    {
        return {Input(dict, selectors).subDict(name), keys};
    }
    selectors.append(keys);
    return {dict, selectors};
}

std::optional<scalar> optionalPositive(const Input& input, const word& key)
{
    if (!input.has(key))
    {
        return std::nullopt;
    }
    return input.number(key, range::positive);
}

Input::Input(const dictionary& dict, const wordList& keys)
    : dict_(dict),
      isChecked_(true)
{
    for (const word& key : dict.toc())
    {
        if (!keys.found(key))
        {
            complain(key, "is unknown" + suggestion(key, keys, dict)
                              + "The entries here are: " + joined(keys));
        }
    }
}

void Input::refuseMisspelt(const word& key) const
{
    // The keys of others are here too, and short ones are often much alike.
    constexpr label lettersForEachSlip = 6;
    if (isChecked_ || has(key) || label(key.size()) < lettersForEachSlip - 1)
    {
        return;
    }
    if (const word typed = nearest(key, dict_.toc(), lettersForEachSlip);
        !typed.empty())
    {
        refuse(typed, "is unknown. Did you mean '" + key + "'?");
    }
}

void Input::refuse(const word& key, const string& problem) const
{
    FatalIOErrorInFunction(dict_)
        << "Entry '" << key << "' " << problem.c_str()
        << (problem.back() == '?' ? "" : ".") << exit(FatalIOError);
    std::abort();
}

void Input::complain(const word& key, const string& problem) const
{
    if (!isChecking())
    {
        refuse(key, problem);
    }
    noteFaultyEntry(key);
    tellProblem("In " + dict_.name() + ", the entry '" + key + "' " + problem
                + (problem.back() == '?' ? "" : "."));
}

bool Input::lacks(const word& key, const string& allowed) const
{
    if (!has(key))
    {
        complain(key, "is missing. It must be " + allowed
                          + (isChecked_ ? "" : lookalike(key, dict_)));
    }
    return !has(key);
}

bool Input::either(const word& first, const word& second) const
{
    if (has(first) == has(second))
    {
        refuse(first, has(first)
                          ? "cannot be given along with '" + second + "'"
                          : "is missing. Give it, or else '" + second + "'"
                                + (isChecked_ ? "" : lookalike(first, dict_)));
    }
    return has(first);
}

ITstream& Input::tokens(const word& key, const string& allowed) const
{
    if (!has(key))
    {
        refuse(key, "is missing. It must be " + allowed
                        + (isChecked_ ? "" : lookalike(key, dict_)));
    }
    if (dict_.isDict(key))
    {
        refuse(key, "is a dictionary, but must be " + allowed);
    }
    return dict_.lookup(key);
}

scalar Input::number(const word& key, const Range& range) const
{
    const scalar standIn =
        range.contains(0.5) ? 0.5 : min((range.low + range.high) / 2, 1000.0);
    if (lacks(key, range.description))
    {
        return standIn;
    }
    const ITstream& given = tokens(key, range.description);
    if (given.size() != 1 || !given[0].isNumber()
        || !range.contains(given[0].number()))
    {
        complain(key, spelt(given) + range.description);
        return standIn;
    }
    return shown(key, given[0].number());
}

scalar Input::number(const word& key, const Range& range, scalar fallback) const
{
    return has(key) ? number(key, range) : shown(key, fallback);
}

label Input::count(const word& key, Counts counts) const
{
    const string allowed =
        counts.most == labelMax
            ? "a whole number, " + name(counts.least) + " or more"
            : "a whole number from " + name(counts.least) + " to "
                  + name(counts.most);
    if (lacks(key, allowed))
    {
        return counts.least;
    }
    const ITstream& given = tokens(key, allowed);
    if (given.size() != 1 || !given[0].isLabel()
        || given[0].labelToken() < counts.least
        || given[0].labelToken() > counts.most)
    {
        complain(key, spelt(given) + allowed);
        return counts.least;
    }
    return shown(key, given[0].labelToken());
}

label Input::count(const word& key, Counts counts, label fallback) const
{
    return has(key) ? count(key, counts) : shown(key, fallback);
}

bool Input::flag(const word& key, bool fallback) const
{
    if (!has(key))
    {
        return shown(key, Switch(fallback));
    }
    const word given = choice(key, {"on", "off", "yes", "no", "true", "false"});
    return given == "on" || given == "yes" || given == "true";
}

word Input::choice(const word& key, const wordList& choices,
                   const string& advice) const
{
    const string allowed = "one of: " + joined(choices) + advice;
    const ITstream& given = tokens(key, allowed);
    if (given.size() != 1 || !given[0].isWord())
    {
        refuse(key, spelt(given) + allowed);
    }
    if (const word& typed = given[0].wordToken(); !choices.found(typed))
    {
        complain(key, "is '" + typed + "'" + didYouMean(typed, choices)
                          + "It must be " + allowed);
        const word meant = nearest(typed, choices);
        return meant.empty() ? choices.first() : meant;
    }
    return shown(key, given[0].wordToken());
}

string Input::text(const word& key) const
{
    const string allowed = "a name, or text in quotes";
    const ITstream& given = tokens(key, allowed);
    if (given.size() != 1 || !(given[0].isWord() || given[0].isString()))
    {
        refuse(key, spelt(given) + allowed);
    }
    return shown(key, given[0].isWord() ? string(given[0].wordToken())
                                        : given[0].stringToken());
}

scalarList Input::numbers(const word& key, const Range& range) const
{
    const string allowed = string("a list (...), each ") + range.description;
    const ITstream& given = tokens(key, allowed);
    scalarList values = listed(given);
    if (values.size() > longestList)
    {
        refuse(key, "has " + name(values.size()) + " numbers, but may have "
                        + name(longestList) + " at most");
    }
    if (values.empty()
        || !std::all_of(values.begin(), values.end(),
                        [&](scalar value) { return range.contains(value); }))
    {
        refuse(key, spelt(given) + allowed);
    }
    return shown(key, values);
}

scalarList Input::shares(const word& key, const wordList& parts,
                         scalar tolerance) const
{
    const Input given(subDict(key), parts);
    scalarField shares(parts.size(), Zero);
    forAll(parts, i)
    {
        shares[i] = labAmount(given, parts[i]);
    }
    const scalar total = sum(shares);
    if (min(mag(total - 1), mag(total / 100 - 1)) > tolerance * (1 + 1e-9))
    {
        refuse(key, "adds up to " + name(total) + ", but must be within "
                        + name(100 * tolerance) + "% of 1 or of 100");
    }
    return scalarField(shares / total);
}

vector Input::position(const word& key) const
{
    const string allowed = "a vector (x y z)";
    const ITstream& given = tokens(key, allowed);
    const scalarList parts = listed(given);
    if (parts.size() != 3)
    {
        refuse(key, spelt(given) + allowed);
    }
    return shown(key, vector(parts[0], parts[1], parts[2]));
}

vector Input::direction(const word& key) const
{
    const vector given = position(key);
    if (mag(given) < ROOTVSMALL)
    {
        refuse(key, "must be a vector that is not zero");
    }
    return given / mag(given);
}

vector Input::direction(const word& key, const vector& fallback) const
{
    return has(key) ? direction(key) : shown(key, fallback);
}

const dictionary& Input::subDict(const word& key) const
{
    if (!dict_.isDict(key))
    {
        refuseMisspelt(key);
        refuse(key, string(has(key) ? "" : "is missing. It ")
                        + "must be a dictionary: " + key + " { ... }");
    }
    return dict_.subDict(key);
}

dictionary Input::optionalDict(const word& key) const
{
    refuseMisspelt(key);
    return has(key) ? subDict(key) : dictionary(dict_.name() + '.' + key);
}

dictionary Input::group(const word& key) const
{
    dictionary members = optionalDict(key);
    if (members.size() > longestList)
    {
        refuse(key, "has " + name(members.size()) + " entries, but may have "
                        + name(longestList) + " at most");
    }
    return members;
}

labelList Input::walls(const word& key, const polyMesh& mesh) const
{
    const polyBoundaryMesh& patches = mesh.boundaryMesh();
    wordList wallNames;
    for (const polyPatch& patch : patches)
    {
        if (isA<wallPolyPatch>(patch))
        {
            wallNames.append(patch.name());
        }
    }
    const string hint = "The walls are: " + joined(wallNames);
    const string allowed = "a list (...) of names or patterns. " + hint;

    ITstream& given = tokens(key, allowed);
    if (given.size() < 3)
    {
        refuse(key, spelt(given) + allowed);
    }

    labelHashSet chosen;
    for (const wordRe& pattern : dict_.get<wordRes>(key))
    {
        bool matched = false;
        for (const label patchi :
             patches.patchSet(wordRes(one(), pattern), false, true))
        {
            if (isA<wallPolyPatch>(patches[patchi]))
            {
                chosen.insert(patchi);
                matched = true;
            }
        }
        if (!matched)
        {
            complain(key, "has '" + pattern + "', which is no wall"
                              + didYouMean(pattern, wallNames) + hint);
        }
    }
    labelList sorted = chosen.sortedToc();
    shown(key, joined(wordList(patches.names(), sorted)));
    return sorted;
}

} // namespace Foam::fireside
