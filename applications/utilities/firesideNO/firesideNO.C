// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Solves for thermal and fuel NO in a flame that has converged.

#include "Nitrogen.H"
#include "common/input/commandLine.H"
#include "common/input/properties.H"
#include "common/output/CsvFile.H"
#include "common/output/version.H"

using namespace Foam;
using namespace Foam::fireside;

namespace
{

//- Return whether it has converged
bool solveSteady(Nitrogen& nitrogen, const Flame& flame, label iterations)
{
    const Passage passage{1, true, flame.rho, flame.rho};
    for (label i = 1; i <= iterations; ++i)
    {
        if (nitrogen.solve(passage) < 1e-6 && nitrogen.balance().error() < 1e-4)
        {
            Info << "Converged in " << i << " iterations." << endl;
            return true;
        }
    }
    return false;
}

void report(const fvMesh& mesh, const Nitrogen::Balance& sums)
{
    const auto [HCN, NH3, NO] = sums.ppm;
    Info << "Nitrogen [mol/s]: thermal " << sums.thermal << ", fuel "
         << sums.fuel << ", inflow " << sums.inflow << ", reduced "
         << sums.reduced << ", outflow " << sums.outflow << ", relative error "
         << sums.error() << nl << "At the outlets [ppm, wet]: NO " << NO
         << " HCN " << HCN << " NH3 " << NH3 << endl;
    CsvFile(
        mesh, "nitrogenBalance",
        "time,thermal,fuel,inflow,reduced,outflow,error,ppmNO,ppmHCN,ppmNH3")
        .row(mesh.time().value(), sums.thermal, sums.fuel, sums.inflow,
             sums.reduced, sums.outflow, sums.error(), NO, HCN, NH3);
}

} // namespace

int main(int argc, char* argv[])
{
    answerVersion(argc, argv);
    argList::addNote("Solve for thermal and fuel NO in a converged flame, by "
                     "default at its last time.\nIt reads the entry NO of "
                     "constant/firesideProperties.");
    argList::noFunctionObjects();
    argList::addOption("time", "value", "The flame of this time");
    argList::addOption("duration", "s",
                       "Follow the frozen flame for so long, in place of "
                       "finding the steady state");
    const argList args(argc, argv);
    Time time(Time::controlDictName, args);

    const dictionary options = entriesFrom(args, {"time", "duration"});
    const instantList times = time.times();
    const label chosen = args.found("time") ? Time::findClosestTimeIndex(
                             times, Input(options).number("time", range::any))
                                            : times.size() - 1;
    time.setTime(times[chosen], chosen);
    Info << "The flame is that of the time " << time.timeName() << '.' << endl;
    const fvMesh mesh(IOobject(fvMesh::defaultRegion, time.timeName(), time,
                               IOobject::MUST_READ));

    const dictionary properties = caseProperties(mesh);
    const dictionary entries = Input(properties).optionalDict("NO");
    const Input input(entries, Nitrogen::keys());
    const auto duration = optionalPositive(Input(options), "duration");
    const Flame flame(mesh);
    Nitrogen nitrogen(flame, input, properties, !duration);
    solverPerformance::debug = 0;

    if (duration)
    {
        constexpr label steps = 500;
        for (label i = 0; i < steps; ++i)
        {
            nitrogen.solve({*duration / steps, false, flame.rho, flame.rho});
        }
        nitrogen.write();
        Info << "Wrote the fields after " << *duration
             << " s. They have no steady balance." << endl;
        return 0;
    }
    const bool converged =
        solveSteady(nitrogen, flame, input.count("maxIterations", {1}, 20000));
    nitrogen.write();
    report(mesh, nitrogen.balance());
    if (!converged)
    {
        FatalErrorInFunction << "NO has not converged within maxIterations. "
                             << "Another run goes on from here."
                             << exit(FatalError);
    }
    return 0;
}
