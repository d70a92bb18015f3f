// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/gas/Gas.H"
#include "deposit/banks/BankCells.H"
#include "deposit/layer/Layer.H"

namespace Foam::fireside
{

//- The deposit in the porous tube banks, and what they exchange with the gas.
//  In each cell it is an even ring around the tubes. Quantities per area are
//  for the clean tubes.
class Banks
{
    const BankCells& cells_;
    const Materials& materials_;

    //- Neither exists without banks.
    std::optional<Layer> layer_;
    std::optional<volScalarField> coolant_; // K

    //- What each bank holds, whatever the mesh does to its cells [kg]
    scalarField masses_;

    //- Become these columns, with this on top, on tubes of these areas
    void change(const Layer::Columns& aged, const Layer::Fresh& fresh,
                const scalarField& areas);

public:
    //- The state is the deposit's, and is empty for a new one
    Banks(const BankCells& cells, const Materials& materials,
          const dictionary& state);

    const BankCells& cells() const { return cells_; }
    bool empty() const { return cells_.empty(); }

    // Bank fields
    Layer::Columns columns() const;
    scalarField mass() const;       // kg/m2
    scalarField thickness() const;  // m
    scalarField resistance() const; // of the deposit, m2 K/W
    scalarField coolantTemperature() const;
    scalarField curvatures() const;

    scalar totalMass() const { return sum(masses_); }

    void setCoolantTemperature(const labelList& sites, scalar T);

    //- Of one cell
    struct Exchange
    {
        physics::TubeBank tubes; // with their deposit
        symmTensor drag;         // kg/(m3 s)

        //- From the gas to the deposit by convection, and to the coolant by all
        //  means [W/(m2 K)]
        scalar convection, overall;

        scalar flux; // W/m2
        scalar surfaceTemperature, metalTemperature;
    };

    //- For each site. If a bank is named by its index, the others' are zero.
    std::vector<Exchange> exchanges(const Gas& gas, label onlyBank = -1) const;

    //- One member of each, as a bank field
    static scalarField each(const std::vector<Exchange>& all,
                            scalar Exchange::*member);

    //- Sinter for each cell's time, if given, and lay the fresh ash on top. The
    //  tubes had these areas before the walls moved the mesh.
    void grow(const scalarField& time, const Layer::Fresh& fresh,
              const scalarField& areas);

    //- Remove this share of each cell's deposit
    void remove(const scalarField& shares, const scalarField& areas);

    //- After the cells have changed their volumes, or have been made anew
    void keepMasses();

    //- The share of the gaps that is closed, in the worst row of any bank
    scalar gapClosed() const;

    //- The longest cycle that follows the gaps closely, for deposits that grow
    //  at these rates [m/s]
    scalar longestCycle(const scalarField& growthRate) const;

    //- Write the fields, and add the rest to the deposit's state
    void store(dictionary& state) const;
};

struct RowImpaction
{
    //- That a particle hits a tube, in each row
    scalar chance;

    //- At the tube's front [m/s]
    scalar impactSpeed;

    scalar rowsPerSecond;
};

//- For a particle at this site, among these coated tubes. The last argument is
//  its diameter over the gas's kinematic viscosity [s/m].
RowImpaction rowImpaction(const BankCells& cells, label site,
                          const physics::TubeBank& tubes,
                          const vector& velocity, scalar relaxationTime,
                          scalar diameterOverNu);

} // namespace Foam::fireside
