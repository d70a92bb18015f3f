// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "fume/FumeSize.H"
#include "physics/ash/saltVapour.H"

namespace Foam::fireside
{

//- What the user says of all the salts
struct VapourSettings
{
    //- Given in place of the correlations
    std::optional<scalar> schmidt, condensationTime;
    scalar turbulentSchmidt;
};

//- A salt's vapour in one step's gas and fume
class VapourInGas
{
    const physics::SaltVapour& salt_;
    const VapourSettings& settings_;
    const Carrier& gas_;
    const std::vector<const FumeSize*>& fumes_;

    //- The mass fraction of a vapour, over its pressure [1/Pa]
    const scalarField perPascal_;

public:
    VapourInGas(const physics::SaltVapour& salt, const VapourSettings& settings,
                const Carrier& gas, const std::vector<const FumeSize*>& fumes);

    //- The mass fraction that saturates a cell's gas at this temperature
    scalar saturation(label celli, scalar T) const
    {
        return perPascal_[celli] * salt_.saturation(T);
    }

    //- The density times the diffusivity, for this mass fraction [kg/(m s)]
    scalar diffusion(label celli, scalar T, scalar Y) const;

    //- The same on the faces, with the eddies
    surfaceScalarField faceDiffusion(const scalarField& inCells) const;

    //- How fast the fume takes up an excess, where it bears this mass fraction
    //  of fog and the vapour has this diffusion [1/s]
    scalar uptakeRate(label celli, scalar fog, scalar diffusion) const;
};

} // namespace Foam::fireside
