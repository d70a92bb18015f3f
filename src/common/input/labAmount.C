// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "common/input/labAmount.H"

#include "common/input/typedText.H"

#include <regex>

namespace Foam::fireside
{

bool meansNoneFound(const std::string& text)
{
    static const std::regex form(
        R"((<=?|≤)(\d*[.,]?\d+(e-?\d+)?|lo[dq]|dl)%?|n\.?d\.?|n[./]?a\.?)"
        R"(|b\.?d\.?l\.?|traces?|nil|undetermined|-+)",
        std::regex::icase);
    constexpr std::size_t longest = 32;
    return text.size() <= longest && std::regex_match(text, form);
}

scalar labAmount(const Input& input, const word& key, const Range& range)
{
    if (!input.has(key))
    {
        return 0;
    }
    const std::string text = typedText(input.tokens(key, range.description));
    if (!meansNoneFound(text))
    {
        return input.number(key, range);
    }
    Info << "    " << input.dict().dictName() << '.' << key << ' '
         << text.c_str() << ", which counts as 0" << nl;
    return 0;
}

} // namespace Foam::fireside
