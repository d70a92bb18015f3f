// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/heat/underDeposit.H"

#include "deposit/heat/DepositTemperature.H"

namespace Foam::fireside
{

scalarField wallResistances(const WallSurface& surface, const Footing& footing,
                            const volScalarField& T)
{
    scalarField all(surface.size(), Zero);
    for (const label patchi : surface.patches())
    {
        if (const auto* wall = DepositTemperature::on(T, patchi))
        {
            const labelRange faces = surface.slice(patchi);
            SubList<scalar>(all, faces.size(), faces.start()) =
                wall->wallResistance(footing, faces);
        }
    }
    return all;
}

scalarField metalTemperatures(const WallSurface& surface,
                              const Footing& footing, const Layer& layer,
                              const volScalarField& T)
{
    const scalarField own(wallResistances(surface, footing, T));
    const scalarField share(
        own / max(own + surface.gather(layer.resistance()), VSMALL));
    scalarField all(surface.gather(T));
    for (const label patchi : surface.patches())
    {
        const auto* wall = DepositTemperature::on(T, patchi);
        const labelRange faces = surface.slice(patchi);
        for (label i = 0; wall && i < faces.size(); ++i)
        {
            const scalar coolant = wall->coolantTemperature()[i];
            all[faces[i]] =
                coolant + share[faces[i]] * (all[faces[i]] - coolant);
        }
    }
    return all;
}

} // namespace Foam::fireside
