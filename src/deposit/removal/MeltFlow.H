// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/output/CsvFile.H"
#include "deposit/layer/AllSites.H"
#include "deposit/layer/Materials.H"
#include "deposit/walls/CleanWalls.H"

#include <map>

namespace Foam::fireside
{

//- Leads what runs off down the walls, from face to face. It freezes on faces
//  that have room for it, and drips where no face lies lower.
//
//      deposit { runOff { ash smelt; freezingLength 0.1; } }
class MeltFlow
{
public:
    //- A site field for each source. The initial layer's has no name. [kg/m2]
    using BySource = std::map<word, scalarField>;

private:
    const AllSites& sites_;
    const Materials& materials_;

    //- Over which a cold wall freezes all but 1/e of the melt [m]
    std::optional<scalar> freezingLength_;
    vector down_ = Zero;

    CsvFile table_;

    //- One edge of a face, with its share of what leaves the face, or of what
    //  arrives over the edge
    struct Link
    {
        label face, edge;
        scalar share;
    };
    struct Paths
    {
        std::vector<Link> out, in;
        scalarField lengths; // of the way across each face, m
    };

    //- Along walls with these points
    Paths paths(const pointField& points) const;

public:
    MeltFlow(const AllSites& sites, const Materials& materials,
             const Input& deposit);

    bool flows() const { return freezingLength_.has_value(); }

    //- What freezes of this melt, on sites that can take this much more
    //  resistance [m2 K/W]
    BySource frozen(const BySource& melt, scalarField room,
                    const CleanWalls& clean) const;

    //- Of one cycle [kg]
    void report(label cycle, scalar foulingTime, scalar ranOff, scalar melted,
                scalar frozen);
};

} // namespace Foam::fireside
