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
    const WallSurface& surface_;
    const Footing& footing_;
    const HeatMeter& heat_;
    const Coolants& coolants_;
    const volScalarField& T_;

    // Face fields
    const scalarField resistance_;       // m2 K/W
    const scalarField metalTemperature_; // K

    //- For each patch: the gas's mixed temperature, as a mean over the patch's
    //  length along the flow. It is 0 where the gas does not pass one way.
    scalarField gasTemperatures_;

    scalar cleanArea(const labelList& patches) const;
    scalar foulingFactor(const labelList& patches) const;

    //- Weighted by the clean area, if all of the patches have one
    std::optional<scalar> gasTemperature(const labelList& patches) const;

    //- The coolant's mean temperature, and the metal's mean and greatest
    struct Inside
    {
        scalar coolant, metal, hottestMetal;
    };

    //- None unless all of the patches have depositTemperature
    std::optional<Inside> inside(const labelList& patches) const;

public:
    //- The gas passes the walls along this unit vector.
    Rating(const WallSurface& surface, const Layer& layer, const Shape& shape,
           const HeatMeter& heat, const Coolants& coolants, const vector& flow);

    const scalarField& gasTemperatures() const { return gasTemperatures_; }

    static std::string headings();
    CsvFile::Cells cells(const labelList& patches) const;
};

} // namespace Foam::fireside
