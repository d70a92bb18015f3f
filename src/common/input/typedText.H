// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include <ITstream.H>
#include <StringStream.H>

namespace Foam::fireside
{

//- Without spaces or quotes, however OpenFOAM has cut it into tokens
inline std::string typedText(const UList<token>& tokens)
{
    OStringStream stream;
    for (const token& part : tokens)
    {
        stream << part;
    }
    string text = stream.str();
    text.replaceAll(" ", "");
    text.replaceAll("\"", "");
    return std::move(text);
}

} // namespace Foam::fireside
