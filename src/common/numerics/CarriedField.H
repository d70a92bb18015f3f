// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/numerics/TransportMatrix.H"
#include "physics/numerics/decay.H"

#include <optional>

namespace Foam::fireside
{

//- The gas over one step
struct Passage
{
    //- Of the step [s]; 1 in a steady run
    scalar time;
    bool steady;

    const scalarField& rho;

    //- With which the fields were last solved, for the present cell volumes
    const scalarField& oldRho;
};

//- A quantity for each kg of gas. Its matrix has no positive neighbour and no
//  negative source, and Gauss-Seidel keeps that sign, so it never goes below 0.
class CarriedField : public volScalarField
{
    const word limiter_;
    const dictionary controls_;

    std::optional<TransportMatrix> transport_;

    solverPerformance lastSolve_;

    //- The flux, scaled so that the upwind cell's value stands for the face's
    tmp<surfaceScalarField> limited(const surfaceScalarField& flux) const;

public:
    //- Read if there is a file. Otherwise zero, with none in what flows in.
    CarriedField(const fvMesh& mesh, const word& name,
                 const dimensionSet& dimensions, word limiter, bool steady);

    //- The flux and the conductance of each face are in kg/s.
    void assemble(const surfaceScalarField& flux,
                  const surfaceScalarField& conductance);

    //- With the present values: what leaves through a patch's faces each second
    scalarField outflow(label patchi) const
    {
        return transport_->outflow(patchi);
    }

    //- The same for all faces
    surfaceScalarField faceFlows() const;

    //- What transport adds to each m3 in each second
    scalarField gain() const;

    //- Return what each m3 has lost to the decay, in each second
    scalarField solve(const Passage& passage,
                      const UList<physics::Decay>& decays);

    //- A steady solve only sweeps a few times, and leaves the rest to the next.
    //  This warns if the last one has left much.
    void checkSettled() const;
};

} // namespace Foam::fireside
