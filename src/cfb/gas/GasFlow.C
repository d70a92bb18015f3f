// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "cfb/gas/GasFlow.H"

namespace Foam::fireside
{

GasFlow::GasFlow(const Grid& grid, const HotLoop& loop, const Input& boiler)
    : grid_(grid),
      outlets_(loop.outletFaces()),
      drag_(boiler.number("drag", range::positive, 2)),
      pressure_(grid.newField("p", dimPressure, 0, true)),
      flows(grid.mesh.nFaces(), Zero),
      exits(flows)
{
}

void GasFlow::update(const Bed& bed, const SolidsFlow& solids,
                     const scalarField& density, const scalarField& source)
{
    const fvMesh& mesh = grid_.mesh;
    const scalarField loading(density / bed.density());
    const scalarField mobility(
        loading * (1 - bed.density() / bed.particleDensity) / drag_);

    // The resistances of the two half cells are added, because the solids'
    // density can fall steeply from one cell to the next.
    const Links links(
        scalarField(flows.size(), Zero),
        scalarField(grid_.conductance(scalarField(density.size(), 1))
                    / max(grid_.onFaces(scalarField(1 / mobility)), VSMALL)));
    const scalarField carried(solids.flows * grid_.onFaces(loading));
    scalarField diagonal(grid_.leaving(links));
    scalarField remainder(source - grid_.outflow(carried));

    scalarField reach(outlets_.size());
    scalarField dragged(outlets_.size());
    forAll(outlets_, i)
    {
        const label facei = outlets_[i];
        const label celli = mesh.faceOwner()[facei];
        const vector& area = mesh.faceAreas()[facei];
        reach[i] =
            mobility[celli] * magSqr(area)
            / (area & (mesh.faceCentres()[facei] - mesh.cellCentres()[celli]));
        dragged[i] = bed.exitRate(facei) * density[celli];
        diagonal[celli] += reach[i];
        remainder[celli] -= dragged[i];
    }
    grid_.solve(*pressure_, links, diagonal, remainder,
                "solver PCG; preconditioner { preconditioner GAMG; smoother "
                "DIC; nVcycles 1; }"
                "tolerance 1e-10; relTol 0.01; maxIter 50;");

    flows = carried + grid_.flows(links, *pressure_);
    forAll(outlets_, i)
    {
        exits[outlets_[i]] =
            dragged[i] + reach[i] * pressure()[mesh.faceOwner()[outlets_[i]]];
    }
}

} // namespace Foam::fireside
