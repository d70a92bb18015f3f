// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/Layer.H"

#include "deposit/wallField.H"
#include "physics/shell.H"

namespace Foam::fireside
{

Layer::Layer(const WallSurface& surface, const Input& input, bool restored)
    : surface_(surface),
      particleDensity_(input.number("particleDensity", range::positive)),
      bulkDensity_(particleDensity_
                   * (1 - input.number("porosity", range::belowOne))),
      conductivity_(input.number("conductivity", range::positive)),
      mass_(wallField(surface.mesh(), "depositMass", dimMass / dimArea,
                      restored)),
      thickness_(
          wallField(surface.mesh(), "depositThickness", dimLength, restored)),
      resistance_(wallField(surface.mesh(), "depositResistance",
                            dimArea * dimTemperature / dimPower, restored)),
      unmeshed_(
          wallField(surface.mesh(), "depositUnmeshed", dimLength, restored))
{
}

scalar Layer::totalMass() const
{
    return gSum(surface_.gather(mass_) * surface_.areas());
}

void Layer::add(const scalarField& volume, const scalarField& curvature)
{
    const scalarField below(unmeshed());
    scalarField thickness(surface_.gather(thickness_));
    scalarField resistance(surface_.gather(resistance_));
    forAll(volume, i)
    {
        const scalar top = below[i] + volume[i];
        thickness[i] += physics::shellThickness(top, curvature[i])
                        - physics::shellThickness(below[i], curvature[i]);
        resistance[i] +=
            physics::shellResistance(top, curvature[i], conductivity_)
            - physics::shellResistance(below[i], curvature[i], conductivity_);
    }
    surface_.scatter(surface_.gather(mass_) + bulkDensity_ * volume, mass_);
    surface_.scatter(thickness, thickness_);
    surface_.scatter(resistance, resistance_);
    surface_.scatter(below + volume, unmeshed_);
}

void Layer::followMesh(const scalarField& oldAreas)
{
    // A face keeps its kilograms, and its kelvins per watt.
    const scalarField stretch(surface_.areas() / oldAreas);
    surface_.scatter(surface_.gather(mass_) / stretch, mass_);
    surface_.scatter(surface_.gather(resistance_) * stretch, resistance_);
    surface_.scatter(scalarField(surface_.size(), Zero), unmeshed_);
}

void Layer::write() const
{
    for (const auto* field : {&mass_, &thickness_, &resistance_, &unmeshed_})
    {
        field->write();
    }
}

} // namespace Foam::fireside
