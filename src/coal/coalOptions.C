// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "coal/coalOptions.H"

namespace Foam::fireside
{

void addCoalOptions()
{
    argList::addOption("coal", "name",
                       "A coal of the case's, or of Fireside's");
    argList::addOption(
        "nmr", "list",
        "'(p0 c0 coordinationNumber clusterMass sideChainMass)'");
    addAnalysisOptions();
}

FuelSheet coalFrom(const argList& args)
{
    const bool described =
        args.count({"nmr", "ultimate", "proximate", "ultimateBasis"}) > 0;
    if (described == args.found("coal"))
    {
        fail("give either -coal, or -nmr, or -ultimate with -proximate. -help "
             "says more.");
    }
    return fuelFromOptions(args, "coal");
}

} // namespace Foam::fireside
