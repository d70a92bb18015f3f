// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "cfb/Grid.H"

#include "cfb/boilerInput.H"

#include <fvMatrices.H>
#include <syncTools.H>
#include <zeroGradientFvPatchFields.H>

#include <algorithm>

namespace Foam::fireside
{

Dispersion::Dispersion(const dictionary& dict, scalar usualLateral,
                       scalar usualVertical)
{
    const Input input(dict, {"zoneTops", "lateral", "vertical"});
    if (input.has("zoneTops"))
    {
        zoneTops = risingHeights(input, "zoneTops");
    }
    const label zones = zoneTops.size() + 1;
    lateral = oneOrEach(input, "lateral", range::positive, zones, usualLateral);
    vertical =
        oneOrEach(input, "vertical", range::positive, zones, usualVertical);
}

scalar Dispersion::at(scalar height, scalar upwards) const
{
    const auto zone =
        label(std::upper_bound(zoneTops.begin(), zoneTops.end(), height)
              - zoneTops.begin());
    return lateral[zone] + upwards * (vertical[zone] - lateral[zone]);
}

Grid::Grid(const fvMesh& furnace)
    : reach_(furnace.nFaces(), Zero),
      mesh(furnace),
      V(furnace.V()),
      floor(furnace.bounds().min().z()),
      height(furnace.bounds().span().z()),
      heights(furnace.cellCentres().component(vector::Z) - floor)
{
    const surfaceScalarField reach(mesh.magSf() * mesh.nonOrthDeltaCoeffs());
    std::copy(reach.begin(), reach.end(), reach_.begin());
    for (const auto& patch : reach.boundaryField())
    {
        if (patch.coupled())
        {
            std::copy(patch.begin(), patch.end(),
                      reach_.begin() + patch.patch().start());
        }
    }
}

volScalarField* Grid::newField(const word& name, const dimensionSet& dimensions,
                               scalar value, bool read) const
{
    return new volScalarField(
        IOobject(name, mesh.time().timeName(), mesh,
                 read ? IOobject::READ_IF_PRESENT : IOobject::NO_READ,
                 IOobject::AUTO_WRITE),
        mesh, dimensionedScalar(name, dimensions, value),
        zeroGradientFvPatchScalarField::typeName);
}

scalarField Grid::beyond(const scalarField& values) const
{
    scalarField result(values, mesh.faceNeighbour());
    scalarField outside;
    syncTools::swapBoundaryCellList(mesh, values, outside);
    result.append(outside);
    return result;
}

scalarField Grid::onFaces(const scalarField& values) const
{
    scalarField result(beyond(values));
    const labelList& owner = mesh.faceOwner();
    forAll(result, facei)
    {
        result[facei] =
            isInner(facei) ? (result[facei] + values[owner[facei]]) / 2 : 0;
    }
    return result;
}

scalarField Grid::conductance(const scalarField& diffusivity) const
{
    return scalarField(onFaces(diffusivity) * reach_);
}

scalarField Grid::conductance(const scalarField& density,
                              const Dispersion& dispersion) const
{
    scalarField result(conductance(density));
    const vectorField& areas = mesh.faceAreas();
    const vectorField& centres = mesh.faceCentres();
    forAll(result, facei)
    {
        // A zone's top that lies on a face must not split it by round-off.
        result[facei] *=
            dispersion.at(centres[facei].z() - floor - 1e-9,
                          sqr(areas[facei].z()) / magSqr(areas[facei]));
    }
    return result;
}

scalarField Grid::flows(const Links& links, const scalarField& values) const
{
    return scalarField(links.forth * scalarField(values, mesh.faceOwner())
                       - links.back * beyond(values));
}

scalarField Grid::toCells(const scalarField& toOwner,
                          const scalarField& toNeighbour) const
{
    scalarField sum(V.size(), Zero);
    const labelList& owner = mesh.faceOwner();
    const labelList& neighbour = mesh.faceNeighbour();
    forAll(owner, facei)
    {
        sum[owner[facei]] += toOwner[facei];
    }
    forAll(neighbour, facei)
    {
        sum[neighbour[facei]] += toNeighbour[facei];
    }
    return sum;
}

scalarField Grid::outflow(const scalarField& flows) const
{
    return toCells(flows, scalarField(-flows));
}

scalarField Grid::entering(const Links& links) const
{
    return toCells(links.back, links.forth);
}

scalarField Grid::leaving(const Links& links) const
{
    return toCells(links.forth, links.back);
}

scalarField Grid::surplus(const Links& links, const scalarField& values) const
{
    const scalarField rise(beyond(values)
                           - scalarField(values, mesh.faceOwner()));
    return toCells(scalarField(links.back * rise),
                   scalarField(-links.forth * rise));
}

void Grid::solve(volScalarField& field, const Links& links,
                 const scalarField& diagonal, const scalarField& source,
                 const char* controls) const
{
    fvScalarMatrix matrix(field, field.dimensions());
    const label inner = mesh.nInternalFaces();
    matrix.upper() = -scalarField::subField(links.back, inner);
    if (returnReduce(links.forth != links.back, orOp<bool>()))
    {
        matrix.lower() = -scalarField::subField(links.forth, inner);
    }
    matrix.diag() = diagonal;
    matrix.source() = source;
    for (const fvPatch& patch : mesh.boundary())
    {
        matrix.boundaryCoeffs()[patch.index()] =
            scalarField::subField(links.back, patch.size(), patch.start());
    }
    const int level = std::exchange(solverPerformance::debug, 0);
    const solverPerformance result =
        matrix.solve(dictionary(IStringStream(controls)()));
    solverPerformance::debug = level;

    constexpr scalar negligible = 1e-6;
    const scalar left = result.finalResidual();
    if (!(left <= max(0.9 * result.initialResidual(), negligible))
        && fellShort(result, field))
    {
        stalled_.set(field.name(), result);
    }
    if (!std::isfinite(left))
    {
        warnOfStalls();
    }
}

void Grid::warnOfStalls() const
{
    for (const word& name : stalled_.sortedToc())
    {
        warnUnconverged(name, stalled_[name].nIterations(),
                        stalled_[name].finalResidual(),
                        "Look for very thin cells, or a part of the furnace "
                        "that nothing flows through.");
    }
}

vectorField Grid::fluxDensity(const scalarField& flows) const
{
    // This sum is exact for a uniform flux, whatever the cell's shape.
    vectorField result(V.size(), Zero);
    const vectorField& centres = mesh.cellCentres();
    forAll(flows, facei)
    {
        const point& face = mesh.faceCentres()[facei];
        const label own = mesh.faceOwner()[facei];
        result[own] += flows[facei] * (face - centres[own]);
        if (mesh.isInternalFace(facei))
        {
            const label other = mesh.faceNeighbour()[facei];
            result[other] -= flows[facei] * (face - centres[other]);
        }
    }
    result /= V;
    return result;
}

} // namespace Foam::fireside
