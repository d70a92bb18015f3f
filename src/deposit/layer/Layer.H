// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "deposit/layer/Materials.H"
#include "deposit/layer/Sites.H"

namespace Foam::fireside
{

//- What lies on each wall face, or in each cell of the banks. Quantities per
//  area are for the face as it is now, wherever the mesh has moved it.
class Layer
{
public:
    using Columns = std::vector<physics::Strata>;
    using Fresh = std::vector<physics::Stratum>;

private:
    const Sites& sites_;
    const word stem_;
    const Materials& materials_;

    volScalarField mass_;       // kg/m2
    volScalarField thickness_;  // m
    volScalarField resistance_; // m2 K/W

    //- The part that the mesh has not made room for. It is negative where the
    //  mesh has still to move back. [m3/m2]
    volScalarField unmeshed_;

    Columns columns_;

    //- The density and the conductivity of one stratum
    std::pair<volScalarField, volScalarField>
    stratumFields(label i, bool restored) const;

    void readColumns(label nStored);

public:
    //- Its fields' names begin with the stem. A stored layer has so many
    //  strata. Format version 1 has none.
    Layer(const Sites& sites, const word& stem, const Materials& materials,
          bool restored, label nStored);

    scalar particleDensity() const { return materials_.particleDensity; }

    const volScalarField& mass() const { return mass_; }
    const volScalarField& thickness() const { return thickness_; }
    const volScalarField& resistance() const { return resistance_; }
    scalarField unmeshed() const { return sites_.gather(unmeshed_); }
    const Columns& columns() const { return columns_; }

    //- m3/m2
    static scalarField volumes(const Columns& columns);

    //- Over all ranks [kg]
    scalar totalMass() const;

    //- Become these columns, which have shrunk or lost their tops, with this
    //  laid on them. The faces have this curvature [1/m].
    void change(const Columns& aged, const Fresh& fresh,
                const scalarField& curvature);

    //- The mesh has made this share of its way to the layer's top, from faces
    //  of these areas.
    void followMesh(const scalarField& oldAreas, scalar share);

    // For what the deposit's whole shape tells better
    void setThickness(const scalarField& values)
    {
        sites_.scatter(values, thickness_);
    }
    void setResistance(const scalarField& values)
    {
        sites_.scatter(values, resistance_);
    }

    void write() const;
};

} // namespace Foam::fireside
