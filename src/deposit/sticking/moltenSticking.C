// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

// The laws by which ash sticks because it is hot.

#include "deposit/StickingLaw.H"
#include "physics/ash/slag.H"

#include <addToRunTimeSelectionTable.H>

#include <algorithm>

namespace Foam::fireside
{

//- A chance that follows from the particle's temperature. With 'stickySurface'
//  the deposit catches, by its own temperature, what that leaves (Walsh et al.
//  1990).
class MoltenSticking : public StickingLaw
{
    bool stickySurface_;

    virtual scalar stickiness(scalar temperature) const = 0;

    virtual scalar surfaceStickiness(const Impact& impact) const
    {
        return stickiness(impact.surfaceTemperature);
    }

public:
    explicit MoltenSticking(const Input& input)
        : stickySurface_(input.flag("stickySurface", false))
    {
    }

    scalar probability(const Impact& impact) const override
    {
        const scalar own = stickiness(impact.temperature);
        return stickySurface_ && impact.depositThickness > 0
                   ? own + (1 - own) * surfaceStickiness(impact)
                   : own;
    }
};

//- A chance that follows from the liquid content. The deposit has that of its
//  own composition, or else is taken to be of the particle's ash.
class LiquidSticking : public MoltenSticking
{
    SharedAsh ash_;

    virtual scalar withLiquid(scalar fraction) const = 0;

    scalar stickiness(scalar temperature) const override
    {
        return withLiquid(ash_->curve().liquidFraction(temperature));
    }

    scalar surfaceStickiness(const Impact& impact) const override
    {
        const auto own =
            impact.deposit.liquidFraction(impact.surfaceTemperature);
        return own ? withLiquid(*own) : stickiness(impact.surfaceTemperature);
    }

public:
    LiquidSticking(const Input& input, const Ashes& ashes)
        : MoltenSticking(input),
          ash_(ashes.named(input))
    {
    }

    SharedAsh ash() const override { return ash_; }
};

//- All sticks from a liquid content on
//
//      sticking { type liquidThreshold; ash smelt; threshold 0.15; }
class LiquidThreshold : public LiquidSticking
{
    scalar threshold_;

    scalar withLiquid(scalar fraction) const override
    {
        return fraction >= threshold_ ? 1 : 0;
    }

public:
    TypeName("liquidThreshold");

    LiquidThreshold(const dictionary& dict, const Ashes& ashes)
        : LiquidSticking({dict, {"type", "ash", "threshold", "stickySurface"}},
                         ashes),
          threshold_(Input(dict).number("threshold", range::aboveZero,
                                        physics::stickyFraction))
    {
    }
};

defineTypeNameAndDebug(LiquidThreshold, 0);
addToRunTimeSelectionTable(StickingLaw, LiquidThreshold, dictionary);

//- The chance rises evenly between two liquid contents
//
//      sticking { type liquidRamp; ash smelt; from 0.15; to 0.7; }
class LiquidRamp : public LiquidSticking
{
    scalar from_;
    scalar to_;

    scalar withLiquid(scalar fraction) const override
    {
        return std::clamp<scalar>((fraction - from_) / (to_ - from_), 0, 1);
    }

public:
    TypeName("liquidRamp");

    LiquidRamp(const dictionary& dict, const Ashes& ashes)
        : LiquidSticking({dict, {"type", "ash", "from", "to", "stickySurface"}},
                         ashes),
          from_(Input(dict).number("from", range::belowOne,
                                   physics::stickyFraction)),
          to_(Input(dict).number("to", range::fraction,
                                 physics::flowingFraction))
    {
        if (to_ <= from_)
        {
            Input(dict).refuse("to", "must be above 'from'");
        }
    }
};

defineTypeNameAndDebug(LiquidRamp, 0);
addToRunTimeSelectionTable(StickingLaw, LiquidRamp, dictionary);

//- The chance is a reference viscosity over the ash's own (Walsh et al. 1990)
//
//      sticking
//      {
//          type               criticalViscosity;
//          oxides             { SiO2 45; Al2O3 20; CaO 35; }
//          referenceViscosity 1e4;
//      }
class CriticalViscosity : public MoltenSticking
{
    physics::UrbainViscosity viscosity_;
    scalar logReference_;

    static physics::OxideAnalysis readOxides(const Input& input)
    {
        wordList names;
        for (const physics::Oxide& oxide : physics::oxides)
        {
            names.append(oxide.name);
        }
        const scalarList shares = input.shares("oxides", names, 0.1);

        physics::OxideAnalysis analysis{};
        scalar formers = 0;
        scalar others = 0;
        forAll(shares, i)
        {
            const physics::Oxide& oxide = physics::oxides[i];
            analysis[i] = shares[i];
            formers += shares[i] * oxide.glassFormer;
            others += shares[i] * (oxide.modifier + oxide.amphoteric);
        }
        if (formers == 0 || others == 0)
        {
            input.refuse("oxides", "must be a silicate's: SiO2, with such as "
                                   "Al2O3 or CaO");
        }
        return analysis;
    }

    scalar stickiness(scalar temperature) const override
    {
        return std::exp(
            min(logReference_ - viscosity_.logarithm(temperature), 0.0));
    }

public:
    TypeName("criticalViscosity");

    CriticalViscosity(const dictionary& dict, const Ashes&)
        : MoltenSticking(
            {dict, {"type", "oxides", "referenceViscosity", "stickySurface"}}),
          viscosity_(readOxides(Input(dict))),
          logReference_(std::log(
              Input(dict).number("referenceViscosity", range::positive, 1e4)))
    {
    }
};

defineTypeNameAndDebug(CriticalViscosity, 0);
addToRunTimeSelectionTable(StickingLaw, CriticalViscosity, dictionary);

} // namespace Foam::fireside
