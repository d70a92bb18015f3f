// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "coal/TarRelease.H"
#include "common/gas/GasElements.H"
#include "common/numerics/CarriedField.H"
#include "soot/SootGas.H"

namespace Foam::fireside
{

//- What becomes of tar and soot in each cell [kg/(m3 s)]
struct SootFates
{
    scalarField released, formed, tarGasified, tarOxidised;

    //- The soot that each reactant takes
    std::array<scalarField, reactant::count> consumed;

    void reset(label cells)
    {
        for (scalarField* rate :
             {&released, &formed, &tarGasified, &tarOxidised})
        {
            *rate = scalarField(cells, Zero);
        }
        consumed.fill(released);
    }
};

//- The sources that tar and soot are to the gas. Both are made of what the
//  clouds give their tar as, and have its enthalpy.
class SootCoupling
{
    const fluidThermo& thermo_;
    const SootGas& gas_;
    const GasElements elements_;
    const scalarField tarSpecies_;

    //- For each reactant, the mass of each species that a kg of soot gives
    std::array<scalarField, reactant::count> yields_;

    //- Sensible, in tar and soot [J/m3]
    volScalarField::Internal heatHeld_;

    //- For each species, and their sum [kg/(m3 s)]. What the reactants lose is
    //  also kept apart.
    List<scalarField> sources_;
    std::array<scalarField, reactant::count> taken_;
    scalarField massSource_;
    scalarField heatSource_; // W/m3

    label speciesId(const word& name) const;
    scalarField yieldsWith(const Input& input, label which) const;
    volScalarField sensibleEnthalpy() const;
    void findHeatSource(const Passage& passage, const CarriedField& tar,
                        const CarriedField& soot);

public:
    //- Held is the mass of tar and soot in each m3 at the start.
    SootCoupling(const Input& input, const fluidThermo& thermo,
                 const SootGas& gas,
                 const std::vector<const TarRelease*>& releases,
                 const scalarField& held);

    //- Those whose equations have a source
    wordList fields() const;

    //- Slow the laws, so that this tar and soot [kg/m3] take no more of a
    //  reactant in one step than the cell has. Surface is the soot's, in m2/kg.
    void limit(SootLaws& laws, label celli, scalar rho, scalar tar, scalar soot,
               scalar surface, scalar dt) const;

    //- The cells have shrunk by these factors.
    void compress(const scalarField& factors) { heatHeld_.field() *= factors; }

    void update(const Passage& passage, const SootFates& fates,
                const CarriedField& tar, const CarriedField& soot);

    void addTo(fvScalarMatrix& equation, const word& field, bool steady) const;
    void addTo(fvVectorMatrix& momentum) const;
};

} // namespace Foam::fireside
