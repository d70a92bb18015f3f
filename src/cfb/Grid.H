// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/Input.H"
#include "common/numerics/convergence.H"

#include <volFields.H>

namespace Foam::fireside
{

//- What each face carries each way, for a unit of the value in the cell that it
//  comes from. Like all face values here they are for all the mesh's faces, and
//  are zero on walls and outlets.
struct Links
{
    scalarField forth; // from the owner
    scalarField back;

    //- Upwind convection, and dispersion
    Links(const scalarField& flux, const scalarField& conductance)
        : forth(max(flux, scalar(0)) + conductance),
          back(forth - flux)
    {
    }
};

//- Dispersion coefficients by zone and direction [m2/s]
struct Dispersion
{
    scalarList zoneTops, lateral, vertical;

    Dispersion(const dictionary& dict, scalar usualLateral,
               scalar usualVertical);

    //- At a height, along a direction with this square of its upward part
    scalar at(scalar height, scalar upwards) const;
};

//- The furnace's mesh, in which z is up, and its transport operators
class Grid
{
    //- Of each face: its area over the distance between its cells
    scalarField reach_;

    //- The solves that got nowhere, since they were last forgotten
    mutable HashTable<solverPerformance> stalled_;

public:
    const fvMesh& mesh;
    const scalarField& V;

    //- Of the lowest point, and the furnace's height above it
    const scalar floor, height;

    //- Of each cell, above the floor
    const scalarField heights;

    explicit Grid(const fvMesh& furnace);

    //- A field that the run writes. With a file for it, that may be read.
    volScalarField* newField(const word& name, const dimensionSet& dimensions,
                             scalar value, bool read = false) const;

    const scalarField& reach() const { return reach_; }

    //- Whether there is a cell beyond, on this rank or another
    bool isInner(label facei) const { return reach_[facei] > 0; }

    //- For each face, the value in the cell that is not its owner
    scalarField beyond(const scalarField& values) const;

    //- The mean of the two cells, at the inner faces
    scalarField onFaces(const scalarField& values) const;

    //- For a diffusivity in each cell
    scalarField conductance(const scalarField& diffusivity) const;
    scalarField conductance(const scalarField& density,
                            const Dispersion& dispersion) const;

    //- What goes through each face, from its owner
    scalarField flows(const Links& links, const scalarField& values) const;

    //- What each cell loses by these flows
    scalarField outflow(const scalarField& flows) const;

    //- The sum of the links into each cell, and out of it
    scalarField entering(const Links& links) const;
    scalarField leaving(const Links& links) const;

    //- What the links into each cell bring, above its own value
    scalarField surplus(const Links& links, const scalarField& values) const;

    //- Solve diagonal x = source + what the links bring from the neighbours
    void solve(volScalarField& field, const Links& links,
               const scalarField& diagonal, const scalarField& source,
               const char* controls) const;

    //- Solves are partial, and the furnace's iteration finishes them. But one
    //  that stalls changes little, which would pass for convergence.
    void forgetStalls() const { stalled_.clear(); }
    void warnOfStalls() const;

    //- From flows through all the faces, for each m2
    vectorField fluxDensity(const scalarField& flows) const;

private:
    //- Add the first to each face's owner, and the second to its neighbour
    scalarField toCells(const scalarField& toOwner,
                        const scalarField& toNeighbour) const;
};

} // namespace Foam::fireside
