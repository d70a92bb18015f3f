// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "physics/MeltingCurve.H"
#include "physics/ash/SaltMix.H"

namespace fireside::physics
{

//- How an ash of alkali salts melts, by the least Gibbs energy of its phases.
//
//  The liquid's mass is held, and the temperature is sought at which it takes
//  no force to hold it. That is smooth even where the melting curve jumps.
class SaltEquilibrium
{
public:
    //- The solid chlorides unmix just below this, which the model leaves out.
    static constexpr double coldest = zeroCelsius + 490;

    //- So much liquid marks first melting, and so much solid its end.
    static constexpr double trace = 1e-4;

    struct State
    {
        double temperature; // K; 'coldest' if it would be lower
        double enthalpy;    // without the sensible heat, J/kg
    };

private:
    //- Of the ions in the phases, and with a multiplier for each constraint
    static constexpr int mostAmounts = 17;
    static constexpr int mostUnknowns = 28;
    using Amounts = std::array<double, mostAmounts>;

    //- A phase's amounts lie together, with its cations first.
    struct Phase
    {
        int begin, firstAnion, end;
    };

    //- A GibbsTerm over the gas constant, with the places of its amounts
    struct Term
    {
        Phase phase;
        std::vector<int> factors;
        double enthalpy, entropy;
    };

    //- The sum of the amounts with these weights stays as it starts.
    using Constraint = Amounts;

    struct Energy;
    struct Step;

    double mass_ = 0;
    std::vector<int> ionOf_;
    std::vector<Phase> phases_;
    std::vector<Term> terms_;
    std::vector<Constraint> constraints_; // the liquid's mass is the last

    //- If each phase had all that it can hold
    Amounts whole_{};

    void addConstraints(const Ions& ratios);

    //- Over RT. Its derivatives cost more, and may be left out.
    Energy energy(const Amounts& n, double T, bool withDerivatives) const;

    //- The barrier keeps each amount above zero.
    Step newtonStep(const Amounts& n, const Energy& energy,
                    const Amounts& barrier, double stiffening) const;

    //- Go as far along the change as lowers the energy, with its barrier
    void descend(Amounts& n, const Amounts& change, double T,
                 const Amounts& barrier) const;

    //- The share of a change that leaves some of every amount
    double safeShare(const Amounts& n, const Amounts& change) const;

public:
    explicit SaltEquilibrium(const SaltMix& mix);

    //- Where this share of the mass is liquid. 0 and 1 are moved by 'trace'.
    State withLiquid(double fraction) const;

    //- In straight pieces that are good to 0.001 in the liquid fraction
    MeltingCurve curve() const;

    //- J/kg
    double latentHeat() const
    {
        return withLiquid(1).enthalpy - withLiquid(0).enthalpy;
    }
};

} // namespace fireside::physics
