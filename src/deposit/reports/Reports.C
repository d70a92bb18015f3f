// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/reports/Reports.H"

#include "common/numerics/ranks.H"

#include <unitConversion.H>

namespace Foam::fireside
{

Reports::Reports(const WallSurface& surface, const Layer& layer,
                 const HeatMeter& heat, const FoulingClock& clock,
                 const Shape& shape, const FlowFrame& frame,
                 const FlowMeter& flow, const Input& profiles)
    : surface_(surface),
      layer_(layer),
      heat_(heat),
      clock_(clock),
      shape_(shape),
      frame_(frame),
      flow_(flow),
      nBins_(profiles.count("nBins", {0, 3600}, 360)),
      cleanNormals_(shape.clean().normals()),
      history_(
          surface.mesh(), "history",
          "cycle,foulingTime,flowTime,sheddingPeriod," + Totals::headings()
              + ",gapClosed,pressureDrop,remeshes,gasFlow,totalPressureLoss,"
              + Rating::headings()),
      patches_(surface.mesh(), "patches",
               "cycle,foulingTime,patch," + Totals::headings() + ','
                   + Rating::headings()),
      profiles_(surface.mesh(), "profiles",
                "cycle,foulingTime,patch,angle,thickness,depositionFlux,"
                "heatFlux,surfaceTemperature"),
      balance_(surface.mesh(), "massBalance",
               "cycle,foulingTime,source,injected,airborne,escaped,shed,"
               "released,deposited,error"),
      impacts_(surface.mesh(), "impacts",
               "cycle,foulingTime," + Impacts::headings()),
      blows_(surface.mesh(), "sootblowing",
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

Reports::Totals Reports::totals(const labelList& patches,
                                const scalarField& rate,
                                const scalarField& runOffRate,
                                const volScalarField& T) const
{
    Totals all{};
    const scalarField volumes(Layer::volumes(layer_.columns()));
    scalar volume = 0;
    all.duty = heat_.duty(patches);
    all.performance = heat_.performance(patches);
    for (const label patchi : patches)
    {
        const scalarField& area = surface_.mesh().boundary()[patchi].magSf();
        const scalarField& depth = layer_.thickness().boundaryField()[patchi];
        const scalarField& surfaceT = T.boundaryField()[patchi];
        const label start = surface_.slice(patchi).start();
        all.area += sum(area);
        volume += sum(area * SubField<scalar>(volumes, area.size(), start));
        all.mass += sum(area * layer_.mass().boundaryField()[patchi]);
        all.meanThickness += sum(area * depth);
        all.maxThickness = max(all.maxThickness, max(depth));
        all.rate += sum(area * SubField<scalar>(rate, area.size(), start));
        all.runOffRate +=
            sum(area * SubField<scalar>(runOffRate, area.size(), start));
        all.meanTemperature += sum(area * surfaceT);
        all.maxTemperature = max(all.maxTemperature, max(surfaceT));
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
               layer_.totalMass());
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
    for (const label patchi : surface_.patches())
    {
        patches_.row(clock_.cycle(), clock_.foulingTime(),
                     mesh.boundary()[patchi].name(),
                     totals({patchi}, rate, runOffRate, T).cells(),
                     rating.cells({patchi}));
    }
    patches_.flush();

    if (nBins_ > 0)
    {
        writeProfiles(rate, T);
    }

    const Totals all = totals(surface_.patches(), rate, runOffRate, T);
    const CsvFile::Cells rated = rating.cells(surface_.patches());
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
    balance_.row(
        clock_.cycle(), clock_.foulingTime(), source, ledger[Ledger::injected],
        ledger[Ledger::airborne], ledger[Ledger::escaped], ledger[Ledger::shed],
        ledger[Ledger::released], ledger[Ledger::deposited], ledger.error());
    balance_.flush();

    Info << "    " << source << " [kg]: injected " << ledger[Ledger::injected]
         << " = airborne " << ledger[Ledger::airborne] << " + escaped "
         << ledger[Ledger::escaped] << " + shed " << ledger[Ledger::shed]
         << " + released " << ledger[Ledger::released] << " + deposited "
         << ledger[Ledger::deposited] << ", error " << ledger.error() << nl;
}

} // namespace Foam::fireside
