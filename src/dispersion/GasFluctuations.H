// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "dispersion/NearWalls.H"
#include "dispersion/ThreeEddySettings.H"

#include <tetIndices.H>
#include <turbulenceModel.H>

namespace Foam::fireside
{

//- The gas that a cloud is in
struct CloudGas
{
    const volScalarField& rho;
    const volVectorField& U;
    const volScalarField& mu;

    //- Null if there is none yet. A laminar one ends the run.
    const turbulenceModel* turbulence(const dictionary& asker) const;
};

//- The turbulence through one evolution. The gas's fluctuation is its r.m.s.
//  velocity, times a shape, times three independent unit normal numbers.
class GasFluctuations
{
public:
    //- What is continuous across faces, as a jump would gather tracers
    template<class Type>
    struct Scales
    {
        Type rms;      // sqrt(2k/3), m/s
        Type time;     // T_L, s
        Type friction; // the speed that the shear stress here gives, m/s
    };
    using Local = Scales<scalar>;

    struct Node
    {
        Local value;
        point position;
    };

    struct Cell : Node
    {
        Scales<vector> gradient;

        //- What else keeps tracers mixed: the divergence of the density times
        //  the shape, over the density [1/m]
        vector spreading;

        scalar speed; // the mean, m/s
        vector speedGradient;
        scalar viscosity; // m2/s
    };

private:
    const fvMesh& mesh_;
    const vector solved_; // one or zero
    const NearWalls* const walls_;
    List<Cell> cells_;
    List<Node> points_;

    //- The root of the stress, over the r.m.s. velocity. Empty if isotropic.
    symmTensorField shapes_;

    void interpolate(const scalarField& values, scalar Local::*value,
                     vector Scales<vector>::*gradient);

public:
    //- Call it on all ranks
    GasFluctuations(const CloudGas& gas, const ThreeEddySettings& settings,
                    const dictionary& asker);

    const Cell& cell(label celli) const { return cells_[celli]; }

    //- The scales at a parcel, and where it is
    std::pair<Local, point> at(const barycentric& weights,
                               const tetIndices& tet) const
    {
        const triFace corners = tet.faceTriIs(mesh_, false);
        Local local{0, 0, 0};
        point position(Zero);
        for (direction i = 0; i < 4; ++i)
        {
            const Node& node =
                i == 0 ? cells_[tet.cell()] : points_[corners[i - 1]];
            local.rms += weights[i] * node.value.rms;
            local.time += weights[i] * node.value.time;
            local.friction += weights[i] * node.value.friction;
            position += weights[i] * node.position;
        }
        return {local, position};
    }

    bool isIsotropic() const { return shapes_.empty(); }

    //- With nothing in an empty direction
    vector solvedPart(const vector& v) const
    {
        return cmptMultiply(v, solved_);
    }

    vector shaped(label celli, const vector& v) const
    {
        return isIsotropic() ? v : vector(shapes_[celli] & v);
    }

    UList<const NearWalls::Plane> walls(label celli) const
    {
        return walls_ ? walls_->of(celli) : UList<const NearWalls::Plane>();
    }
};

} // namespace Foam::fireside
