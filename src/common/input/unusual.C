// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "common/input/unusual.H"

#include "common/output/runSummary.H"

#include <set>

namespace Foam::fireside
{

void warnIfUnusual(const string& subject, scalar value, const Usual& usual)
{
    static std::set<std::string> warned;
    if ((value >= usual.low && value <= usual.high)
        || !warned.insert(subject).second)
    {
        return;
    }
    const bool isLow = value < usual.low;
    Caution() << subject.c_str() << " is " << word::printf("%.3g", value) << ' '
              << usual.unit << ". Boilers seldom have "
              << (isLow ? "less" : "more") << " than "
              << word::printf("%g", isLow ? usual.low : usual.high) << ". "
              << usual.advice;
}

string entryName(const Input& input, const word& key)
{
    return "Entry '" + key + "' of " + input.dict().name();
}

scalar usualNumber(const Input& input, const word& key, const Usual& usual)
{
    const scalar value = input.number(key, range::positive);
    warnIfUnusual(entryName(input, key), value, usual);
    return value;
}

scalar usualNumber(const Input& input, const word& key, const Usual& usual,
                   scalar fallback)
{
    return input.has(key) ? usualNumber(input, key, usual)
                          : input.number(key, range::positive, fallback);
}

} // namespace Foam::fireside
