// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/caseChecks.H"

#include "common/properties.H"

namespace Foam::fireside
{

void checkCase(const WallSurface& surface, const Input& input, bool hasSource)
{
    const fvMesh& mesh = surface.mesh();
    requireHeader(mesh, "fvOptions");
    requireHeader(mesh, "dynamicMeshDict");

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
        if (fouls && !insulated)
        {
            Info << "Deposit: T on " << T.patch().name()
                 << " is not depositTemperature, so the deposit does not "
                    "insulate it."
                 << nl;
        }
    }

    if (!hasSource)
    {
        WarningInFunction << "The deposit has no source of ash, and will not "
                             "grow. It needs a fume fvOption, or a cloud with "
                             "'patchInteractionModel deposition'."
                          << endl;
    }
}

void checkFirstWindow(const WallSurface& surface, const Input& input,
                      const HeatMeter& heat, const scalarField& rate,
                      bool hasSource)
{
    if (hasSource && gMax(rate) <= 0)
    {
        WarningInFunction << "No ash stuck in the first window. Check the "
                             "inlets or injectors, and the window's start."
                          << endl;
    }

    const fvMesh& mesh = surface.mesh();
    scalar last = 0;
    for (const label patchi : surface.patches())
    {
        last += gSum(wallHeatFlux(gasTurbulence(mesh, input.dict()), patchi)
                     * mesh.boundary()[patchi].magSf());
    }
    const scalar mean = heat.realDuty(surface.patches());
    if (mean != 0 && mag(last - mean) > 0.05 * mag(mean))
    {
        WarningInFunction
            << "The first window's duty was " << mean << " W, but ended at "
            << last
            << " W. If the flow had not settled, every heat performance will "
               "be wrong: raise the window's start."
            << endl;
    }
}

} // namespace Foam::fireside
