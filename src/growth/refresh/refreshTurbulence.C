// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "growth/refresh/refresh.H"

#include <patchDistMethod.H>
#include <turbulentFluidThermoModel.H>
#include <wallDist.H>

namespace Foam::fireside
{

namespace
{

struct LesMembers : compressible::LESModel
{
    using compressible::LESModel::delta_;
};

//- With any updateInterval but 1, the wall distance may have missed the jump.
void refreshWallDistance(const fvMesh& mesh)
{
    const auto* distance = mesh.findObject<wallDist>(wallDist::typeName);
    const dictionary* entries = mesh.schemesDict().findDict("wallDist");
    if (!distance || !entries
        || entries->getOrDefault<label>("updateInterval", 1) == 1)
    {
        return;
    }
    auto method = patchDistMethod::New(*entries, mesh, distance->patchIDs());
    auto& y = const_cast<volScalarField&>(distance->y());
    auto* normal = mesh.getObjectPtr<volVectorField>("n" + y.name().substr(1));
    if (normal)
    {
        method->correct(y, *normal);
    }
    else
    {
        method->correct(y);
    }
}

void refreshFilterWidth(turbulenceModel& model, fvMesh& mesh)
{
    if (auto* les = dynamic_cast<compressible::LESModel*>(&model))
    {
        // Reading reaches inside vanDriest at any calcInterval, and correcting
        // reaches inside IDDESDelta.
        LESdelta& width = *(les->*(&LesMembers::delta_));
        width.read(model.subDict("LES"));
        const SeemsToMove moving(mesh);
        width.correct();
    }
    else if (auto* width = mesh.getObjectPtr<volScalarField>("delta"))
    {
        // An incompressible LES, or kOmegaSSTSAS, which never corrects its own
        const dictionary& entries = model.get<word>("simulationType") == "LES"
                                        ? model.subDict("LES")
                                        : model.coeffDict();
        if (entries.found("delta"))
        {
            auto fresh = LESdelta::New("newDelta", model, entries);
            fresh->correct();
            *width == static_cast<const volScalarField&>(*fresh);
        }
    }
}

} // namespace

void refreshTurbulence(fvMesh& mesh)
{
    refreshWallDistance(mesh);
    for (const word& name : mesh.sortedNames<turbulenceModel>())
    {
        auto& model = mesh.lookupObjectRef<turbulenceModel>(name);
        const_cast<nearWallDist&>(model.y()).correct();
        refreshFilterWidth(model, mesh);
        model.validate();
    }
}

} // namespace Foam::fireside
