// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Shows how a table of measured sizes is read. It needs no case.

#include "common/input/commandLine.H"
#include "common/output/version.H"
#include "common/sizes/measuredSizes.H"

#include <OSspecific.H>

using namespace Foam;
using namespace Foam::fireside;

int main(int argc, char* argv[])
{
    answerVersion(argc, argv);
    needNoCase();
    argList::removeOption("dict");
    argList::addNote("Print the size distribution by mass that Fireside reads "
                     "from a laboratory's table.");
    argList::addArgument("file", "A table in a text or CSV file");
    argList::addOption("sizeUnit", "unit", "nm, um, mm or m");
    argList::addOption("amounts", "kind", "classes, undersize or oversize");
    argList::addOption("basis", "kind", "mass, surface or number");
    argList::addOption("sizesAre", "kind",
                       "Of classes: middles, lowerEdges or upperEdges");
    argList::addOption("sizeColumn", "number", "Counted from 1");
    argList::addOption("amountColumn", "number", "Counted from 1");
    argList::addOption("particleDensity", "kg/m3",
                       "Convert the sizes from aerodynamic diameters");
    const argList args(argc, argv);

    dictionary entries = entriesFrom(args, sizeTableKeys());
    entries.add(new primitiveEntry("file", token(args[1])));
    const physics::SizeDistribution sizes =
        measuredSizes(Input(entries), cwd());

    Info << nl << "mass under size (%)  size (um)" << nl;
    for (const scalar percent : {1, 5, 10, 25, 50, 75, 90, 95, 99})
    {
        Info << word::printf("%19.0f", percent).c_str()
             << word::printf("%11.4g", 1e6 * sizes.quantile(percent / 100))
                    .c_str()
             << nl;
    }
    return 0;
}
