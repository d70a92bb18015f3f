// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

// What the utilities that need no case have in common.

#include "common/Input.H"

#include <argList.H>

namespace Foam::fireside
{

//- Call it first. It adds the option -dict.
void needNoCase();

[[noreturn]] void fail(const std::string& message);

//- The options as entries, so that they are checked as a dictionary's are
dictionary entriesFrom(const argList& args, const wordList& options);

//- An option's list of numbers, as entries under these keys
dictionary namedNumbers(const Input& options, const word& option,
                        const wordList& keys);

//- The file of -dict, or else the firesideProperties that the case may have
fileName propertiesPath(const argList& args);
dictionary commandProperties(const argList& args);

//- Print the names of one kind, such as "coals"
void listMaterials(const argList& args, const word& kind);

//- It never replaces a file
void writeNewFile(const std::string& path, const std::string& text);

} // namespace Foam::fireside
