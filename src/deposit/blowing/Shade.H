// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "deposit/banks/Banks.H"
#include "deposit/layer/AllSites.H"

#include <triSurfaceSearch.H>

namespace Foam::fireside
{

//- What stands in a jet's way: all walls with their deposits, and the porous
//  banks. Each rank has the whole of it.
class Shade
{
    //- A bank as a box, in its own directions
    struct Screen
    {
        tensor directions;
        boundBox box;

        //- The width of tubes that a ray across them meets in a metre [1/m]
        scalar density;
    };

    const fvMesh& mesh_;
    triSurface walls_;
    std::optional<triSurfaceSearch> search_;
    std::vector<Screen> screens_;

    //- A two-dimensional case stands for tubes of any length.
    point inPlane(point place) const;

public:
    //- For the mesh with these points. Call it on all ranks.
    Shade(const AllSites& sites, const Banks& banks, const pointField& points);

    //- The share of a jet's pressure that gets from one place to another
    scalar passed(const point& from, const point& to) const;
};

} // namespace Foam::fireside
