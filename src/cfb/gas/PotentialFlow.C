// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "cfb/gas/PotentialFlow.H"

namespace Foam::fireside
{

PotentialFlow::PotentialFlow(const Grid& grid, const word& name)
    : grid_(grid),
      potential_(grid.newField(name.empty() ? "potential" : name,
                               dimMass / dimLength / dimTime, 0, !name.empty()))
{
    if (name.empty())
    {
        potential_->checkOut();
    }
}

scalarField PotentialFlow::solve(const scalarField& source)
{
    // The sources add up to zero but for round-off. One cell absorbs that, and
    // so fixes the potential's level.
    const Links links(scalarField(grid_.mesh.nFaces(), Zero), grid_.reach());
    scalarField diagonal(grid_.leaving(links));
    if (Pstream::myProcNo()
        == returnReduce(diagonal.empty() ? labelMax : Pstream::myProcNo(),
                        minOp<label>()))
    {
        diagonal[0] = 2 * diagonal[0] + 1;
    }
    grid_.solve(*potential_, links, diagonal, source,
                "solver PCG; preconditioner { preconditioner GAMG; smoother "
                "DIC; nVcycles 1; }"
                "tolerance 1e-9; relTol 0.01; maxIter 50;");
    return grid_.flows(links, *potential_);
}

} // namespace Foam::fireside
