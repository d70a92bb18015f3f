// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/output/CsvFile.H"
#include "deposit/heat/Coolants.H"
#include "deposit/walls/Shape.H"

namespace Foam::fireside
{

//- One window's heat transfer, in the terms of a boiler's rating program. Use
//  it on all ranks.
class Rating
{
    const AllSites& sites_;
    const Footing& footing_;
    const HeatMeter& heat_;
    const Coolants& coolants_;

    // Site fields. A temperature is 0 where it is not known [K].
    scalarField resistance_; // m2 K/W
    scalarField cleanAreas_;
    scalarField surface_, metal_, coolant_, gas_;

    //- For each patch: the gas's mixed temperature, as a mean over the patch's
    //  length along the flow. It is 0 where the gas does not pass one way.
    scalarField gasTemperatures_;

    void addWalls(const Layer& layer, const vector& flow);
    void addBanks(const Banks& banks);

    scalar cleanArea(const Surfaces& some) const;
    scalar foulingFactor(const Surfaces& some) const;

    //- Weighted by the clean area, if all of these surfaces have one
    std::optional<scalar> mean(const scalarField& temperatures,
                               const Surfaces& some) const;

public:
    //- The gas passes the walls along this unit vector.
    Rating(const AllSites& sites, const Layer& layer, const Banks& banks,
           const Shape& shape, const HeatMeter& heat, const Coolants& coolants,
           const vector& flow);

    const scalarField& gasTemperatures() const { return gasTemperatures_; }

    //- Of the deposit, as a site field [K]
    const scalarField& surfaceTemperatures() const { return surface_; }

    static std::string headings();
    CsvFile::Cells cells(const Surfaces& some) const;
};

} // namespace Foam::fireside
