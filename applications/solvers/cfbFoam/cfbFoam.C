// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

// The steady state of a circulating fluidised bed furnace.

#include "cfb/reports/BoilerBalance.H"
#include "cfb/reports/emissionTables.H"
#include "cfb/reports/furnaceTables.H"
#include "common/output/version.H"

#include <argList.H>

using namespace Foam;
using namespace Foam::fireside;

namespace
{

//- Return whether any nitrogen oxides have settled
bool report(const Furnace& furnace, const Emissions& emissions,
            std::optional<NitrogenOxides>& nitrogen)
{
    std::vector<BoilerBalance::Line> more;
    const bool settled = !nitrogen || nitrogen->solve();
    if (nitrogen)
    {
        nitrogen->write();
        more.push_back({"nitrogenBalanceError", nitrogen->balanceError(), "1"});
    }
    const BoilerBalance balance(furnace);
    balance.report(more);
    emissions.report(balance.firingRate(), nitrogen);
    writeGasBudgets(furnace);
    writeProfiles(furnace);
    writeSizes(furnace);
    writeSorbentSizes(furnace);
    return settled;
}

} // namespace

int main(int argc, char* argv[])
{
    answerVersion(argc, argv);
    argList::addNote("The steady state of the circulating fluidised bed "
                     "furnace in constant/boilerProperties.");
    const argList args(argc, argv);
    Info << versionText().c_str() << nl;
    Time time(Time::controlDictName, args);
    const fvMesh mesh(IOobject(fvMesh::defaultRegion, time.timeName(), time,
                               IOobject::MUST_READ));

    Furnace furnace(mesh);
    const Emissions emissions(furnace);
    std::optional<NitrogenOxides> nitrogen;
    if (furnace.input().has("nitrogenOxides"))
    {
        nitrogen.emplace(furnace, furnace.input().subDict("nitrogenOxides"));
    }
    const dictionary entries = furnace.input().optionalDict("tolerances");
    const Input tolerances(entries, {"elements", "energy", "temperature"});
    const scalar elements = tolerances.number(
        "elements", {0, false, 1e-3, true, "a number above 0, up to 0.001"},
        2e-4);
    const scalar energy = tolerances.number(
        "energy", {0, false, 5e-3, true, "a number above 0, up to 0.005"},
        5e-4);
    const scalar temperature =
        tolerances.number("temperature", range::positive, 0.02);

    bool converged = false;
    while (time.loop())
    {
        furnace.iterate();
        const BoilerBalance balance(furnace);
        Info << "Time = " << time.timeName() << nl << "    elements "
             << balance.elementError() << ", energy " << balance.energyError()
             << ", change in T " << furnace.changes.temperature
             << " K and in a mole fraction " << furnace.changes.moleFraction
             << ", exit at " << furnace.energy.account.exitTemperature << " K"
             << endl;

        converged = balance.elementError() < elements
                    && balance.energyError() < energy
                    && furnace.changes.temperature < temperature
                    && furnace.changes.moleFraction < elements;
        const bool isLast =
            converged
            || time.value() + time.deltaTValue() / 2 > time.endTime().value();
        isLast ? time.writeAndEnd() : time.write();
        if (time.writeTime())
        {
            furnace.writeFields();
        }
        if (isLast && !report(furnace, emissions, nitrogen) && converged)
        {
            FatalErrorInFunction << "The furnace has converged, but its "
                                    "nitrogen oxides have not. "
                                 << "Look at the constants in nitrogenOxides."
                                 << exit(FatalError);
        }
    }
    time.printExecutionTime(Info);

    if (time.timeIndex() > time.startTimeIndex())
    {
        furnace.check();
    }
    if (!converged)
    {
        FatalErrorInFunction
            << "The furnace has not converged by the endTime of controlDict."
            << nl
            << "If the errors above are still falling, raise that to go on."
            << exit(FatalError);
    }
    Info << "The furnace has converged." << nl << "End" << endl;
    return 0;
}
