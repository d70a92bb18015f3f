// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/reports/caseChecks.H"

#include "common/input/properties.H"
#include "common/input/unusual.H"
#include "common/output/runSummary.H"
#include "deposit/heat/DepositRadiation.H"
#include "deposit/heat/DepositTemperature.H"
#include "deposit/heat/coolantSideInput.H"
#include "deposit/reports/reconstructTrial.H"
#include "deposit/walls/baffles.H"

namespace Foam::fireside
{

void checkCase(const WallSurface& surface, const Input& input, bool hasSource,
               bool meshGrows)
{
    const fvMesh& mesh = surface.mesh();
    requireHeader(mesh, "fvOptions");
    requireHeader(mesh, "dynamicMeshDict");
    checkDepositRadiation(mesh);
    if (meshGrows)
    {
        refuseJoinedBaffles(surface, input);
    }
    else
    {
        warnOfWrongFlow(mesh);
    }

    for (const fvPatchScalarField& T :
         gasThermo(mesh, input.dict()).T().boundaryField())
    {
        const bool fouls = surface.patches().found(T.patch().index());
        const bool insulated = T.type() == "depositTemperature";
        if (insulated && !fouls)
        {
            input.refuse("patches", "must include '" + T.patch().name()
                                        + "', where T is " + T.type());
        }

        // No heat passes an adiabatic wall, clean or not.
        if (fouls && !insulated && T.type() != "zeroGradient")
        {
            Caution() << "The deposit does not insulate the wall '"
                      << T.patch().name() << "', where T is " << T.type()
                      << ". So its duty and heat performance stay those of a "
                         "clean wall. Give T the condition depositTemperature "
                         "there.";
        }
    }

    if (!hasSource)
    {
        Caution() << "The deposit has no source of ash, and will not "
                     "grow. It needs a fume fvOption, or a cloud with "
                     "'patchInteractionModel deposition'.";
    }
}

void checkTubeWalls(const WallSurface& surface, const Footing& footing)
{
    const volScalarField& T = gasThermo(surface.mesh(), dictionary::null).T();
    const scalarField areas(surface.areas() * footing.areaShares);
    for (const label patchi : surface.patches())
    {
        const auto* fouled = DepositTemperature::on(T, patchi);
        if (!fouled || fouled->isConjugate() || footing.patchAreas[patchi] == 0)
        {
            continue;
        }
        const word& name = fouled->patch().name();
        if (const auto& h = fouled->filmCoefficient())
        {
            warnIfUnusual("The coolant's h on '" + name + "'", gAverage(*h),
                          usualFilmCoefficient);
        }
        scalar tooThin = 0;
        for (const label i : surface.slice(patchi))
        {
            tooThin +=
                fouled->wall().fits(footing.curvatures[i]) ? 0 : areas[i];
        }
        if (returnReduce(tooThin, sumOp<scalar>())
            > 0.25 * footing.patchAreas[patchi])
        {
            Caution() << "thicknessLayers on '" << name << "' add up to "
                      << fouled->wall().thickness()
                      << " m, which leaves its tubes next to no bore. Their "
                         "resistance is then wrong. Give the wall's thickness, "
                         "in metres.";
        }
    }
}

bool hasResidualControl(const fvMesh& mesh)
{
    const dictionary* controls = mesh.solutionDict().findDict("SIMPLE");
    return controls && !controls->subOrEmptyDict("residualControl").empty();
}

void checkFirstWindow(const AllSites& sites, const HeatMeter& heat,
                      const scalarField& rate, bool hasSource)
{
    if (hasSource && gMax(rate) <= 0)
    {
        Caution() << "No ash stuck in the first window. Check the "
                     "inlets or injectors, and the window's start.";
    }

    const scalar last = heat.presentDuty();
    const scalar mean = heat.realDuty(sites.whole());
    if (mean != 0 && mag(last - mean) > 0.05 * mag(mean))
    {
        Caution()
            << "The first window's duty was " << mean << " W, but ended at "
            << last
            << " W. If the flow had not settled, every heat performance will "
               "be wrong: raise the window's start.";
    }
}

} // namespace Foam::fireside
