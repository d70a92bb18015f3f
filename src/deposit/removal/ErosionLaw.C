// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/ErosionLaw.H"

#include "physics/deposit/erosion.H"

#include <addToRunTimeSelectionTable.H>

namespace Foam::fireside
{

defineTypeNameAndDebug(ErosionLaw, 0);
defineRunTimeSelectionTable(ErosionLaw, dictionary);

autoPtr<ErosionLaw> ErosionLaw::New(const dictionary& dict)
{
    const auto& laws = *dictionaryConstructorTablePtr_;
    return laws[Input(dict).choice("type", laws.sortedToc())](dict);
}

// The lower limit is what shows up a value in MPa, or a Vickers number.
constexpr Range metalStress{1e7, true, 3e10, true,
                            "a number from 1e7 to 3e10, in Pa"};

class FinnieErosion : public ErosionLaw
{
    scalar flowStress_, psi_, K_;

public:
    TypeName("Finnie");

    explicit FinnieErosion(const dictionary& dict)
    {
        const Input input(dict, {"type", "flowStress", "psi", "K"});
        flowStress_ = input.number("flowStress", metalStress);
        psi_ = input.number("psi", range::positive, 2);
        K_ = input.number("K", range::positive, 2);
    }

    scalar ratio(const Strike& strike, scalar wallDensity) const override
    {
        return physics::finnieErosion(strike.speed, strike.angle, wallDensity,
                                      flowStress_, psi_, K_);
    }
};

defineTypeNameAndDebug(FinnieErosion, 0);
addToRunTimeSelectionTable(ErosionLaw, FinnieErosion, dictionary);

class OkaErosion : public ErosionLaw
{
    scalar hardness_;

public:
    TypeName("Oka");

    explicit OkaErosion(const dictionary& dict)
        : hardness_(
            Input(dict, {"type", "hardness"}).number("hardness", metalStress))
    {
    }

    scalar ratio(const Strike& strike, scalar wallDensity) const override
    {
        return physics::okaErosion(strike.speed, strike.angle, strike.diameter,
                                   wallDensity, hardness_);
    }
};

defineTypeNameAndDebug(OkaErosion, 0);
addToRunTimeSelectionTable(ErosionLaw, OkaErosion, dictionary);

class DnvErosion : public ErosionLaw
{
public:
    TypeName("DNV");

    explicit DnvErosion(const dictionary& dict) { Input(dict, {"type"}); }

    scalar ratio(const Strike& strike, scalar) const override
    {
        return physics::dnvErosion(strike.speed, strike.angle);
    }
};

defineTypeNameAndDebug(DnvErosion, 0);
addToRunTimeSelectionTable(ErosionLaw, DnvErosion, dictionary);

} // namespace Foam::fireside
