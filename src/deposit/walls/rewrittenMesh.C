// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/walls/rewrittenMesh.H"

#include "deposit/walls/CleanWalls.H"
#include "deposit/walls/wallField.H"

#include <utility>

namespace Foam::fireside
{

namespace
{

WallSurface storedSurface(const fvMesh& mesh, const dictionary& state)
{
    return WallSurface(mesh, mesh.boundaryMesh()
                                 .patchSet(state.get<wordRes>("patches"))
                                 .sortedToc());
}

//- On one rank alone. Return whether the whole case has a mesh in constant,
//  with another volume than the grown one [m3].
bool keepFirstWalls(const fvMesh& grown, scalar volume, const dictionary& state)
{
    const Time& run = grown.time();
    if (!isFile(run.globalPath() / run.constant() / grown.meshDir() / "faces"))
    {
        return false;
    }
    Time whole(run.rootPath(), run.globalCaseName(), run.system(),
               run.constant(), false, false);
    whole.setTime(instant(0, whole.constant()), 0);
    const fvMesh first(
        IOobject(grown.name(), whole.constant(), whole, IOobject::MUST_READ));
    if (mag(sum(first.cellVolumes()) - volume) <= 1e-12 * volume)
    {
        return false;
    }
    const WallSurface surface(storedSurface(first, state));
    CleanWalls(surface, false).keep();
    return true;
}

//- A deposit only takes room from the gas, so the mesh stays where it was made.
void checkPlace(const fvMesh& mesh, const pointField& made)
{
    boundBox before(made);
    const boundBox now(mesh.points());
    before.inflate(0.01);
    if (!before.contains(now) || now.mag() < 0.2 * before.mag())
    {
        FatalErrorInFunction
            << "The grown mesh of the time " << mesh.pointsInstance()
            << " lies in " << now << ", away from the clean one in "
            << mesh.facesInstance() << '.' << nl
            << "If transformPoints has moved one, move the other likewise."
            << exit(FatalError);
    }
}

} // namespace

void recoverCleanWalls(const fvMesh& mesh, dictionary& state)
{
    if (!state.getOrDefault("meshHasGrown", false)
        || state.getOrDefault<label>("remeshes", -1) != 0
        || functionObject::postProcess)
    {
        return;
    }
    const WallSurface surface(storedSurface(mesh, state));
    const pointField made(surface.madePoints());
    if (returnReduce(made != mesh.points(), orOp<bool>()))
    {
        checkPlace(mesh, made);
        return;
    }
    if (gMax(surface.gather(
            wallField(mesh, "depositThickness", dimLength, true)))
        <= 1e-9 * mesh.bounds().mag())
    {
        return;
    }

    const scalar volume = gSum(mesh.cellVolumes());
    bool kept = true;
    if (Pstream::master())
    {
        const bool parallel = std::exchange(Pstream::parRun(), false);
        kept = keepFirstWalls(mesh, volume, state);
        Pstream::parRun() = parallel;
    }
    if (!returnReduce(kept, andOp<bool>()))
    {
        FatalErrorInFunction
            << "A utility has written the grown mesh over the one that it "
            << "grew from, so the clean walls are not known." << nl
            << "The whole case needs its first mesh in constant/polyMesh, and "
            << "the grown one in the time " << startName(mesh) << '.'
            << exit(FatalError);
    }
    Info << "The grown mesh has been numbered anew, which counts as a remesh. "
         << "Its clean walls are now in constant/cleanWalls." << endl;
    state.set("remeshes", label(1));
}

} // namespace Foam::fireside
