// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/layer/Layer.H"

#include "deposit/walls/wallField.H"
#include "physics/deposit/shell.H"

namespace Foam::fireside
{

using physics::Stratum;

Layer::Layer(const Sites& sites, const word& stem, const Materials& materials,
             bool restored, label nStored)
    : sites_(sites),
      stem_(stem),
      materials_(materials),
      mass_(
          wallField(sites.mesh(), stem_ + "Mass", dimMass / dimArea, restored)),
      thickness_(
          wallField(sites.mesh(), stem_ + "Thickness", dimLength, restored)),
      resistance_(wallField(sites.mesh(), stem_ + "Resistance",
                            dimArea * dimTemperature / dimPower, restored)),
      unmeshed_(
          wallField(sites.mesh(), stem_ + "Unmeshed", dimLength, restored))
{
    readColumns(nStored);
}

std::pair<volScalarField, volScalarField>
Layer::stratumFields(label i, bool restored) const
{
    return {wallField(sites_.mesh(), stem_ + "Density" + name(i + 1),
                      dimDensity, restored),
            wallField(sites_.mesh(), stem_ + "Conductivity" + name(i + 1),
                      dimPower / dimLength / dimTemperature, restored)};
}

void Layer::readColumns(label nStored)
{
    const scalarField mass(sites_.gather(mass_));
    std::vector<Fresh> stored(mass.size());
    for (label k = 0; k < nStored; ++k)
    {
        const auto fields = stratumFields(k, true);
        const scalarField density(sites_.gather(fields.first));
        const scalarField conductivity(sites_.gather(fields.second));
        forAll(mass, i)
        {
            stored[i].push_back(
                density[i] > 0 ? Stratum::of(mass[i] / nStored, density[i],
                                             conductivity[i])
                               : materials_.laidBy().times(mass[i] / nStored));
        }
    }
    forAll(mass, i)
    {
        if (nStored == 0)
        {
            stored[i].push_back(materials_.laidBy().times(mass[i]));
        }
        columns_.emplace_back(stored[i], materials_.nStrata);
    }
}

scalarField Layer::volumes(const Columns& columns)
{
    scalarField result(label(columns.size()));
    forAll(result, i)
    {
        result[i] = columns[i].total().volume;
    }
    return result;
}

scalar Layer::totalMass() const
{
    return gSum(sites_.gather(mass_) * sites_.areas());
}

void Layer::change(const Columns& aged, const Fresh& fresh,
                   const scalarField& curvature)
{
    scalarField mass(sites_.size());
    scalarField outside(unmeshed());
    scalarField thickness(sites_.gather(thickness_));
    scalarField resistance(sites_.gather(resistance_));
    forAll(mass, i)
    {
        const auto moveTop = [&](scalar volume, scalar conductivity)
        {
            const scalar from = max(outside[i], scalar(0));
            thickness[i] += physics::shellThickness(from + volume, curvature[i])
                            - physics::shellThickness(from, curvature[i]);
            resistance[i] +=
                physics::shellResistance(from + volume, curvature[i],
                                         conductivity)
                - physics::shellResistance(from, curvature[i], conductivity);
        };
        const Stratum before = columns_[i].total();
        const Stratum after = aged[i].total();
        const scalar loss = before.volume - after.volume;
        if (after.mass <= 0)
        {
            thickness[i] = resistance[i] = 0;
        }
        else if (loss > 0 && loss <= outside[i])
        {
            moveTop(-loss, before.conductivity());
            resistance[i] = max(resistance[i], scalar(0))
                            * before.conductivity() / after.conductivity();
        }
        else if (loss > 0)
        {
            // Under the mesh's wall the curvature is not known.
            thickness[i] *= after.volume / before.volume;
            resistance[i] *= after.insulation / before.insulation;
        }
        outside[i] -= loss;

        if (fresh[i].volume > 0)
        {
            moveTop(fresh[i].volume, fresh[i].conductivity());
            outside[i] += fresh[i].volume;
        }
        columns_[i] = aged[i];
        columns_[i].add(fresh[i]);
        mass[i] = columns_[i].total().mass;
    }
    sites_.scatter(mass, mass_);
    sites_.scatter(thickness, thickness_);
    sites_.scatter(resistance, resistance_);
    sites_.scatter(outside, unmeshed_);
}

void Layer::followMesh(const scalarField& oldAreas, scalar share)
{
    // A face keeps its kilograms, and its kelvins per watt.
    const scalarField stretch(sites_.areas() / oldAreas);
    sites_.scatter(sites_.gather(mass_) / stretch, mass_);
    sites_.scatter(sites_.gather(resistance_) * stretch, resistance_);

    // A face in a notch shrinks to nothing as it moves back, and is whole again
    // in the next mesh. What it has left to go must fall all the same.
    const scalarField before(unmeshed());
    sites_.scatter(max((1 - share) * before / stretch,
                       (1 - share / 2) * min(before, scalar(0))),
                   unmeshed_);
    forAll(stretch, i)
    {
        columns_[i].scale(1 / stretch[i]);
    }
}

void Layer::write() const
{
    for (const auto* field : {&mass_, &thickness_, &resistance_, &unmeshed_})
    {
        field->write();
    }
    scalarField density(sites_.size());
    scalarField conductivity(sites_.size());
    for (label k = 0; k < materials_.nStrata; ++k)
    {
        forAll(density, i)
        {
            density[i] = columns_[i].all()[k].density();
            conductivity[i] = columns_[i].all()[k].conductivity();
        }
        auto fields = stratumFields(k, false);
        sites_.scatter(density, fields.first);
        sites_.scatter(conductivity, fields.second);
        fields.first.write();
        fields.second.write();
    }
}

} // namespace Foam::fireside
