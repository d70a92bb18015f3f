// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "growth/refresh/refresh.H"

#include <StringStream.H>
#include <mappedPatchBase.H>
#include <volFields.H>

namespace Foam::fireside
{

namespace
{

//- Whether a condition keeps its faces' positions or normals from the start
bool keepsFaces(const word& type)
{
    static const wordHashSet types{
        "surfaceNormalFixedValue", "timeVaryingMappedFixedValue",
        "turbulentDFSEMInlet",     "turbulentDigitalFilterInlet",
        "uniformFixedGradient",    "uniformFixedValue",
        "uniformInletOutlet",      "uniformMixed",
        "uniformNormalFixedValue"};
    return types.found(type);
}

template<class Object>
void forgetMap(const Object& object)
{
    if (const auto* map = dynamic_cast<const mappedPatchBase*>(&object))
    {
        const_cast<mappedPatchBase*>(map)->clearOut();
    }
}

//- As a restart would, from what the condition writes
template<class Type>
tmp<fvPatchField<Type>> remade(const fvPatchField<Type>& condition)
{
    OStringStream text;
    text.precision(17);
    condition.write(text);
    IStringStream entries(text.str());
    return fvPatchField<Type>::New(condition.patch(), condition.internalField(),
                                   dictionary(entries));
}

template<class Type>
void refreshConditions(const fvMesh& region, bool hasJumped)
{
    using VolField = GeometricField<Type, fvPatchField, volMesh>;
    for (const word& name : region.sortedNames<VolField>())
    {
        // Not boundaryFieldRef(), which would shift the field's old times
        auto& conditions = const_cast<typename VolField::Boundary&>(
            region.lookupObject<VolField>(name).boundaryField());
        const bool isOldTime =
            name.size() > 2 && name.compare(name.size() - 2, 2, "_0") == 0;
        forAll(conditions, patchi)
        {
            forgetMap(conditions[patchi]);
            if (hasJumped && !isOldTime
                && keepsFaces(conditions[patchi].type()))
            {
                conditions.set(patchi, remade(conditions[patchi]).ptr());
            }
        }
    }
}

} // namespace

void refreshBoundaries(const fvMesh& mesh)
{
    for (const word& name : mesh.time().sortedNames<fvMesh>())
    {
        const auto& region = mesh.time().lookupObject<fvMesh>(name);
        for (const polyPatch& patch : region.boundaryMesh())
        {
            forgetMap(patch);
        }
        refreshConditions<scalar>(region, &region == &mesh);
        refreshConditions<vector>(region, &region == &mesh);
        refreshConditions<symmTensor>(region, &region == &mesh);
    }
}

} // namespace Foam::fireside
