// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "vapour/ColdSurfaces.H"

namespace Foam::fireside
{

//- One salt in the gas: as vapour, and as the fog that has condensed on the
//  fume
struct AirborneSalt
{
    const physics::SaltVapour& salt;
    const List<Loading> inlets;
    Stream& vapourStream;
    Stream& fogStream;
    Concentration vapour, fog;

    AirborneSalt(const physics::SaltVapour& which, const Input& input,
                 Deposit& deposit);
};

//- One step of such a salt, or its steady state in the present flow.
//
//  Condensation is far faster than the flow, so two equations in turn would
//  hardly converge. Their sum is solved instead: for the vapour in clear cells,
//  and for the fog in the others, where the vapour is nearly saturated. So mass
//  is conserved in every pass. The passes find which cells are which.
class SaltStep
{
    AirborneSalt& salt_;
    const Deposit& deposit_;
    const Carrier& gas_;
    const VapourInGas properties_;

    //- Those of the fume that bears the fog, or null
    const Mobility* mobility_;
    const FumeSinks* sinks_;

    MassBalance vapour_, fog_;
    std::optional<surfaceScalarField> fogFlux_, fogDiffusion_;

    //- Through the open patches, in each cell: the vapour that enters, the gas
    //  that leaves, and what diffuses back where no gas passes [kg/s]
    scalarField entering_, leaving_, returning_;

    scalarField saturation_;
    volScalarField isFoggy_;

    //- From the vapour to the fog, in each cell [kg/s]
    scalarField condensing_;

    std::optional<ColdSurfaces> surfaces_;

    void addOpenPatches();

    //- The vapour in the foggy cells goes this share of its way. Return how
    //  much is in cells of the wrong kind, over all ranks [kg/s].
    scalar pass(scalar relaxation);

    void solveSum(const TransportMatrix& vapour, const TransportMatrix& fog);

public:
    SaltStep(AirborneSalt& salt, const Deposit& deposit, const Carrier& gas,
             const VapourInGas& properties, const Mobility* mobility,
             const FumeSinks* sinks, bool steady);

    void solve();
    void book() const;

    //- The greatest vapour over its saturation, where there is much of it
    scalar supersaturation() const;
};

} // namespace Foam::fireside
