// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/reports/unusedDeposit.H"

#include "common/output/runSummary.H"

#include <IFstream.H>
#include <OSspecific.H>
#include <Pstream.H>
#include <dictionary.H>
#include <functionObject.H>

#include <iostream>

namespace Foam::fireside
{

namespace
{

//- There is no case yet when the library is loaded, but its path is known.
bool solverIsGivenALayer()
{
    const fileName path =
        fileName(getEnv("FOAM_CASE")) / "constant/firesideProperties";
    if (!Pstream::master() || functionObject::postProcess || !isFile(path)
        || !programIsSolver())
    {
        return false;
    }
    IFstream file(path);
    const dictionary properties(file);
    const dictionary* deposit = properties.findDict("deposit");
    const entry* given =
        deposit ? deposit->findEntry("initialThickness") : nullptr;
    if (!given || !given->isStream() || given->stream().empty())
    {
        return false;
    }
    const token& thickness = given->stream()[0];
    return !thickness.isNumber() || thickness.number() != 0;
}

struct UnusedDepositWarning
{
    bool isDue = solverIsGivenALayer();

    // OpenFOAM's own streams may be gone by now.
    ~UnusedDepositWarning()
    {
        if (isDue)
        {
            std::cout
                << "--> FOAM Warning : deposit.initialThickness in "
                   "constant/firesideProperties was not used.\n"
                   "    The case has no source of ash, and no wall where T is "
                   "depositTemperature, so it has no deposit.\n"
                   "    Give T that condition on the deposit's patches.\n";
        }
    }
};

UnusedDepositWarning unusedDepositWarning;

} // namespace

void noteDepositInUse()
{
    unusedDepositWarning.isDue = false;
}

} // namespace Foam::fireside
