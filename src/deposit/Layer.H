// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/Input.H"
#include "deposit/WallSurface.H"

namespace Foam::fireside
{

//- What lies on each wall face. Quantities per area are for the face as it is
//  now, wherever the mesh has moved it.
class Layer
{
    const WallSurface& surface_;

    scalar particleDensity_; // kg/m3
    scalar bulkDensity_;     // kg/m3
    scalar conductivity_;    // W/(m K)

    volScalarField mass_;       // kg/m2
    volScalarField thickness_;  // m
    volScalarField resistance_; // m2 K/W

    //- The part that the mesh has not made room for [m3/m2]
    volScalarField unmeshed_;

public:
    Layer(const WallSurface& surface, const Input& input, bool restored);

    scalar particleDensity() const { return particleDensity_; }
    scalar bulkDensity() const { return bulkDensity_; }
    scalar conductivity() const { return conductivity_; }

    const volScalarField& mass() const { return mass_; }
    const volScalarField& thickness() const { return thickness_; }
    const volScalarField& resistance() const { return resistance_; }
    scalarField unmeshed() const { return surface_.gather(unmeshed_); }

    //- Over all ranks [kg]
    scalar totalMass() const;

    //- Lay this volume on top of what is there [m3/m2], on faces of this
    //  curvature [1/m]
    void add(const scalarField& volume, const scalarField& curvature);

    //- The mesh has moved to the layer's top, from faces of these areas
    void followMesh(const scalarField& oldAreas);

    void write() const;
};

} // namespace Foam::fireside
