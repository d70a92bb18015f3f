// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "fume/Mobility.H"

#include "common/gas/wallHeat.H"
#include "common/numerics/scratchFields.H"
#include "physics/aerosol/wallTransfer.H"

#include <linear.H>

namespace Foam::fireside
{

Mobility::Mobility(const FumeSettings& settings, const Carrier& gas,
                   scalar diameter)
    : settings_(settings),
      gas_(gas),
      diameter_(diameter),
      relaxationTime_(cellField(gas.mesh, "fume:relaxationTime")),
      settlingTime_(cellField(gas.mesh, "fume:settlingTime")),
      thermophoresis_(cellField(gas.mesh, "fume:thermophoresis")),
      brownianDiffusion_(cellField(gas.mesh, "fume:brownianDiffusion"))
{
    const scalar mass = physics::sphereMass(diameter, settings.density);
    const scalar gravity = mag(settings.gravity);
    forAll(relaxationTime_, i)
    {
        const scalar knudsen = physics::knudsenNumber(
            physics::meanFreePath(gas.mu[i], gas.p[i], gas.rho[i]), diameter);
        const scalar trueSlip = physics::slipCorrection(knudsen);
        const scalar mobility = physics::mobility(
            diameter, gas.mu[i], settings.slipCorrection.value_or(trueSlip));

        relaxationTime_[i] = mass * mobility;
        if (gravity > 0)
        {
            const scalar reynolds = gas.rho[i] * relaxationTime_[i] * gravity
                                    * diameter / gas.mu[i];
            settlingTime_[i] =
                relaxationTime_[i] * physics::settlingOverStokes(reynolds);
        }
        thermophoresis_[i] =
            gas.mu[i]
            * (settings.thermophoreticCoefficient
                   ? *settings.thermophoreticCoefficient
                   : physics::talbotCoefficient(
                       knudsen, gas.kappa[i] / settings.kappa, trueSlip));
        if (settings.brownianDiffusion)
        {
            brownianDiffusion_[i] =
                gas.rho[i] * physics::brownianDiffusivity(gas.T[i], mobility);
        }
    }
    relaxationTime_.correctBoundaryConditions();
    settlingTime_.correctBoundaryConditions();
    thermophoresis_.correctBoundaryConditions();
    brownianDiffusion_.correctBoundaryConditions();
}

scalar Mobility::impactionPlus(scalar relaxationTime, scalar wallRate) const
{
    return settings_.turbulentDeposition
               ? physics::impactionDiffusivityPlus(relaxationTime * wallRate)
               : 0;
}

surfaceScalarField Mobility::flux(const string& scheme) const
{
    surfaceScalarField flux(
        faceField(gas_.mesh, "fume:flux", dimMass / dimTime));
    flux.setOriented();

    const surfaceScalarField Kmu(linearInterpolate(thermophoresis_));
    forFaces(
        flux,
        [](scalar phi, scalar coefficient, scalar gradTFlux, scalar T)
        { return phi - coefficient * gradTFlux / T; },
        gas_.phi, Kmu, gas_.gradTFlux, gas_.faceT);

    if (settings_.gravity != vector::zero)
    {
        forFaces(
            flux,
            [&](scalar sofar, scalar rhoTau, const vector& area)
            { return sofar + rhoTau * (settings_.gravity & area); },
            flux, linearInterpolate(gas_.rho * settlingTime_)(),
            gas_.mesh.Sf());
    }

    // Across a boundary layer Y follows T^(K Pr). So where Y's scheme would
    // miss the face's temperature, it misses Y too, by a known amount. Making
    // that good keeps the deposit in step with the heat flux on a coarse mesh.
    forFaces(
        flux,
        [](scalar sofar, scalar coefficient, scalar alpha, scalar T,
           scalar schemeT)
        {
            const scalar exponent = min(coefficient / alpha, scalar(1));
            return sofar * (1 + exponent * (T / schemeT - 1));
        },
        flux, Kmu, gas_.faceAlpha, gas_.faceT,
        convection(flux, scheme)().interpolate(flux, gas_.T)());
    return flux;
}

surfaceScalarField Mobility::diffusion() const
{
    surfaceScalarField diffusion("fume:diffusion",
                                 linearInterpolate(brownianDiffusion_));
    diffusion.dimensions().reset(gas_.mu.dimensions());
    if (gas_.eddies && settings_.turbulentDiffusion)
    {
        forFaces(
            diffusion,
            [&](scalar brownian, scalar tau, scalar mu, scalar mut,
                scalar sublayerMut, scalar wallRate, scalar activity)
            {
                return brownian + activity * mu * impactionPlus(tau, wallRate)
                       + max(mut / settings_.turbulentSchmidt,
                             activity * sublayerMut);
            },
            diffusion, linearInterpolate(relaxationTime_)(), gas_.eddies->mu,
            gas_.eddies->mut, gas_.eddies->sublayerMut, gas_.eddies->wallRate,
            gas_.eddies->activity);
    }
    return diffusion;
}

scalarField Mobility::depositionVelocity(label patchi) const
{
    const fvPatch& patch = gas_.mesh.boundary()[patchi];
    const fvPatchScalarField& wallT = gas_.T.boundaryField()[patchi];
    const scalarField& wallMu = gas_.mu.boundaryField()[patchi];
    const scalarField& wallKappa = gas_.kappa.boundaryField()[patchi];
    const scalarField kappaEff(gas_.bulk.kappaEff(patchi));
    const fluidThermo& thermo = gas_.bulk.thermo();
    const scalarField Cp(
        thermo.Cp(thermo.p().boundaryField()[patchi], wallT, patchi));
    const scalarField heatFlux(convectedHeat(gas_.bulk, patchi));

    const FaceTurbulence* eddies =
        settings_.turbulentDiffusion ? gas_.eddies.get() : nullptr;

    scalarField velocity(patch.size());
    forAll(velocity, facei)
    {
        const label i = patch.faceCells()[facei];
        const scalar K = thermophoresis_[i] / gas_.mu[i];
        const scalar turbulentShare = 1 - wallKappa[facei] / kappaEff[facei];
        const scalar atWall = wallMu[facei] / wallKappa[facei];

        // Where Cp varies, so does this. Conduction alone carries the wall's
        // heat flux as far as the cell, and with eddies only the wall has it.
        const scalar muOverKappa =
            atWall
            * std::pow(gas_.mu[i] / gas_.kappa[i] / atWall, 1 - turbulentShare);
        const scalar drift =
            K * muOverKappa * heatFlux[facei] / (gas_.rho[i] * gas_.T[i])
                * physics::thermophoreticWallFactor(wallT[facei] / gas_.T[i],
                                                    K * atWall * Cp[facei],
                                                    turbulentShare)
            + settlingTime_[i] * (settings_.gravity & patch.Sf()[facei])
                  / patch.magSf()[facei];

        const scalar nu = gas_.mu[i] / gas_.rho[i];
        scalar diffusivity = brownianDiffusion_[i] / gas_.rho[i];
        scalar frictionVelocity = 0;
        if (eddies)
        {
            const scalar wallRate =
                eddies->wallRate.boundaryField()[patchi][facei];
            const scalar activity =
                eddies->activity.boundaryField()[patchi][facei];
            diffusivity +=
                activity * nu * impactionPlus(relaxationTime_[i], wallRate);

            // The sublayer's eddies go as the cube of this.
            frictionVelocity = std::cbrt(activity) * std::sqrt(nu * wallRate);
        }

        velocity[facei] = physics::depositionVelocity(
            drift, physics::diffusionVelocity(diffusivity,
                                              1 / patch.deltaCoeffs()[facei],
                                              frictionVelocity, nu));
    }
    return velocity;
}

scalarField
Mobility::depositionVelocity(const BankCells& cells,
                             const std::vector<Banks::Exchange>& banks) const
{
    scalarField velocity(cells.size());
    const scalarField Cp(cells.empty()
                             ? scalarField()
                             : cells.gather(gas_.bulk.thermo().Cp()()));
    forAll(velocity, site)
    {
        const Banks::Exchange& tubes = banks[site];
        const label i = cells.cells()[site];
        const scalar T = gas_.T[i];

        // The whole boundary layer lies within the cell.
        const scalar exponent = thermophoresis_[i] * Cp[site] / gas_.kappa[i];
        const scalar ofHeat = tubes.convection / (gas_.rho[i] * Cp[site]);
        const scalar drift =
            exponent * ofHeat * (1 - tubes.surfaceTemperature / T)
            * physics::thermophoreticWallFactor(tubes.surfaceTemperature / T,
                                                exponent, 1);

        // Zukauskas's law holds for mass as it does for heat.
        const scalar diffusion =
            ofHeat
            * std::pow(brownianDiffusion_[i] * Cp[site] / gas_.kappa[i], 0.64);
        const RowImpaction row = rowImpaction(
            cells, site, tubes.tubes, gas_.bulk.U()[i], relaxationTime_[i],
            diameter_ * gas_.rho[i] / gas_.mu[i]);
        velocity[site] = physics::depositionVelocity(drift, diffusion)
                         - std::log1p(-row.chance) * row.rowsPerSecond
                               / cells.bankAt(site).tubes.areaDensity();
    }
    return velocity;
}

} // namespace Foam::fireside
