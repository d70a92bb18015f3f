// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "vapour/ColdSurfaces.H"

#include <wallPolyPatch.H>

namespace Foam::fireside
{

ColdSurfaces::ColdSurfaces(const Deposit& deposit, const Carrier& gas,
                           const VapourInGas& vapour, const scalarField& Y,
                           const scalarField& uptake, const Mobility* fume)
    : deposit_(deposit)
{
    const volScalarField& alpha = gas.bulk.thermo().alpha();

    // conductance(rho D, Lewis number) gives the film's.
    const auto add = [&](Surface surface, scalar wallT, const auto& conductance)
    {
        const label i = surface.cell;
        const scalar atWall = vapour.saturation(i, wallT);
        if (Y[i] <= 1.000001 * atWall)
        {
            return;
        }
        const scalar rise = gas.T[i] - wallT;
        const scalar middle = wallT + rise / 2;
        const scalar diffusion =
            vapour.diffusion(i, middle, (Y[i] + atWall) / 2);
        surface.conductance = conductance(diffusion, alpha[i] / diffusion);

        const scalar thickness = diffusion / surface.conductance;
        const scalar drift =
            fume ? fume->thermophoresis()[i] / diffusion * rise / wallT : 0;
        surface.driftSpeed =
            max(drift, scalar(0)) * surface.conductance / gas.rho[i];
        const auto [asVapour, asFog] =
            physics::FoggyFilm(
                [&](double x)
                { return vapour.saturation(i, wallT + x * rise); },
                sqr(thickness) * gas.rho[i] * uptake[i] / diffusion, drift)
                .fluxes(Y[i]);
        surface.saturation = atWall;
        surface.shares = {asVapour / (Y[i] - atWall), asFog / (Y[i] - atWall)};
        surfaces_.push_back(surface);
    };

    // Eddies and thin layers carry mass as they do heat: Chilton and Colburn.
    for (const fvPatch& patch : gas.mesh.boundary())
    {
        if (!isA<wallPolyPatch>(patch.patch()))
        {
            continue;
        }
        const label patchi = patch.index();
        const scalarField eddies(
            alpha.boundaryField()[patchi]
            * (gas.bulk.kappaEff(patchi) / gas.kappa.boundaryField()[patchi]
               - 1));
        forAll(patch, i)
        {
            add({patchi,
                 i,
                 patch.faceCells()[i],
                 patch.magSf()[i],
                 0,
                 0,
                 0,
                 {}},
                gas.T.boundaryField()[patchi][i],
                [&](scalar diffusion, scalar lewis)
                {
                    return (diffusion
                            + max(eddies[i], scalar(0)) / sqr(std::cbrt(lewis)))
                           * patch.deltaCoeffs()[i];
                });
        }
    }

    const BankCells& cells = deposit.banks().cells();
    const auto banks = deposit.banks().exchanges(gas.bulk);
    forAll(cells.cells(), site)
    {
        const label i = cells.cells()[site];
        const scalar widening =
            banks[site].tubes.diameter / cells.bankAt(site).tubes.diameter;
        add({-1, site, i, widening * cells.area(site), 0, 0, 0, {}},
            banks[site].surfaceTemperature,
            [&](scalar, scalar lewis)
            {
                return banks[site].convection / widening * alpha[i]
                       / gas.kappa[i] / sqr(std::cbrt(lewis));
            });
    }
}

void ColdSurfaces::addTo(MassBalance& balance) const
{
    for (const Surface& surface : surfaces_)
    {
        const scalar taking = surface.area * surface.conductance
                              * (surface.shares.vapour + surface.shares.fog);
        balance.sink[surface.cell] += taking;
        balance.source[surface.cell] += taking * surface.saturation;
    }
}

scalar ColdSurfaces::rate(const scalarField& Y) const
{
    scalar all = 0;
    for (const Surface& surface : surfaces_)
    {
        all += surface.area * surface.conductance
               * (surface.shares.vapour + surface.shares.fog)
               * (Y[surface.cell] - surface.saturation);
    }
    return all;
}

void ColdSurfaces::book(const MassBalance& balance, Stream& vapour, Stream& fog,
                        const FumeSinks* fume) const
{
    for (const Surface& surface : surfaces_)
    {
        const scalar passing = balance.time * surface.area * surface.conductance
                               * (balance.Y[surface.cell] - surface.saturation);
        const scalar condensed = passing * surface.shares.vapour;
        const scalar fogged = passing * surface.shares.fog;

        // What is left of the iteration's error may be below zero.
        const bool fouls = surface.patch < 0
                           || deposit_.surface().patches().found(surface.patch);
        const scalar stuck = fouls ? max(condensed, scalar(0)) : 0;
        vapour.book(Ledger::escaped, condensed - stuck);
        vapour.book(Ledger::released, fogged);
        fog.book(Ledger::released, -fogged);

        if (surface.patch < 0)
        {
            vapour.stickInBank(surface.cell,
                               deposit_.banks().cells().area(surface.index),
                               stuck);
        }
        else if (fouls)
        {
            vapour.stick(surface.patch, surface.index, stuck);
        }
        if (fume)
        {
            surface.patch < 0
                ? fume->landInBank(surface.index, fogged, surface.driftSpeed,
                                   fog)
                : fume->landOnWall(surface.patch, surface.index, fogged,
                                   surface.driftSpeed, fog);
        }
    }
}

} // namespace Foam::fireside
