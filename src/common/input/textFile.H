// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include <string>
#include <vector>

namespace Foam::fireside
{

//- The lines of a file in UTF-8, UTF-16 or a Western code page, with any kind
//  of line end. They come as UTF-8, with plain spaces and minus signs.
std::vector<std::string> readLines(const std::string& path);

//- End the run with an error at a line of a file; 0 stands for the whole file
[[noreturn]] void refuseLine(const std::string& path, int line,
                             const std::string& problem);

} // namespace Foam::fireside
