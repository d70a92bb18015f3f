// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "fume/FumeSinks.H"
#include "physics/aerosol/FoggyFilm.H"
#include "vapour/VapourInGas.H"

namespace Foam::fireside
{

//- The walls and tubes on which a vapour may condense in one step. Between each
//  and its cell's centre lies a film, in which fog may form.
class ColdSurfaces
{
    struct Surface
    {
        //- The patch and its face, or -1 and a bank's site
        label patch, index;
        label cell;
        scalar area;        // m2
        scalar conductance; // kg/(m2 s)
        scalar driftSpeed;  // of the fog, m/s
        scalar saturation;  // the mass fraction at the surface

        //- Over the cell's excess above that. Tangents in place of these
        //  secants would make the passes swing.
        physics::FoggyFilm::Fluxes shares;
    };

    const Deposit& deposit_;
    std::vector<Surface> surfaces_;

public:
    //- With these mass fractions of vapour, and rates at which the fume takes
    //  it up [1/s]. The fume's mobility is null without one.
    ColdSurfaces(const Deposit& deposit, const Carrier& gas,
                 const VapourInGas& vapour, const scalarField& Y,
                 const scalarField& uptake, const Mobility* fume);

    void addTo(MassBalance& balance) const;

    //- On this rank [kg/s]
    scalar rate(const scalarField& Y) const;

    //- The fog lands as the fume does.
    void book(const MassBalance& balance, Stream& vapour, Stream& fog,
              const FumeSinks* fume) const;
};

} // namespace Foam::fireside
