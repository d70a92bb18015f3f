// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "growth/refresh/refresh.H"

#include <cellSetOption.H>
#include <fvOptions.H>
#include <interRegionOption.H>

#include <utility>

namespace Foam::fireside
{

namespace
{

struct CellSetMembers : fv::cellSetOption
{
    using cellSetOption::active_;
    using cellSetOption::applied_;
    using cellSetOption::timeStart_;
};

struct InterRegionMembers : fv::interRegionOption
{
    using interRegionOption::setMapper;
};

//- Whether an option works out geometry of its own as it is made. None of
//  these has a state that a restart would keep.
bool keepsGeometry(const word& type)
{
    static const wordHashSet types{"acousticDampingSource",
                                   "actuationDiskSource",
                                   "radialActuationDiskSource", "rotorDisk"};
    return types.found(type) || type.find("SemiImplicitSource") != word::npos;
}

void remake(fv::options& file, label i, const fvMesh& mesh)
{
    fv::optionList& options = file;
    const word name = options[i].name();

    // Without this, OpenFOAM may warn that the option has never been used.
    const auto applied = options[i].*(&CellSetMembers::applied_);
    options.set(i, autoPtr<fv::option>());
    options.set(
        i, fv::option::New(name, file.optionalSubDict("options").subDict(name),
                           mesh));
    options[i].*(&CellSetMembers::applied_) = applied;
}

//- An option looks at a moving mesh when it is asked whether it is active, but
//  only if it is, and one that starts later must be right too.
void selectAgain(fv::cellSetOption& option, fvMesh& mesh)
{
    auto& active = option.*(&CellSetMembers::active_);
    scalar& start = option.*(&CellSetMembers::timeStart_);
    const auto wasActive = std::exchange(active, true);
    const scalar ownStart = std::exchange(start, -1);

    const SeemsToMove moving(mesh);
    option.cellSetOption::isActive();
    active = wasActive;
    start = ownStart;
}

void mapAgain(const fvMesh& region, const fvMesh& jumped)
{
    fv::optionList* options =
        region.getObjectPtr<fv::options>(fv::options::typeName);
    for (label i = 0; options && i < options->size(); ++i)
    {
        auto* option = dynamic_cast<fv::interRegionOption*>(&(*options)[i]);
        if (option && option->active()
            && (&region == &jumped || option->nbrRegionName() == jumped.name()))
        {
            (option->*(&InterRegionMembers::setMapper))();
        }
    }
}

} // namespace

void refreshOptions(fvMesh& mesh)
{
    if (auto* file = mesh.getObjectPtr<fv::options>(fv::options::typeName))
    {
        fv::optionList& options = *file;
        forAll(options, i)
        {
            if (keepsGeometry(options[i].type()))
            {
                remake(*file, i, mesh);
            }
            else if (auto* option =
                         dynamic_cast<fv::cellSetOption*>(&options[i]))
            {
                selectAgain(*option, mesh);
            }
        }
    }
    for (const word& name : mesh.time().sortedNames<fvMesh>())
    {
        mapAgain(mesh.time().lookupObject<fvMesh>(name), mesh);
    }
}

} // namespace Foam::fireside
