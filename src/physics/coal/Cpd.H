// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "physics/coal/CoalStructure.H"
#include "physics/constants.H"

#include <array>
#include <functional>

namespace fireside::physics
{

//- Chemical percolation devolatilisation (Fletcher, Kerstein, Pugmire, Solum
//  and Grant 1992). Yields are fractions of the dry, ash-free coal.
//
//  Light gas that stays dissolved in the liquid is carried to the next step.
//  The published scheme forgets it, and so loses tar as its step shrinks.
class Cpd
{
public:
    //- Larger fragments count as char
    static constexpr std::size_t sizes = 20;
    using BySize = std::array<double, sizes>;

    //- For each link of the lattice
    struct Links
    {
        double labile, sideChains;
    };

    struct Fragments
    {
        BySize mass, molarMass;
    };

private:
    CoalStructure coal_;
    double pressure_;
    double fineness_;
    BySize arrangements_{};

    Links links_;
    BySize formed_{};
    BySize liquid_{};
    double tar_ = 0;
    double crosslinked_ = 0;
    double mostGas_ = 0;
    double dissolvedGas_ = 0; // kmol/kg

    double firstLabile() const { return coal_.intactLinks - coal_.charLinks; }
    double gasConversion(const Links& links) const;
    double bridgeRate(const Links& links, double T) const;
    double gasRate(const Links& links, double T) const;
    Links reacted(const Links& ratesAt, double T, double dt) const;
    void flash(double T, double dt);

public:
    //- Pressure in Pa. A fineness of 2 halves the steps.
    Cpd(const CoalStructure& coal, double pressure, double fineness = 1);

    //- With a temperature that changes evenly, in steps of the model's own.
    //  After each it calls the watcher with that step's length and temperature.
    void heat(double from, double to, double duration,
              const std::function<void(double, double)>& watcher = {});

    const Links& links() const { return links_; }
    double charLinks() const;
    Fragments fragments() const;

    //- The share of the attachments that has turned to light gas
    double gasConversion() const { return gasConversion(links_); }

    double tar() const { return tar_; }
    double lightGas() const;

    //- With the metaplast and what is cross-linked
    double charYield() const { return 1 - tar() - lightGas(); }
    double metaplast() const;
    double crosslinked() const { return crosslinked_; }

    //- Whether the smallest fragments boil with no gas to carry them
    bool boils(double T) const;
};

//- Of a fragment of this molar mass [Pa]
double fragmentVapourPressure(double molarMass, double T);

} // namespace fireside::physics
