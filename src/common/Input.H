// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/foamVersion.H"

#include <dictionary.H>
#include <polyMesh.H>
#include <wordRes.H>

#include <optional>

namespace Foam::fireside
{

//- The values that a number may have
struct Range
{
    scalar low;
    bool includesLow;
    scalar high;
    bool includesHigh;
    const char* description;

    bool contains(scalar value) const;
};

namespace range
{
constexpr scalar huge = 1e30;
constexpr Range any{-huge, true, huge, true, "a number"};
constexpr Range positive{0, false, huge, true, "a number above 0"};
constexpr Range nonNegative{0, true, huge, true, "a number, 0 or more"};
constexpr Range fraction{0, true, 1, true, "a number from 0 to 1"};
constexpr Range aboveZero{0, false, 1, true, "a number above 0, up to 1"};
constexpr Range percent{0, true, 100, true, "a number from 0 to 100"};
constexpr Range belowOne{0, true, 1, false, "a number from 0 to below 1"};

// The lower limit is what shows up a temperature in degrees Celsius.
constexpr Range kelvin{250, true, 5000, true,
                       "a number from 250 to 5000, in K"};
} // namespace range

//- The values that a whole number may have
struct Counts
{
    label least;
    label most = labelMax;
};

//- The most numbers in a list, and the most members of a group
constexpr label longestList = 1000;

//- Reads a dictionary, and prints the values in use. An entry that is unknown,
//  missing or impossible ends the run, naming the file, the key and what is
//  allowed.
class Input
{
    const dictionary& dict_;

    //- Whether each key is known to be one that is read
    bool isChecked_ = false;

    template<class Type>
    Type shown(const word& key, const Type& value) const
    {
        Info << "    " << dict_.dictName() << '.' << key << ' ' << value << nl;
        return value;
    }

    //- Complain of an entry that is missing, and return whether it is
    bool lacks(const word& key, const string& allowed) const;

public:
    //- For a dictionary that others read too
    explicit Input(const dictionary& dict) : dict_(dict) {}

    //- For a dictionary that may hold these keys alone
    Input(const dictionary& dict, const wordList& keys);

    const dictionary& dict() const { return dict_; }
    bool has(const word& key) const { return dict_.found(key); }

    //- Whether it has the first of two entries, of which it must have just one
    bool either(const word& first, const word& second) const;

    //- An entry that must be there, for the caller to read
    ITstream& tokens(const word& key, const string& allowed) const;

    scalar number(const word& key, const Range& range) const;
    scalar number(const word& key, const Range& range, scalar fallback) const;
    label count(const word& key, Counts counts) const;
    label count(const word& key, Counts counts, label fallback) const;
    bool flag(const word& key, bool fallback) const;
    word choice(const word& key, const wordList& choices,
                const string& advice = "") const;

    //- A word, or anything in quotes
    string text(const word& key) const;

    //- A list that is not empty
    scalarList numbers(const word& key, const Range& range) const;

    //- The fraction of each of these parts, from a sub-dictionary of fractions
    //  or of per cents. Their sum may be off by this share.
    scalarList shares(const word& key, const wordList& parts,
                      scalar tolerance) const;

    vector position(const word& key) const;

    //- A unit vector
    vector direction(const word& key) const;
    vector direction(const word& key, const vector& fallback) const;

    //- A sub-dictionary that must be there
    const dictionary& subDict(const word& key) const;

    //- A sub-dictionary, or an empty one
    dictionary optionalDict(const word& key) const;

    //- A sub-dictionary whose entries the user names, or an empty one
    dictionary group(const word& key) const;

    //- End the run if an entry is missing, and another is all but the same
    void refuseMisspelt(const word& key) const;

    //- The walls that the entry lists by name, pattern or group
    labelList walls(const word& key, const polyMesh& mesh) const;

    //- End the run, saying "Entry 'key' <problem>."
    [[noreturn]] void refuse(const word& key, const string& problem) const;

    //- The same, but firesideCheck notes it and goes on
    void complain(const word& key, const string& problem) const;
};

//- A model's entries, which stand either all in <type>Coeffs or all beside the
//  keys that select the model
Input coefficients(const dictionary& dict, const word& type, wordList selectors,
                   const wordList& keys);

//- A number above 0 that may be left out
std::optional<scalar> optionalPositive(const Input& input, const word& key);

//- A name as a word that lasts. A class template cannot keep one itself: its
//  static members may be made after the selection tables ask for them.
template<const char* name>
const word& wordOf()
{
    static const word kept(name);
    return kept;
}

//- The words with commas between them
string joined(const wordList& words);

} // namespace Foam::fireside
