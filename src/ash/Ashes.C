// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "ash/Ashes.H"

#include "ash/MeltingModel.H"
#include "ash/saltInput.H"
#include "common/input/properties.H"
#include "common/input/typedText.H"
#include "physics/ash/SaltEquilibrium.H"
#include "physics/ash/saltPhases.H"
#include "physics/ash/salts.H"

#include <map>

namespace Foam::fireside
{

namespace
{

scalar mixedLatentHeat(const Input& ash)
{
    wordList names;
    for (const auto& salt : physics::salts)
    {
        names.append(salt.name);
    }
    const scalarList shares = ash.shares("salts", names, 0.01);
    scalar heat = 0;
    forAll(shares, i)
    {
        heat += shares[i] * physics::salts[i].latentHeat;
    }
    return heat;
}

//- What is not given is the analysis's, if there is one
physics::Ash::Properties
readProperties(const Input& input, const std::optional<physics::SaltMix>& salts)
{
    // The floors catch kilojoules.
    constexpr Range heatCapacity{50, true, 2e4, true,
                                 "a number from 50 to 20000, in J/(kg K)"};
    physics::Ash::Properties properties{};
    if (salts)
    {
        const auto [solid, liquid] = physics::heatCapacitiesOf(*salts);
        properties.CpSolid = input.number("CpSolid", heatCapacity, solid);
        properties.CpLiquid = input.number("CpLiquid", heatCapacity, liquid);
    }
    else
    {
        properties.CpSolid = input.number("CpSolid", heatCapacity);
        properties.CpLiquid = input.number("CpLiquid", heatCapacity);
    }
    if (salts && !input.has("salts"))
    {
        properties.latentHeat =
            input.number("latentHeat", range::nonNegative,
                         physics::SaltEquilibrium(*salts).latentHeat());
    }
    else
    {
        properties.latentHeat =
            input.either("latentHeat", "salts")
                ? input.number("latentHeat", range::nonNegative)
                : mixedLatentHeat(input);
    }
    if (properties.latentHeat > 0 && properties.latentHeat < 2000)
    {
        input.refuse("latentHeat", "is too small to be in J/kg, as it must be");
    }
    properties.conductivity = input.number("kappa", range::positive, 1);
    return properties;
}

} // namespace

physics::Ash readAsh(const dictionary& dict, const fileName& folder)
{
    const Input input(dict, {"CpSolid", "CpLiquid", "latentHeat", "salts",
                             "kappa", "meltingCurve"});
    const dictionary& curve = input.subDict("meltingCurve");
    if (curve.found("type")
        && typedText(Input(curve).tokens("type", "a word")) == "saltMixture")
    {
        const physics::SaltMix salts = readSalts(curve);
        return {physics::SaltEquilibrium(salts).curve(),
                readProperties(input, salts), salts};
    }
    return {MeltingModel::read(curve, folder),
            readProperties(input, std::nullopt)};
}

Ashes::Ashes(const dictionary& properties, fileName folder)
    : catalogue_(properties, "ashes"),
      folder_(std::move(folder))
{
    // The file's top level is free for users' own variables, but for slips.
    for (const word key : {"ash", "runOff", "meltingCurve"})
    {
        if (properties.isDict(key))
        {
            Input(properties)
                .refuse(key, "is not read here. An ash belongs in "
                             "ashes { }, and runOff in deposit { }");
        }
    }
}

Ashes::Ashes(const objectRegistry& region)
    : Ashes(caseProperties(region), region.time().globalPath()
                                        / region.time().constant()
                                        / region.dbDir())
{
}

SharedAsh Ashes::named(const Input& asker) const
{
    if (usual_ && !asker.has("ash"))
    {
        return usual_;
    }
    const word name = catalogue_.choose(asker, "ash");
    const fileName folder =
        catalogue_.isOwn(name) ? folder_ : materialsFolder();

    // Several models name one ash, which is to be read and shown once.
    static std::map<std::pair<fileName, word>, SharedAsh> known;
    SharedAsh& ash = known[{folder, name}];
    if (!ash)
    {
        ash = std::make_shared<const physics::Ash>(
            readAsh(catalogue_[name], folder));
    }
    return ash;
}

} // namespace Foam::fireside
