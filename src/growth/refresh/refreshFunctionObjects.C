// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "growth/refresh/refresh.H"

#include <timeControlFunctionObject.H>
#include <volRegion.H>

namespace Foam::fireside
{

namespace
{

//- Whether it finds its geometry only when it reads its entries
bool mustReadAgain(const word& type, const dictionary& entries)
{
    return type == "nearWallFields" || type == "mapFields"
           || (type == "surfaceFieldValue"
               && entries.found("sampledSurfaceDict"));
}

} // namespace

void refreshFunctionObjects(const fvMesh& mesh)
{
    const Time& time = mesh.time();
    const dictionary* all = time.controlDict().findDict("functions");
    forAll(time.functionObjects(), i)
    {
        const functionObject& listed = time.functionObjects()[i];

        // The timer passes nothing on before its timeStart or its trigger.
        const auto* timer =
            dynamic_cast<const functionObjects::timeControl*>(&listed);
        auto& object =
            const_cast<functionObject&>(timer ? timer->filter() : listed);
        object.movePoints(mesh);

        if (auto* region = dynamic_cast<functionObjects::volRegion*>(&object))
        {
            region->movePoints(mesh);
        }
        const dictionary* entries =
            all ? all->findDict(listed.name(), keyType::LITERAL) : nullptr;
        if (entries && mustReadAgain(object.type(), *entries))
        {
            object.read(*entries);
        }
    }
}

} // namespace Foam::fireside
