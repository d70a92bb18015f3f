// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "fume/solveConserving.H"

#include "common/numerics/convergence.H"

#include <cyclicAMIPolyPatch.H>

namespace Foam::fireside
{

namespace
{

struct InterfaceLoss
{
    scalarField sources; // that make it good, in each cell
    scalar crossing = 0; // the sum of all flows' sizes, over all ranks
};

//- Each face makes good its pair's loss in proportion to its own flow.
InterfaceLoss interfaceLoss(const TransportMatrix& equation)
{
    const fvMesh& mesh = equation.psi().mesh();
    InterfaceLoss found{scalarField(mesh.nCells(), Zero)};
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        const auto* pair = dynamic_cast<const cyclicAMIPolyPatch*>(&patch);
        if (!pair || !pair->owner()
            || !mesh.boundary()[patch.index()].coupled())
        {
            continue;
        }
        scalarField flows(equation.outflow(patch.index()));
        flows.append(equation.outflow(pair->neighbPatchID()));
        labelList cells(patch.faceCells());
        cells.append(pair->neighbPatch().faceCells());

        const scalar crossing = gSumMag(flows);
        const scalar lostShare = gSum(flows) / (crossing + ROOTVSMALL);
        forAll(cells, i)
        {
            found.sources[cells[i]] += lostShare * mag(flows[i]);
        }
        found.crossing += crossing;
    }
    return found;
}

} // namespace

void solveConserving(TransportMatrix& equation, const dictionary& controls,
                     const word& name)
{
    // Each pass leaves of the loss about the share that the interface loses.
    constexpr label mostPasses = 10;
    constexpr scalar tolerance = 1e-9;

    InterfaceLoss loss = interfaceLoss(equation);
    scalarField change(loss.sources);
    scalar left = 0;
    for (label pass = 0; pass < mostPasses; ++pass)
    {
        equation.source() += change;
        solverPerformance result = equation.solve(controls);
        if (!result.converged() && result.singular())
        {
            result = equation.solve(controls); // BiCGStab has broken down
        }
        checkSolve(result, name, equation.psi());

        const InterfaceLoss next = interfaceLoss(equation);
        change = next.sources - loss.sources;
        loss = next;
        left = loss.crossing > 0 ? mag(gSum(change)) / loss.crossing : 0;
        if (left < tolerance)
        {
            return;
        }
    }
    if (left > 1000 * tolerance)
    {
        warnUnconverged(name + " across cyclicAMI patches", mostPasses, left,
                        "That share of what crosses them is missing from the "
                        "mass balance. Make their two sides more alike.");
    }
}

} // namespace Foam::fireside
