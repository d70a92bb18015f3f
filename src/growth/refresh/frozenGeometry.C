// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "growth/refresh/frozenGeometry.H"

#include "common/gas/Gas.H"
#include "common/output/runSummary.H"

#include <radiationModel.H>
#include <regionModel.H>

namespace Foam::fireside
{

namespace
{

void warnOfFrozenRadiation(const fvMesh& mesh)
{
    const auto* model =
        mesh.findObject<radiation::radiationModel>("radiationProperties");
    if (!model || !model->getOrDefault("radiation", true))
    {
        return;
    }
    if (model->type() == "viewFactor")
    {
        Caution()
            << "The mesh will grow, but the viewFactor radiation model keeps "
               "the view factors that viewFactorsGen wrote. The radiant heat "
               "will be wrong as far as the deposit changes what the walls "
               "see. Use fvDOM, which follows the mesh.";
    }
    if (model->type() == "solarLoad"
        || model->optionalSubDict(model->type() + "Coeffs")
               .getOrDefault("useSolarLoad", false))
    {
        Caution() << "The mesh will grow, but the solar load keeps the "
                     "shadows of the mesh that the run starts on.";
    }
}

void warnOfFrozenRegions(const fvMesh& mesh)
{
    using regionModels::regionModel;
    for (const word& name : mesh.time().sortedNames<regionModel>())
    {
        const auto& model = mesh.time().lookupObject<regionModel>(name);
        if (model.active() && &model.primaryMesh() == &mesh)
        {
            Caution()
                << "The mesh will grow, but the mesh of " << name
                << " will not move with it. That model will be wrong on any "
                   "wall that fouls.";
        }
    }
}

//- The solver keeps that mass in a variable of its own.
void warnOfFrozenMass(const fvMesh& mesh)
{
    const auto* gas = mesh.findObject<fluidThermo>(basicThermo::dictName);
    if (!gas || gas->incompressible() || !isSteady(mesh, gas->he().name()))
    {
        return;
    }
    const auto* dynamic = mesh.findObject<volScalarField>("p_rgh");
    if ((dynamic ? *dynamic : gas->p()).needReference())
    {
        Caution()
            << "The mesh will grow, and no patch fixes the pressure. In a "
               "closed domain a steady solver keeps the mass of gas that it "
               "starts with, so the pressure will rise as the deposit takes "
               "up room. Fix the pressure on a patch, or use a transient "
               "solver.";
    }
}

} // namespace

void warnOfFrozenGeometry(const fvMesh& mesh)
{
    warnOfFrozenRadiation(mesh);
    warnOfFrozenRegions(mesh);
    warnOfFrozenMass(mesh);
}

} // namespace Foam::fireside
