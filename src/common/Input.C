// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "common/Input.H"

#include <Switch.H>
#include <wallPolyPatch.H>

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

Input::Input(const dictionary& dict, const wordList& keys) : dict_(dict)
{
    for (const word& key : dict.toc())
    {
        if (!keys.found(key))
        {
            refuse(key, "is unknown. The entries here are: " + joined(keys));
        }
    }
}

void Input::refuse(const word& key, const string& problem) const
{
    FatalIOErrorInFunction(dict_) << "Entry '" << key << "' " << problem.c_str()
                                  << '.' << exit(FatalIOError);
    std::abort();
}

ITstream& Input::tokens(const word& key, const string& allowed) const
{
    if (!has(key))
    {
        refuse(key, "is missing. It must be " + allowed);
    }
    if (dict_.isDict(key))
    {
        refuse(key, "is a dictionary, but must be " + allowed);
    }
    return dict_.lookup(key);
}

scalar Input::number(const word& key, const Range& range) const
{
    const ITstream& given = tokens(key, range.description);
    if (given.size() != 1 || !given[0].isNumber()
        || !range.contains(given[0].number()))
    {
        refuse(key, spelt(given) + range.description);
    }
    return shown(key, given[0].number());
}

scalar Input::number(const word& key, const Range& range, scalar fallback) const
{
    return has(key) ? number(key, range) : shown(key, fallback);
}

label Input::count(const word& key, label least) const
{
    const string allowed = "a whole number, " + name(least) + " or more";
    const ITstream& given = tokens(key, allowed);
    if (given.size() != 1 || !given[0].isLabel()
        || given[0].labelToken() < least)
    {
        refuse(key, spelt(given) + allowed);
    }
    return shown(key, given[0].labelToken());
}

label Input::count(const word& key, label least, label fallback) const
{
    return has(key) ? count(key, least) : shown(key, fallback);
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

word Input::choice(const word& key, const wordList& choices) const
{
    const string allowed = "one of: " + joined(choices);
    const ITstream& given = tokens(key, allowed);
    if (given.size() != 1 || !given[0].isWord()
        || !choices.found(given[0].wordToken()))
    {
        refuse(key, spelt(given) + allowed);
    }
    return shown(key, given[0].wordToken());
}

vector Input::direction(const word& key, const vector& fallback) const
{
    if (!has(key))
    {
        return shown(key, fallback);
    }
    const string allowed = "a vector (x y z) that is not zero";
    const ITstream& given = tokens(key, allowed);
    if (given.size() != 5 || mag(dict_.get<vector>(key)) < ROOTVSMALL)
    {
        refuse(key, spelt(given) + allowed);
    }
    return shown(key, normalised(dict_.get<vector>(key)));
}

const dictionary& Input::subDict(const word& key) const
{
    if (!dict_.isDict(key))
    {
        refuse(key, string(has(key) ? "" : "is missing. It ")
                        + "must be a dictionary: " + key + " { ... }");
    }
    return dict_.subDict(key);
}

dictionary Input::optionalDict(const word& key) const
{
    return has(key) ? subDict(key) : dictionary(dict_.name() + '.' + key);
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
            refuse(key, "has '" + pattern + "', which is no wall. " + hint);
        }
    }
    labelList sorted = chosen.sortedToc();
    shown(key, joined(wordList(patches.names(), sorted)));
    return sorted;
}

} // namespace Foam::fireside
