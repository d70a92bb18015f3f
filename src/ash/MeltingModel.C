// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "ash/MeltingModel.H"

#include "common/input/TemperatureUnit.H"
#include "physics/ash/salts.H"

#include <addToRunTimeSelectionTable.H>

namespace Foam::fireside
{

defineTypeNameAndDebug(MeltingModel, 0);
defineRunTimeSelectionTable(MeltingModel, dictionary);

physics::MeltingCurve MeltingModel::read(const dictionary& dict,
                                         const fileName& folder)
{
    const auto& models = *dictionaryConstructorTablePtr_;
    const word type = Input(dict).choice("type", models.sortedToc());
    return models[type]()->curve(dict, folder);
}

//- Sodium sulphate with chloride, from the mole per cent of Cl/(Na + K)
struct LeverRule : MeltingModel
{
    TypeName("leverRule");

    physics::MeltingCurve curve(const dictionary& dict,
                                const fileName&) const override
    {
        const word key = "chlorideMolePercent";
        return physics::sulphateWithChloride(
            Input(dict, {"type", key}).number(key, range::percent) / 100);
    }
};

defineTypeNameAndDebug(LeverRule, 0);
addToRunTimeSelectionTable(MeltingModel, LeverRule, dictionary);

//- The lever rule for any two salts with a eutectic
struct BinaryEutectic : MeltingModel
{
    TypeName("binaryEutectic");

    physics::MeltingCurve curve(const dictionary& dict,
                                const fileName&) const override
    {
        const Input input(dict, {"type", TemperatureUnit::key, "meltingPoint",
                                 "eutecticTemperature", "eutecticPercent",
                                 "percent"});
        const TemperatureUnit unit(input);
        const physics::Eutectic eutectic{
            unit.read(input, "meltingPoint"),
            unit.read(input, "eutecticTemperature"),
            input.number("eutecticPercent",
                         {0, false, 100, false, "a number between 0 and 100"})
                / 100};
        const scalar share = input.number("percent", range::percent) / 100;

        if (eutectic.temperature >= eutectic.meltingPoint)
        {
            input.refuse("eutecticTemperature", "must be below 'meltingPoint'");
        }
        if (share > eutectic.share)
        {
            input.refuse("percent",
                         "is above 'eutecticPercent', so the second salt is "
                         "the last to melt. Give that one's 'meltingPoint', "
                         "and both per cents for the other salt");
        }
        return physics::leverRule(eutectic, share);
    }
};

defineTypeNameAndDebug(BinaryEutectic, 0);
addToRunTimeSelectionTable(MeltingModel, BinaryEutectic, dictionary);

//- Straight lines through the temperatures that a laboratory reports
struct FourTemperatures : MeltingModel
{
    TypeName("fourTemperatures");

    physics::MeltingCurve curve(const dictionary& dict,
                                const fileName&) const override
    {
        const wordList keys{"firstMelting", "T15", "T70", "completeMelting"};
        const scalarList liquid{0, physics::stickyFraction,
                                physics::flowingFraction, 1};
        wordList allowed{"type", TemperatureUnit::key};
        allowed.append(keys);
        const Input input(dict, allowed);
        const TemperatureUnit unit(input);

        std::vector<physics::MeltingCurve::Point> points;
        forAll(keys, i)
        {
            points.push_back({unit.read(input, keys[i]), liquid[i]});
            if (i > 0 && points[i].temperature < points[i - 1].temperature)
            {
                input.refuse(keys[i],
                             "must not be below '" + keys[i - 1] + "'");
            }
        }
        return physics::MeltingCurve(points);
    }
};

defineTypeNameAndDebug(FourTemperatures, 0);
addToRunTimeSelectionTable(MeltingModel, FourTemperatures, dictionary);

} // namespace Foam::fireside
