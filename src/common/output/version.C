// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "common/output/version.H"

#include <OSspecific.H>
#include <argList.H>

#include <boost/preprocessor/stringize.hpp>

#include <algorithm>
#include <iostream>

namespace Foam::fireside
{

namespace
{

//- Only a program that has read its arguments has a name, and a log.
struct Greeting
{
    Greeting()
    {
        if (!getEnv("FOAM_EXECUTABLE").empty() && infoDetailLevel > 0)
        {
            Info << versionText().c_str() << endl;
        }
    }
};

const Greeting greeting;

} // namespace

std::string versionText()
{
    return "Fireside " BOOST_PP_STRINGIZE(FIRESIDE_VERSION) ", built for "
                          "OpenFOAM v" BOOST_PP_STRINGIZE(OPENFOAM);
}

void answerVersion(int argc, char* argv[])
{
    argList::addBoolOption("version", "Print Fireside's version");
    if (std::find(argv, argv + argc, std::string("-version")) != argv + argc)
    {
        std::cout << versionText() << std::endl;
        std::exit(0);
    }
}

} // namespace Foam::fireside
