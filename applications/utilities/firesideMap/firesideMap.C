// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Carries a fouling run's last time over to a new mesh.

#include "Transfer.H"
#include "zones.H"

#include "common/input/commandLine.H"
#include "common/output/version.H"
#include "deposit/walls/CleanWalls.H"

#include <OFstream.H>
#include <pointIOField.H>

using namespace Foam;
using namespace Foam::fireside;

namespace
{

//- With the deposit's state, which now counts one more mesh
void carryUniform(const Time& from, const Time& to, IOdictionary& state)
{
    cp(from.timePath() / "uniform", to.timePath());
    const fileName folder = to.timePath() / "uniform";
    const auto replace = [&](const IOdictionary& dict)
    {
        OFstream file(folder / dict.name());
        dict.writeHeader(file);
        dict.writeData(file);
    };
    state.set("remeshes", state.get<label>("remeshes") + 1);
    state.remove("remeshWanted");
    state.set("meshHasMoved", Switch(false));
    state.set("windowIsOfOldMesh", Switch(true));
    replace(state);

    IOdictionary clock(IOobject("time", from.timeName(), "uniform", from,
                                IOobject::MUST_READ));
    clock.set("value", to.value());
    clock.set("name", string(to.timeName()));
    clock.set("index", to.timeIndex());
    replace(clock);
}

//- The motion since has carried the zones along, so the user's own mesh comes
//  first. The last mesh may have more.
void carryAllZones(const argList& args, const fvMesh& last, fvMesh& target)
{
    Time time(Time::controlDictName, args);
    time.setTime(args.found("firstMesh")
                     ? time.findClosestTime(args.get<scalar>("firstMesh"))
                     : instant(0, time.constant()),
                 0);
    if (hasZones(time.timePath() / polyMesh::meshSubDir))
    {
        carryZones(fvMesh(IOobject(fvMesh::defaultRegion, time.timeName(), time,
                                   IOobject::MUST_READ)),
                   target);
    }
    if (hasZones(time.path() / last.facesInstance() / polyMesh::meshSubDir))
    {
        carryZones(last, target);
    }
}

} // namespace

int main(int argc, char* argv[])
{
    answerVersion(argc, argv);
    argList::addNote(
        "Carry the flow, the parcels and the deposit of the last time over to "
        "the mesh of another case, as a time folder there, one step later.\n"
        "firesideRun calls this.");
    argList::noParallel();
    argList::noFunctionObjects();
    argList::addArgument("target", "The case with the new mesh");
    argList::addOption("surface", "name",
                       "A file in the target's constant folder with the old "
                       "points, moved to the deposit's surface. The new walls "
                       "are there.");
    argList::addOption("firstMesh", "time",
                       "Where the user's own mesh is, if not in constant");
    const argList args(argc, argv);
    Time time(Time::controlDictName, args);
    const instant last = time.times().last();
    time.setTime(last, 0);
    const fvMesh mesh(IOobject(fvMesh::defaultRegion, time.timeName(), time,
                               IOobject::MUST_READ));
    IOdictionary state(IOobject("depositState", time.timeName(), "uniform",
                                mesh, IOobject::MUST_READ));
    if (!state.found("remeshes"))
    {
        fail("This deposit has an older format. Let the solver take a step "
             "first.");
    }

    const fileName path = args.get<fileName>(1).toAbsolute();
    Time next(Time::controlDictName, path.path(), fileName(path.name()),
              word("system"), word("constant"), false);
    fvMesh target(IOobject(fvMesh::defaultRegion, next.constant(), next,
                           IOobject::MUST_READ));

    // As many digits as tell the two times apart
    const scalar later = last.value() + time.deltaTValue();
    const IOdictionary clock(IOobject("time", time.timeName(), "uniform", time,
                                      IOobject::MUST_READ, IOobject::NO_WRITE,
                                      false));
    next.setTime(instant(later, Time::timeName(later, 10)),
                 clock.get<label>("index") + 1);
    IOstream::defaultPrecision(17);

    if (state.get<label>("remeshes") == 0)
    {
        const WallSurface surface(mesh,
                                  mesh.boundaryMesh()
                                      .patchSet(state.get<wordRes>("patches"))
                                      .sortedToc());
        CleanWalls(surface, false).keep();
    }
    mkDir(next.timePath());
    std::optional<pointField> surface;
    if (args.found("surface"))
    {
        surface =
            pointIOField(IOobject(args.get<word>("surface"), next.constant(),
                                  next, IOobject::MUST_READ));
    }
    Transfer(mesh, target, surface).write();
    carryAllZones(args, mesh, target);
    carryUniform(time, next, state);
    Info << "Wrote " << next.timePath() << nl << "End" << endl;
    return 0;
}
