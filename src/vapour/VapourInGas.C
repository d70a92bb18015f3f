// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "vapour/VapourInGas.H"

#include "common/numerics/scratchFields.H"
#include "physics/aerosol/aerosol.H"

#include <linear.H>

namespace Foam::fireside
{

VapourInGas::VapourInGas(const physics::SaltVapour& salt,
                         const VapourSettings& settings, const Carrier& gas,
                         const std::vector<const FumeSize*>& fumes)
    : salt_(salt),
      settings_(settings),
      gas_(gas),
      fumes_(fumes),
      perPascal_(salt.molarMass
                 / (physics::gasConstantPerKmol * gas.rho.primitiveField()
                    * gas.T.primitiveField()))
{
}

scalar VapourInGas::diffusion(label celli, scalar T, scalar Y) const
{
    if (settings_.schmidt)
    {
        return gas_.mu[celli] / *settings_.schmidt;
    }
    return gas_.rho[celli] * gas_.T[celli] / T
           * salt_.diffusivity(T, gas_.p[celli],
                               salt_.dimerShare(T, Y / perPascal_[celli]));
}

surfaceScalarField VapourInGas::faceDiffusion(const scalarField& inCells) const
{
    volScalarField field(cellField(gas_.mesh, "vapour:diffusion"));
    field.primitiveFieldRef() = inCells;
    field.correctBoundaryConditions();
    surfaceScalarField onFaces("vapour:faceDiffusion",
                               linearInterpolate(field));
    onFaces.dimensions().reset(gas_.mu.dimensions());
    if (gas_.eddies)
    {
        onFaces += gas_.eddies->mut / settings_.turbulentSchmidt;
    }
    return onFaces;
}

scalar VapourInGas::uptakeRate(label celli, scalar fog, scalar diffusion) const
{
    if (settings_.condensationTime)
    {
        return 1 / *settings_.condensationTime;
    }
    scalar dust = 0;
    for (const FumeSize* size : fumes_)
    {
        dust += max(size->concentration()[celli], scalar(0));
    }

    // The fog swells the particles, where there are any.
    const scalar swelling = std::cbrt(
        1
        + min(max(fog, scalar(0)) * gas_.rho[celli] / max(dust, ROOTVSMALL),
              scalar(1000)));
    scalar rate = 0;
    for (const FumeSize* size : fumes_)
    {
        rate += max(size->concentration()[celli], scalar(0))
                / physics::sphereMass(size->diameter, size->settings.density)
                * salt_.uptake(swelling * size->diameter, gas_.T[celli],
                               diffusion / gas_.rho[celli]);
    }
    return rate;
}

} // namespace Foam::fireside
