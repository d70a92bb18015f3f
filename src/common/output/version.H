// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include <string>

namespace Foam::fireside
{

//- Such as "Fireside 0.1.0, built for OpenFOAM v2412"
std::string versionText();

//- Give a command the option -version, and answer it. Call this before the
//  arguments are read, as that needs a case.
void answerVersion(int argc, char* argv[]);

} // namespace Foam::fireside
