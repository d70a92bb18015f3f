// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "growth/refresh/refresh.H"

#include <radiationModel.H>

namespace Foam::fireside
{

namespace
{

struct RadiationMembers : radiation::radiationModel
{
    using radiationModel::firstIter_;
};

} // namespace

void refreshResults(const fvMesh& mesh)
{
    for (const word& name : mesh.thisDb().sortedToc())
    {
        // A cached field is used for as long as it is newer than its source.
        auto& object = mesh.lookupObjectRef<regIOobject>(name);
        if (object.ownedByRegistry()
            && (mesh.cache(name) || name.rfind("volPointInterpolate(", 0) == 0))
        {
            object.eventNo() = 0;
        }

        // Whatever its solverFreq, it is then solved in the next step.
        if (auto* model = dynamic_cast<radiation::radiationModel*>(&object))
        {
            model->*(&RadiationMembers::firstIter_) = true;
        }
    }
}

} // namespace Foam::fireside
