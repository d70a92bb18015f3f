// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/output/CsvFile.H"
#include "deposit/clock/FoulingClock.H"
#include "deposit/layer/Stream.H"
#include "deposit/passage/Blockage.H"
#include "deposit/passage/FlowMeter.H"
#include "deposit/reports/Rating.H"

namespace Foam::fireside
{

//- The tables under postProcessing/fireside, and their digest in the log. Each
//  row is the deposit as it stood during a window, with that window's means.
class Reports
{
    const AllSites& sites_;
    const WallSurface& surface_;
    const Layer& layer_;
    const Banks& banks_;
    const HeatMeter& heat_;
    const FoulingClock& clock_;
    const Shape& shape_;
    const FlowFrame& frame_;
    const FlowMeter& flow_;

    label nBins_ = 0;

    const vectorField cleanNormals_;

    CsvFile history_;
    CsvFile patches_;
    CsvFile profiles_;
    CsvFile balance_;
    CsvFile impacts_;
    CsvFile blows_;

    //- Sums over some of the surfaces
    struct Totals
    {
        scalar area, mass, meanThickness, maxThickness, rate, duty;
        std::optional<scalar> performance;
        scalar runOffRate, meanTemperature, maxTemperature;
        std::optional<scalar> porosity;

        static std::string headings();
        CsvFile::Cells cells() const;
    };
    Totals totals(const Surfaces& some, const scalarField& rate,
                  const scalarField& runOffRate, const Rating& rating) const;

    //- The direction in which each clean face looks, about the tubes' axis
    scalarField angles() const;

    void writeProfiles(const scalarField& rate, const volScalarField& T);

public:
    //- The input is the user's entry 'profiles'
    Reports(const AllSites& sites, const Layer& layer, const Banks& banks,
            const HeatMeter& heat, const FoulingClock& clock,
            const Shape& shape, const FlowFrame& frame, const FlowMeter& flow,
            const Input& profiles);

    //- The rates of sticking and of running off are site fields [kg/(m2 s)]
    void writeWalls(const scalarField& rate, const scalarField& runOffRate,
                    const volScalarField& T, const Blockage::Reading& blockage,
                    const Rating& rating);

    //- These blowers have removed so many kg
    void writeBlow(const wordList& blowers, scalar mass);

    void writePlugging(scalar time) const;

    void writeImpacts(const Impacts& impacts);

    void writeBalance(const word& source, const Ledger& ledger);
};

} // namespace Foam::fireside
