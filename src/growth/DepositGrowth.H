// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "deposit/walls/MeshMover.H"
#include "growth/QualityLimits.H"

#include <motionSolver.H>

namespace Foam::fireside
{

//- Moves the walls to the deposit's surface at the end of each fouling cycle,
//  in one jump between two steps of the flow.
//
//      // constant/dynamicMeshDict
//      dynamicFvMesh depositGrowthFvMesh;
//      motionSolver  depositGrowth;
//      depositGrowthCoeffs { nWallLayers 6; }
class DepositGrowth : public motionSolver, public MeshMover
{
    const Input input_;
    const label nWallLayers_;
    const QualityLimits limits_;

public:
    TypeName("depositGrowth");

    DepositGrowth(const polyMesh& mesh, const IOdictionary& dict);

    string grow(const WallSurface& surface, const Growth& growth) override;

    // During the flow's steps the mesh stands still, and this holds no points.
    tmp<pointField> curPoints() const override
    {
        return tmp<pointField>::New(mesh().points());
    }
    void solve() override {}
    void movePoints(const pointField&) override {}
    void updateMesh(const mapPolyMesh&) override {}
};

} // namespace Foam::fireside
