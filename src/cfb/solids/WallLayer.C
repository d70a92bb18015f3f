// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "cfb/solids/WallLayer.H"

#include <syncTools.H>
#include <wallFvPatch.H>

#include <algorithm>

namespace Foam::fireside
{

WallLayer::WallLayer(const Grid& grid, const dictionary& dict)
    : grid_(grid),
      area_(grid.V.size(), Zero),
      density(area_),
      taken(area_),
      given(area_),
      downflow(area_)
{
    const Input input(
        dict, {"inflowVelocity", "backflowVelocity", "a", "maxFraction"});
    inflowVelocity_ = input.number("inflowVelocity", range::nonNegative, 0.1);
    backflowVelocity_ =
        input.number("backflowVelocity", range::nonNegative, 0.015);
    a_ = input.number("a", range::positive, 4);
    maxFraction_ = input.number("maxFraction", range::aboveZero, 0.6);

    const fvMesh& mesh = grid.mesh;
    for (const fvPatch& patch : mesh.boundary())
    {
        for (label i = 0; isA<wallFvPatch>(patch) && i < patch.size(); ++i)
        {
            area_[patch.faceCells()[i]] +=
                isUpright(patch.Sf()[i]) ? patch.magSf()[i] : 0;
        }
    }

    const scalarField areaBeyond(grid.beyond(area_));
    DynamicList<label> cells, floors;
    for (const label celli : sortedOrder(scalarField(-grid.heights)))
    {
        if (area_[celli] == 0)
        {
            continue;
        }
        const auto upwards = [&](label facei)
        {
            return (mesh.faceOwner()[facei] == celli ? 1 : -1)
                   * mesh.faceAreas()[facei].z() / mag(mesh.faceAreas()[facei]);
        };
        const cell& faces = mesh.cells()[celli];
        const label floor = *std::min_element(
            faces.begin(), faces.end(),
            [&](label a, label b) { return upwards(a) < upwards(b); });
        const label owner = mesh.faceOwner()[floor];
        const bool goesOn =
            grid.isInner(floor)
            && (owner == celli ? areaBeyond[floor] : area_[owner]) > 0;
        cells.append(celli);
        floors.append(goesOn ? floor : -1);
    }
    cells_.transfer(cells);
    floors_.transfer(floors);
}

template<class Step>
void WallLayer::descend(const Step& step) const
{
    const fvMesh& mesh = grid_.mesh;
    const label inner = mesh.nInternalFaces();
    scalarField received(mesh.nBoundaryFaces(), Zero);

    // Each pass carries the falling layer across one more processor boundary.
    for (label pass = 0; pass < 1000; ++pass)
    {
        scalarField arriving(area_.size(), Zero);
        forAll(received, i)
        {
            arriving[mesh.faceOwner()[inner + i]] += received[i];
        }
        scalarField sent(received.size(), Zero);
        forAll(cells_, i)
        {
            const label celli = cells_[i];
            const label floor = floors_[i];
            const scalar falling = step(celli, arriving[celli], floor >= 0);
            if (floor >= inner)
            {
                sent[floor - inner] = falling;
            }
            else if (floor >= 0)
            {
                arriving[mesh.faceOwner()[floor] + mesh.faceNeighbour()[floor]
                         - celli] += falling;
            }
        }
        syncTools::swapBoundaryFaceList(mesh, sent);
        if (returnReduce(sent == received, andOp<bool>()))
        {
            return;
        }
        received = sent;
    }
}

void WallLayer::update(const Bed& bed)
{
    descend(
        [&](label i, scalar arriving, bool goesOn)
        {
            density[i] =
                bed.particleDensity
                * physics::wallLayerFraction(
                    bed.density()[i] / bed.particleDensity, maxFraction_, a_);
            taken[i] = inflowVelocity_ * bed.density()[i] * area_[i];
            const scalar all = arriving + taken[i];
            given[i] = goesOn
                           ? min(backflowVelocity_ * density[i] * area_[i], all)
                           : all;
            return downflow[i] = all - given[i];
        });
}

scalarField WallLayer::temperature(const scalarField& cellTemperature,
                                   const scalarField& conductance,
                                   const scalarField& sink) const
{
    scalarField T(cellTemperature);
    descend(
        [&](label i, scalar arriving, bool)
        {
            const scalar weight = given[i] + downflow[i] + conductance[i];
            if (weight > 0)
            {
                T[i] = (arriving + taken[i] * cellTemperature[i]
                        + conductance[i] * sink[i])
                       / weight;
            }
            return downflow[i] * T[i];
        });
    return T;
}

} // namespace Foam::fireside
