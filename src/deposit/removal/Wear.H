// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/output/CsvFile.H"
#include "deposit/ErosionLaw.H"
#include "deposit/banks/Banks.H"
#include "deposit/clock/FoulingClock.H"
#include "deposit/layer/AllSites.H"
#include "deposit/layer/Smoothing.H"
#include "deposit/layer/Stream.H"
#include "physics/deposit/erosion.H"

#include <map>

namespace Foam::fireside
{

//- What particles and the gas's shear take from the deposit, and what the
//  particles take from a bare tube. It measures both in each window.
//
//      deposit
//      {
//          erosion      { law { type DNV; } depositFactor 1e4; }
//          shearRemoval { time 36000; stress 1; }
//      }
class Wear
{
public:
    struct Rates
    {
        std::vector<physics::Wearing> ofDeposit;

        //- If the tube were bare [kg/(m2 s)]
        scalarField ofTube;
    };

private:
    const AllSites& sites_;
    const Banks& banks_;
    const Materials& materials_;
    const std::optional<physics::StrengthLaw> strength_;
    const dictionary stored_;

    autoPtr<ErosionLaw> law_;
    scalar wallDensity_ = 0;   // kg/m3
    scalar depositFactor_ = 0; // a fresh deposit's erosion over the tube's

    //- Of each cloud in this window, if the tubes were bare [kg/m2]
    std::map<word, volScalarField> struck_;

    //- From the last complete window [m/s]
    std::optional<volScalarField> wastageRate_;

    //- Kern and Seaton's b for a fresh deposit [1/(Pa s)]
    scalar shearConstant_ = 0;
    std::optional<volScalarField> impulse_; // in this window, Pa s
    scalar sampledTime_ = 0;

    CsvFile table_;

    //- A site field [Pa]
    scalarField shearStress(const Gas& gas) const;

    //- The strength of the usual fresh deposit over this one's
    scalar softness(const physics::Stratum& stratum) const;

public:
    //- The state is empty for a new one
    Wear(const AllSites& sites, const Banks& banks, const Materials& materials,
         const std::optional<physics::StrengthLaw>& strength,
         const Input& deposit, const dictionary& state);

    bool erodes() const { return law_.valid(); }
    bool isActive() const { return erodes() || impulse_; }

    //- When all sources have joined
    void check() const;

    //- Whether a stored window would lack some of what this measures
    bool isNew() const;

    //- Where a cloud adds the steel that it would take [kg/m2]. It is null
    //  without erosion.
    volScalarField* join(const word& cloud);

    //- The mass of steel for each unit mass of particles
    scalar ratio(const Strike& strike) const
    {
        return law_->ratio(strike, wallDensity_);
    }

    //- Count the step that has just ended
    void sample(const Gas& gas);

    //- By this window, for these columns with this arriving in each second
    Rates rates(const Layer::Columns& columns, const Layer::Fresh& arriving,
                const std::map<word, Stream>& streams,
                const Smoothing& smoothed) const;

    //- For a deposit of this mass [kg/m2]
    void report(const Rates& rates, const scalarField& mass,
                const FoulingClock& clock);

    void closeWindow();

    //- Write the fields, and return the rest of the state
    dictionary store() const;
};

} // namespace Foam::fireside
