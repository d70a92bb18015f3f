// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "fume/fillFromNeighbours.H"

#include <syncTools.H>

namespace Foam::fireside
{

namespace
{

//- The unknown cells that touch known ones, and what those have offered them
class Front
{
    const polyMesh& mesh_;
    const vectorField& areas_;
    scalarField& values_;
    scalarField weights_;
    scalarField sums_;
    scalarList beyond_;
    DynamicList<label> cells_;
    DynamicList<label> filled_;

    void offer(label celli, label facei, scalar value)
    {
        if (values_[celli] != unknown || value == unknown)
        {
            return;
        }
        if (weights_[celli] == 0)
        {
            cells_.append(celli);
        }
        const scalar weight = magSqr(areas_[facei]) + VSMALL;
        weights_[celli] += weight;
        sums_[celli] += weight * value;
    }

    template<class Action>
    void forCoupledFaces(const Action& act) const
    {
        for (const polyPatch& patch : mesh_.boundaryMesh())
        {
            if (patch.coupled())
            {
                const labelUList& cells = patch.faceCells();
                forAll(cells, i)
                {
                    act(cells[i], patch.start() + i);
                }
            }
        }
    }

    void offerThroughCoupledFaces()
    {
        const label inner = mesh_.nInternalFaces();
        forCoupledFaces([&](label celli, label facei)
                        { beyond_[facei - inner] = values_[celli]; });
        syncTools::swapBoundaryFaceList(mesh_, beyond_);
        forCoupledFaces([&](label celli, label facei)
                        { offer(celli, facei, beyond_[facei - inner]); });
    }

public:
    Front(const polyMesh& mesh, scalarField& values)
        : mesh_(mesh),
          areas_(mesh.faceAreas()),
          values_(values),
          weights_(values.size(), Zero),
          sums_(values.size(), Zero),
          beyond_(mesh.nBoundaryFaces(), unknown)
    {
        const labelList& owner = mesh.faceOwner();
        const labelList& neighbour = mesh.faceNeighbour();
        forAll(neighbour, facei)
        {
            offer(owner[facei], facei, values[neighbour[facei]]);
            offer(neighbour[facei], facei, values[owner[facei]]);
        }
    }

    //- Fill one layer. False if no rank had one.
    bool advance()
    {
        offerThroughCoupledFaces();
        filled_.swap(cells_);
        cells_.clear();
        for (const label celli : filled_)
        {
            values_[celli] = sums_[celli] / weights_[celli];
        }

        const labelList& owner = mesh_.faceOwner();
        const labelList& neighbour = mesh_.faceNeighbour();
        const cellList& faces = mesh_.cells();
        for (const label celli : filled_)
        {
            for (const label facei : faces[celli])
            {
                if (facei < neighbour.size())
                {
                    offer(owner[facei] + neighbour[facei] - celli, facei,
                          values_[celli]);
                }
            }
        }
        return returnReduce(!filled_.empty(), orOp<bool>());
    }
};

} // namespace

void fillFromNeighbours(const polyMesh& mesh, scalarField& values)
{
    constexpr label maxLayers = 40;
    Front front(mesh, values);
    label layers = 0;
    while (layers < maxLayers && front.advance())
    {
        ++layers;
    }
    max(values, values, scalar(0));
}

} // namespace Foam::fireside
