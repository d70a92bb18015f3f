// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "soot/SootSettings.H"

namespace Foam::fireside
{

namespace
{

void readRate(const Input& input, const word& key, physics::Arrhenius& rate)
{
    const dictionary dict = input.optionalDict(key);
    const Input given(dict, {"A", "E"});
    rate = {given.number("A", range::nonNegative, rate.A),
            given.number(
                "E",
                {1e6, true, 1e10, true, "a number from 1e6 to 1e10, in J/kmol"},
                rate.E)};
}

} // namespace

wordList SootSettings::keys()
{
    return {"soot",
            "tar",
            "number",
            "numberDensity",
            "carbonShare",
            "tarShare",
            "thermophoresis",
            "oxidationByOH",
            "gasification",
            "coupled",
            "tarSpecies",
            "elements",
            "writeRates",
            "ScTar",
            "SctTar",
            "ScSoot",
            "SctSoot",
            "density",
            "collisionConstant",
            "carbonAtoms",
            "leastDiameter",
            "formation",
            "tarGasification",
            "tarOxidation",
            "sootOxidation",
            "convectionScheme"};
}

SootSettings::SootSettings(const Input& input)
    : thermophoresis(input.flag("thermophoresis", false)),
      oxidationByOH(input.flag("oxidationByOH", false)),
      gasification(input.flag("gasification", false)),
      coupled(input.flag("coupled", false)),
      writeRates(input.flag("writeRates", false))
{
    const auto chooses = [&](const word& key, const word& other)
    {
        return input.has(key)
               && input.choice(key, {"transported", other}) == other;
    };
    const auto needs = [&](const word& key, bool met, const string& condition)
    {
        if (input.has(key) && !met)
        {
            input.refuse(key, "has no effect without " + condition);
        }
    };

    empiricalSoot = chooses("soot", "empirical");
    empiricalTar = chooses("tar", "empirical");
    const bool empirical = empiricalSoot || empiricalTar;
    if (chooses("number", "fixed") || empiricalSoot)
    {
        numberDensity = input.number("numberDensity", range::positive, 1e16);
    }
    if (empirical)
    {
        carbonShare = input.number("carbonShare", range::fraction, 0.1);
    }
    for (const word key : {"tar", "number", "thermophoresis", "oxidationByOH",
                           "gasification", "writeRates"})
    {
        needs(key, !empiricalSoot, "'soot transported'");
    }
    needs("numberDensity", numberDensity.has_value(), "'number fixed'");
    needs("carbonShare", empirical, "an empirical tar or soot");
    needs("tarShare", !empirical, "a transported tar");
    needs("tarSpecies", coupled, "'coupled yes'");
    if (coupled && empirical)
    {
        input.refuse("coupled", "needs transported tar and soot, because the "
                                "empirical ones do not conserve mass");
    }

    const auto positive = [&](const word& key, scalar fallback)
    { return input.number(key, range::positive, fallback); };
    tarSchmidt = {positive("ScTar", 0.7), positive("SctTar", 0.7)};
    sootSchmidt = {positive("ScSoot", 700), positive("SctSoot", 0.7)};

    constants.density = input.number(
        "density", {100, true, 1e4, true, "a number from 100 to 1e4, in kg/m3"},
        constants.density);
    constants.collisionConstant = input.number(
        "collisionConstant", range::nonNegative, constants.collisionConstant);
    constants.carbonAtoms = positive("carbonAtoms", constants.carbonAtoms);
    constants.leastDiameter = input.number(
        "leastDiameter",
        {1e-10, true, 1e-6, true, "a number from 1e-10 to 1e-6, in m"},
        constants.leastDiameter);
    readRate(input, "formation", constants.formation);
    readRate(input, "tarGasification", constants.tarGasification);
    readRate(input, "tarOxidation", constants.tarOxidation);
    readRate(input, "sootOxidation", constants.sootOxidation);

    if (input.has("convectionScheme"))
    {
        const word scheme =
            input.choice("convectionScheme", {"upwind", "vanLeer", "Minmod"});
        limiter = scheme == "upwind" ? word() : scheme;
    }
}

} // namespace Foam::fireside
