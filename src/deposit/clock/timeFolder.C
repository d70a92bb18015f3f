// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/clock/timeFolder.H"

#include "common/input/properties.H"
#include "common/parcels/cloudStates.H"

#include <IOdictionary.H>
#include <OFstream.H>
#include <Time.H>

namespace Foam::fireside
{

namespace
{

struct TimeNames : Time
{
    //- Use as many digits as tell this step from its neighbours. A restart
    //  takes its time from the folder's name.
    static void sharpen(Time& time)
    {
        const scalar tolerance = 0.1 * time.timeToUserTime(time.deltaTValue());
        while (precision_ < maxPrecision_
               && mag(readScalar(time.timeName()) - time.timeOutputValue())
                      > tolerance)
        {
            ++precision_;
            time.setTime(time.value(), time.timeIndex());
        }
    }
};

} // namespace

void writeTimeFolder(const fvMesh& mesh, bool endsRun)
{
    auto& time = const_cast<Time&>(mesh.time());
    const bool isNew =
        !time.writeTime() && time.timeIndex() != time.startTimeIndex();
    if (isNew)
    {
        TimeNames::sharpen(time);
    }
    endsRun ? time.writeAndEnd() : time.writeNow();
    removeMeshFlux(mesh);
    if (isNew)
    {
        writeCloudStates(mesh);
    }
}

void removeMeshFlux(const fvMesh& mesh)
{
    if (mesh.time().writeTime() && !mesh.moving())
    {
        fileHandler().rm(fileHandler().filePath(mesh.time().timePath()
                                                / mesh.dbDir() / "meshPhi"));
    }
}

void markComplete(const Time& time)
{
    if (const fileName folder = time.timePath() / "uniform";
        time.writeTime() && isDir(folder))
    {
        OFstream(folder / "depositComplete").flush();
    }
}

scalar storedStep(const Time& time)
{
    const IOdictionary clock(IOobject("time", startName(time), "uniform", time,
                                      IOobject::READ_IF_PRESENT,
                                      IOobject::NO_WRITE, false));
    return time.userTimeToTime(clock.getOrDefault<scalar>("deltaT", 0));
}

} // namespace Foam::fireside
