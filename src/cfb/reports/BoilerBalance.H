// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "cfb/Furnace.H"

namespace Foam::fireside
{

//- What enters and leaves the furnace and its hot loop, from their boundaries
//  alone
class BoilerBalance
{
    const Furnace& furnace_;
    physics::Species flueGas_;

    // kmol/s
    physics::Elements fed_{}, inAsh_{};

    // W
    scalar firingRate_ = 0, unburnt_ = 0;

    // kg/s
    scalar fuelCarbon_ = 0, freshSulphur_ = 0, flyChar_ = 0, bottomChar_ = 0;

    void addFuel(const FuelField& field);

public:
    //- A line of the report. With no name it is a heading.
    struct Line
    {
        word name;
        scalar value;
        std::string unit;
    };

    explicit BoilerBalance(const Furnace& furnace);

    //- The worst of the five elements and calcium, over what is fed of it
    scalar elementError() const;

    //- Over all the heat that enters
    scalar energyError() const;

    std::vector<Line> lines() const;

    //- By the lower heating value [W]. The trace that steam's data give to
    //  humid air is no fire.
    scalar firingRate() const
    {
        return firingRate_ > 10 * physics::massOf(flueGas_) ? firingRate_ : 0;
    }

    //- As a page in the log, and as boilerBalance.csv, with these lines last
    void report(const std::vector<Line>& more) const;

private:
    std::vector<Line> sorbentLines() const;
};

} // namespace Foam::fireside
