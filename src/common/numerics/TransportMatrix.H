// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/foamVersion.H"

#include <fvMatrices.H>
#include <surfaceFields.H>

namespace Foam::fireside
{

//- Upwind convection and diffusion of a quantity Y for each kg of gas, such as
//  fume, soot or NO:
//
//      div(flux Y) - div(Gamma grad(Y))
//
//  No neighbour has a positive coefficient, so Y cannot go below zero. That
//  holds with the correction for non-orthogonal faces too, which is taken from
//  the present Y and carried like a flux.
class TransportMatrix : public fvScalarMatrix
{
    void addConvection(const surfaceScalarField& flux);
    void addDiffusion(const surfaceScalarField& conductance);

public:
    //- Both are in kg/s
    TransportMatrix(const volScalarField& Y, const surfaceScalarField& flux,
                    const surfaceScalarField& conductance);

    //- For a Y that stands for one quantity in some cells and for another in
    //  the rest. Where isSecond is 1, it moves as the second equation has it.
    TransportMatrix(const volScalarField& Y, const TransportMatrix& first,
                    const TransportMatrix& second,
                    const volScalarField& isSecond);

    //- What would leave each cell in a second if the field were this one, with
    //  no account of sources
    scalarField times(const volScalarField& values) const;

    //- With the present Y: what leaves through a patch's faces in each second
    scalarField outflow(label patchi) const;
};

//- Gamma times each face's area, over the distance between its cells' centres
//  along its normal [kg/s]
surfaceScalarField faceConductance(const surfaceScalarField& Gamma);

} // namespace Foam::fireside
