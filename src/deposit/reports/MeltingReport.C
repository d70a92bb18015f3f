// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/reports/MeltingReport.H"

#include "common/output/checking.H"
#include "common/output/runSummary.H"
#include "deposit/heat/underDeposit.H"
#include "deposit/walls/wallField.H"
#include "physics/ash/SaltEquilibrium.H"

namespace Foam::fireside
{

MeltingReport::MeltingReport(const AllSites& sites, const Layer& layer,
                             const Banks& banks, const Shape& shape,
                             const DepositMelting& melting)
    : sites_(sites),
      layer_(layer),
      banks_(banks),
      shape_(shape),
      melting_(melting),
      file_(sites.mesh(), "melting",
            "cycle,foulingTime,patch,coveredArea,moltenArea,minFirstMelting,"
            "minMargin,maxLiquidAtMetal,chloride,potassium")
{
}

MeltingReport::Readings MeltingReport::read(const Gas& gas) const
{
    const scalarField metal(
        AllSites::joined(metalTemperatures(sites_.walls, shape_.footing(),
                                           layer_, gas.thermo().T()),
                         Banks::each(banks_.exchanges(gas),
                                     &Banks::Exchange::metalTemperature)));
    const scalarField mass(
        AllSites::joined(sites_.walls.gather(layer_.mass()), banks_.mass()));
    const scalarField none(sites_.size(), Zero);
    Readings found{none, none, none, none, none, none};
    forAll(metal, i)
    {
        const auto& [blend, salts] = melting_.faces()[i];
        if (blend)
        {
            found.firstMelting[i] = blend->temperatureAt(0);
            found.margin[i] = found.firstMelting[i] - metal[i];
            found.liquidAtMetal[i] = blend->liquidFraction(metal[i]);
        }
        if (salts)
        {
            found.chloride[i] = salts->ratios[physics::ion::Cl];
            found.potassium[i] = salts->ratios[physics::ion::K];
            found.alkali[i] = mass[i] / salts->mass();
        }
    }
    return found;
}

void MeltingReport::checkRange()
{
    if (warnedOfRange_ || !melting_.isMixed())
    {
        return;
    }
    for (const auto& [blend, salts] : melting_.faces())
    {
        warnedOfRange_ |= blend && salts
                          && (!salts->isWithinModel()
                              || blend->temperatureAt(0)
                                     <= physics::SaltEquilibrium::coldest);
    }
    reduce(warnedOfRange_, orOp<bool>());
    if (warnedOfRange_)
    {
        Caution() << "Some of the deposit is outside the range of the model of "
                     "the salts: it has over 25% of chloride or 30% of "
                     "potassium or sulphide, or melts below 490 °C. See the "
                     "fields depositChloride and depositPotassium.";
    }
}

void MeltingReport::writeRows(const FoulingClock& clock, const Gas& gas)
{
    if (!melting_.isKnown())
    {
        return;
    }
    checkRange();
    const Readings all = read(gas);
    const scalarField areas(sites_.areas());
    for (const auto& [wall, surfaces] : sites_.each())
    {
        const labelList faces = sites_.indices(surfaces);
        const auto total = [&](const scalarField& perArea)
        { return gSum(scalarField(scalarField(perArea * areas), faces)); };
        const auto least = [&](const scalarField& values)
        {
            scalar found = GREAT;
            for (const label i : faces)
            {
                found = all.firstMelting[i] > 0 ? min(found, values[i]) : found;
            }
            reduce(found, minOp<scalar>());
            return found < GREAT ? std::optional(found) : std::nullopt;
        };
        const scalar alkali = total(all.alkali);
        const auto mean = [&](const scalarField& ratio)
        {
            return alkali > 0
                       ? std::optional(total(ratio * all.alkali) / alkali)
                       : std::nullopt;
        };

        const CsvFile::Cells cells{total(pos(all.firstMelting)),
                                   total(neg(all.margin)),
                                   least(all.firstMelting),
                                   least(all.margin),
                                   mag(least(-all.liquidAtMetal).value_or(0)),
                                   mean(all.chloride),
                                   mean(all.potassium)};
        file_.row(clock.cycle(), clock.foulingTime(), wall, cells);

        const scalar margin = least(all.margin).value_or(0);
        if (margin < 0 && corroded_.insert(wall))
        {
            Caution() << "On " << wall << " the metal is up to "
                      << brief(-margin).c_str()
                      << " K above the deposit's first melting temperature, so "
                         "molten salt may corrode it. See melting.csv and the "
                         "field depositMeltingMargin.";
        }
    }
    file_.flush();
}

void MeltingReport::writeFields(const Gas& gas) const
{
    if (!melting_.isKnown())
    {
        return;
    }
    const auto write = [&](const word& name, const dimensionSet& dimensions,
                           const scalarField& values)
    {
        volScalarField field(wallField(sites_.mesh(), name, dimensions, false));
        sites_.scatter(values, field);
        field.write();
    };
    const Readings all = read(gas);
    write("depositFirstMelting", dimTemperature, all.firstMelting);
    write("depositMeltingMargin", dimTemperature, all.margin);
    if (gMax(all.alkali) > 0)
    {
        write("depositChloride", dimless, all.chloride);
        write("depositPotassium", dimless, all.potassium);
    }
}

} // namespace Foam::fireside
