// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "physics/soot/sootStep.H"
#include "soot/SootBalance.H"
#include "soot/SootCoupling.H"

#include <turbulentFluidThermoModel.H>

namespace Foam::fireside
{

//- The tar, the soot and its number, and their step
class SootFields
{
    const compressible::turbulenceModel& turbulence_;
    const fvMesh& mesh_;
    const SootSettings settings_;
    const bool steady_;
    const SootGas gas_;
    std::vector<const TarRelease*> releases_;

    CarriedField tar_, soot_, number_;

    //- The gas's density when they were last solved. With it their mass carries
    //  over, whatever the solver's correctors have done since.
    volScalarField::Internal rho_;
    volScalarField volumeFraction_;

    std::unique_ptr<GasElements> elements_;
    std::unique_ptr<SootCoupling> coupling_;

    List<SootLaws> laws_;
    SootFates fates_;
    SootBalance balance_;

    //- How fast an empirical tar's formation falls with the soot [1/s]
    scalarField selfLimit_;

    //- The gas's mass fraction of carbon, and the share of it that Adams and
    //  Smith take for soot
    struct RichCarbon
    {
        scalar carbon, share;
    };

    physics::SootKinetics kinetics(label celli) const;

    void assemble();
    void findLaws(const Passage& passage);
    RichCarbon richCarbon(label celli) const;
    void assumeSoot();
    void solveTar(const Passage& passage);
    void assumeTar(const Passage& passage);
    void solveSoot(const Passage& passage, const scalarField& oldTar);
    void findVolumeFraction();
    void book(const Passage& passage, const scalarField& oldTar,
              const scalarField& oldSoot);
    void writeRates() const;

public:
    SootFields(const Input& input,
               const compressible::turbulenceModel& turbulence);

    bool steady() const { return steady_; }

    //- Null in the passive form
    const SootCoupling* coupling() const { return coupling_.get(); }

    void solve();

    //- The fields that are only for the user, and the balance
    void write();

    //- At the end of a steady run
    void checkSettled() const;
};

} // namespace Foam::fireside
