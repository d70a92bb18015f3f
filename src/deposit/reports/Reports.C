// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/reports/Reports.H"

#include "common/numerics/ranks.H"

#include <unitConversion.H>

namespace Foam::fireside
{

Reports::Reports(const AllSites& sites, const Layer& layer, const Banks& banks,
                 const HeatMeter& heat, const FoulingClock& clock,
                 const Shape& shape, const FlowFrame& frame,
                 const FlowMeter& flow, const Input& profiles)
    : sites_(sites),
      surface_(sites.walls),
      layer_(layer),
      banks_(banks),
      heat_(heat),
      clock_(clock),
      shape_(shape),
      frame_(frame),
      flow_(flow),
      nBins_(profiles.count("nBins", {0, 3600}, 360)),
      cleanNormals_(shape.clean().normals()),
      history_(
          sites.mesh(), "history",
          "cycle,foulingTime,flowTime,sheddingPeriod," + Totals::headings()
              + ",gapClosed,pressureDrop,remeshes,gasFlow,totalPressureLoss,"
              + Rating::headings()),
      patches_(sites.mesh(), "patches",
               "cycle,foulingTime,patch," + Totals::headings() + ','
                   + Rating::headings()),
      profiles_(sites.mesh(), "profiles",
                "cycle,foulingTime,patch,angle,thickness,depositionFlux,"
                "heatFlux,surfaceTemperature"),
      balance_(sites.mesh(), "massBalance",
               "cycle,foulingTime,source,injected,airborne,escaped,shed,"
               "released,deposited,error,eroded"),
      impacts_(sites.mesh(), "impacts",
               "cycle,foulingTime," + Impacts::headings()),
      blows_(sites.mesh(), "sootblowing",
             "cycle,foulingTime,source,removed,left")
{
}

scalarField Reports::angles() const
{
    const vector side = frame_.side();
    const vector lee = side ^ frame_.axis();
    scalarField result(cleanNormals_.size());
    forAll(result, i)
    {
        const scalar angle = radToDeg(
            std::atan2(cleanNormals_[i] & side, cleanNormals_[i] & lee));
        result[i] = angle < -1e-6 ? angle + 360 : max(angle, scalar(0));
    }
    return result;
}

std::string Reports::Totals::headings()
{
    return "area,mass,meanThickness,maxThickness,depositionRate,duty,"
           "heatPerformance,runOffRate,meanSurfaceTemperature,"
           "maxSurfaceTemperature,porosity";
}

CsvFile::Cells Reports::Totals::cells() const
{
    return {
        area,        mass,       meanThickness,   maxThickness,   rate,    duty,
        performance, runOffRate, meanTemperature, maxTemperature, porosity};
}

Reports::Totals Reports::totals(const Surfaces& some, const scalarField& rate,
                                const scalarField& runOffRate,
                                const Rating& rating) const
{
    const scalarField areas(sites_.areas());
    const scalarField volumes(AllSites::joined(
        Layer::volumes(layer_.columns()), Layer::volumes(banks_.columns())));
    const scalarField masses(
        AllSites::joined(surface_.gather(layer_.mass()), banks_.mass()));
    const scalarField depths(AllSites::joined(
        surface_.gather(layer_.thickness()), banks_.thickness()));
    const scalarField& surfaceT = rating.surfaceTemperatures();

    Totals all{};
    scalar volume = 0;
    all.duty = heat_.duty(some);
    all.performance = heat_.performance(some);
    for (const label i : sites_.indices(some))
    {
        all.area += areas[i];
        volume += areas[i] * volumes[i];
        all.mass += areas[i] * masses[i];
        all.meanThickness += areas[i] * depths[i];
        all.maxThickness = max(all.maxThickness, depths[i]);
        all.rate += areas[i] * rate[i];
        all.runOffRate += areas[i] * runOffRate[i];
        all.meanTemperature += areas[i] * surfaceT[i];
        all.maxTemperature = max(all.maxTemperature, surfaceT[i]);
    }
    for (scalar* part : {&all.area, &all.mass, &all.meanThickness, &all.rate,
                         &all.runOffRate, &all.meanTemperature, &volume})
    {
        reduce(*part, sumOp<scalar>());
    }
    reduce(all.maxThickness, maxOp<scalar>());
    reduce(all.maxTemperature, maxOp<scalar>());
    all.meanThickness /= max(all.area, VSMALL);
    all.meanTemperature /= max(all.area, VSMALL);
    if (volume > 0)
    {
        all.porosity = 1 - all.mass / (volume * layer_.particleDensity());
    }
    return all;
}

void Reports::writeImpacts(const Impacts& impacts)
{
    impacts.report(impacts_, {clock_.cycle(), clock_.foulingTime()});
}

void Reports::writeBlow(const wordList& blowers, scalar mass)
{
    blows_.row(clock_.cycle(), clock_.foulingTime(), joined(blowers), mass,
               layer_.totalMass() + banks_.totalMass());
    blows_.flush();
    Info << "Deposit: " << joined(blowers).c_str() << " blew off " << mass
         << " kg" << nl << endl;
}

void Reports::writePlugging(scalar time) const
{
    CsvFile(surface_.mesh(), "plugging", "cycle,foulingTime,timeToPlugging")
        .row(clock_.cycle(), clock_.foulingTime(), time);
}

void Reports::writeWalls(const scalarField& rate, const scalarField& runOffRate,
                         const volScalarField& T,
                         const Blockage::Reading& blockage,
                         const Rating& rating)
{
    const fvMesh& mesh = surface_.mesh();
    for (const auto& [name, own] : sites_.each())
    {
        const CsvFile::Cells sums =
            totals(own, rate, runOffRate, rating).cells();
        patches_.row(clock_.cycle(), clock_.foulingTime(), name, sums,
                     rating.cells(own));
    }
    patches_.flush();

    if (nBins_ > 0)
    {
        writeProfiles(sites_.onWalls(rate), T);
    }

    const Totals all = totals(sites_.whole(), rate, runOffRate, rating);
    const CsvFile::Cells rated = rating.cells(sites_.whole());
    history_.row(clock_.cycle(), clock_.foulingTime(), mesh.time().value(),
                 clock_.period(), all.cells(), blockage.gapClosed,
                 blockage.pressureDrop, shape_.nRemeshes(), flow_.gasFlow(),
                 flow_.totalPressureLoss(), rated);
    history_.flush();

    Info << "Deposit after " << clock_.cycle() << " cycles, "
         << clock_.foulingTime() << " s of fouling:" << nl << "    mass "
         << all.mass << " kg, greatest thickness " << all.maxThickness
         << " m, duty " << all.duty << " W";
    if (all.performance)
    {
        Info << ", heat performance " << *all.performance;
    }
    if (shape_.remeshes() && blockage.gapClosed)
    {
        Info << " with " << 100 * *blockage.gapClosed << "% of the gap closed";
    }
    Info << nl << "    fouling factor " << rated.front().value_or(0)
         << " m2 K/W" << nl;
}

void Reports::writeProfiles(const scalarField& rate, const volScalarField& T)
{
    const scalarField area(surface_.areas());
    const scalarField angle(angles());
    const List<scalarField> columns{scalarField(area.size(), 1),
                                    angle,
                                    surface_.gather(layer_.thickness()),
                                    rate,
                                    heat_.flux(),
                                    surface_.gather(T)};

    for (const label patchi : surface_.patches())
    {
        scalarField sums(nBins_ * columns.size(), Zero);
        for (const label i : surface_.slice(patchi))
        {
            // The nudge keeps a face on a bin's edge from hopping by round-off.
            const label bin =
                min(label((angle[i] + 1e-6) * nBins_ / 360), nBins_ - 1);
            forAll(columns, c)
            {
                sums[bin * columns.size() + c] += area[i] * columns[c][i];
            }
        }
        sumOverRanks(sums);

        for (label bin = 0; bin < nBins_; ++bin)
        {
            const SubList<scalar> s(sums, columns.size(), bin * columns.size());
            if (s[0] > 0)
            {
                profiles_.row(clock_.cycle(), clock_.foulingTime(),
                              surface_.mesh().boundary()[patchi].name(),
                              s[1] / s[0], s[2] / s[0], s[3] / s[0],
                              s[4] / s[0], s[5] / s[0]);
            }
        }
    }
    profiles_.flush();
}

void Reports::writeBalance(const word& source, const Ledger& ledger)
{
    balance_.row(clock_.cycle(), clock_.foulingTime(), source,
                 ledger[Ledger::injected], ledger[Ledger::airborne],
                 ledger[Ledger::escaped], ledger[Ledger::shed],
                 ledger[Ledger::released], ledger[Ledger::deposited],
                 ledger.error(), ledger[Ledger::eroded]);
    balance_.flush();

    Info << "    " << source << " [kg]: injected " << ledger[Ledger::injected]
         << " = airborne " << ledger[Ledger::airborne] << " + escaped "
         << ledger[Ledger::escaped] << " + shed " << ledger[Ledger::shed]
         << " + released " << ledger[Ledger::released] << " + deposited "
         << ledger[Ledger::deposited];
    if (ledger[Ledger::eroded] > 0)
    {
        Info << " + eroded " << ledger[Ledger::eroded];
    }
    Info << ", error " << ledger.error() << nl;
}

} // namespace Foam::fireside
