// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/output/CsvFile.H"
#include "deposit/clock/FoulingClock.H"
#include "deposit/layer/DepositMelting.H"
#include "deposit/walls/Shape.H"

namespace Foam::fireside
{

//- The deposit's composition, and where it begins to melt below the metal's
//  temperature, which is the usual test for corrosion by molten salt. It is
//  silent unless the ashes are known.
class MeltingReport
{
    const AllSites& sites_;
    const Layer& layer_;
    const Banks& banks_;
    const Shape& shape_;
    const DepositMelting& melting_;
    CsvFile file_;
    wordHashSet corroded_;
    bool warnedOfRange_ = false;

    //- Face fields, which are 0 where nothing is known
    struct Readings
    {
        scalarField firstMelting, margin; // K
        scalarField liquidAtMetal;
        scalarField chloride, potassium;
        scalarField alkali; // mol/m2
    };
    Readings read(const Gas& gas) const;

    void checkRange();

public:
    MeltingReport(const AllSites& sites, const Layer& layer, const Banks& banks,
                  const Shape& shape, const DepositMelting& melting);

    //- A row of melting.csv for each wall
    void writeRows(const FoulingClock& clock, const Gas& gas);

    void writeFields(const Gas& gas) const;
};

} // namespace Foam::fireside
