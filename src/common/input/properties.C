// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "common/input/properties.H"

#include <OSspecific.H>

#include <dlfcn.h>

namespace Foam::fireside
{

word startName(const objectRegistry& region)
{
    // With -postProcess each time is a start of its own.
    const Time& time = region.time();
    return functionObject::postProcess
               ? time.timeName()
               : Time::timeName(time.startTime().value());
}

IOobject propertiesFile(const objectRegistry& region)
{
    return {"firesideProperties", region.time().constant(), region,
            IOobject::MUST_READ,  IOobject::NO_WRITE,       false};
}

void requireHeader(const objectRegistry& region, const word& name)
{
    const Time& time = region.time();
    IOobject file(name, time.constant(), region);
    const fileName path =
        time.globalPath() / time.constant() / region.dbDir() / name;
    if (!file.typeHeaderOk<IOdictionary>(false) && isFile(path))
    {
        FatalIOError(FUNCTION_NAME, __FILE__, __LINE__, path)
            << "This file has no FoamFile header, so OpenFOAM ignores it."
            << exit(FatalIOError);
    }
}

dictionary caseProperties(const objectRegistry& region)
{
    IOobject file = propertiesFile(region);
    if (!file.typeHeaderOk<IOdictionary>(false))
    {
        requireHeader(region, file.name());
        return {};
    }
    const IOdictionary properties(file);
    return static_cast<const dictionary&>(properties);
}

fileName materialsFolder()
{
    if (const string sourced = getEnv("FIRESIDE_DIR"); !sourced.empty())
    {
        return fileName(sourced) / "etc/materials";
    }
    // Without etc/bashrc, the copy that Allwmake has put beside the library
    Dl_info library{};
    dladdr(reinterpret_cast<const void*>(&materialsFolder), &library);
    return fileName(library.dli_fname).path()
           / "../share/fireside/etc/materials";
}

} // namespace Foam::fireside
