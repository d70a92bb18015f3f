// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "lagrangian/liquor/liquorOf.H"

#include "common/output/checking.H"
#include "common/output/runSummary.H"
#include "common/parcels/SubstepHook.H"
#include "physics/liquor/LiquorDrop.H"

#include <map>

namespace Foam::fireside
{

namespace
{

physics::Liquor readLiquor(const Input& input)
{
    const scalarList shares = input.shares(
        "analysis", {"C", "H", "O", "N", "S", "Na", "K", "Cl", "inert"}, 0.02);
    const physics::Liquor::Analysis analysis{
        {shares[0], shares[1], shares[2], shares[3], shares[4]},
        shares[5],
        shares[6],
        shares[7],
        shares[8],
        input.number(
            "higherHeatingValue",
            {5e6, true, 25e6, true,
             "a number from 5e6 to 25e6, in J for each kg of dry solids"}),
        input.number("charCarbon",
                     {0.01, true, 0.4, true, "a number from 0.01 to 0.4"},
                     0.12)};
    try
    {
        return physics::Liquor(analysis);
    }
    catch (const std::invalid_argument& fault)
    {
        input.refuse("analysis", fault.what());
    }
}

physics::LiquorDrop::Properties readDrop(const Input& input,
                                         const Input& constants)
{
    constexpr Range swellings{1, true, 6, true,
                              "a ratio of diameters, from 1 to 6"};
    const physics::LiquorDrop::Properties drop{
        input.number("drySolids",
                     {0.4, true, 0.95, true, "a fraction from 0.4 to 0.95"}),
        constants.number("rho0",
                         {1000, true, 1700, true,
                          "the liquor's density, from 1000 to 1700 kg/m3"}),
        constants.number("T0", {300, true, 480, true,
                                "the liquor's temperature, from 300 to 480 K"}),
        input.number("dryingTemperature",
                     {373, true, 500, true, "a number from 373 to 500, in K"},
                     423),
        input.number("drySwelling", swellings, 1.5),
        input.number("volatilesTemperature",
                     {500, true, 1100, true, "a number from 500 to 1100, in K"},
                     750),
        input.number(
            "volatilesHeat",
            {1e5, true, 1e7, true, "a number from 1e5 to 1e7, in J/kg"}, 1.3e6),
        input.number("swelling", swellings, 3),
        input.number("swellingExponent",
                     {0.3, true, 3, true, "a number from 0.3 to 3"}, 0.8),
        input.number(
            "smeltDensity",
            {1700, true, 3000, true, "a number from 1700 to 3000, in kg/m3"},
            1950),
        input.number("oxygenDiffusivity",
                     {5e-5, true, 1e-3, true,
                      "a number from 5e-5 to 1e-3, in m2/s at 1273 K"},
                     2.3e-4)};
    if (drop.swelling < drop.drySwelling)
    {
        input.refuse("swelling", "must not be below 'drySwelling'");
    }
    return drop;
}

//- The oxidised smelt, less the chloride that has gone to the fume
SharedAsh ownSmelt(const Input& input, const physics::Liquor& liquor)
{
    // 48% of the chlorine and 12% of the sodium leave (Mikkanen et al.).
    const scalar kept = input.number("chlorideFactor", range::fraction, 0.59);
    const physics::Ions& ratios = liquor.oxidised.ratios;
    dictionary curve;
    curve.add("type", word("saltMixture"));
    curve.add("chlorideMolePercent", 100 * kept * ratios[physics::ion::Cl]);
    curve.add("potassiumMolePercent", 100 * ratios[physics::ion::K]);
    curve.add("carbonateMolePercent", 100 * ratios[physics::ion::CO3]);
    dictionary ash(input.dict().name());
    ash.add("meltingCurve", curve);
    return std::make_shared<const physics::Ash>(readAsh(ash, fileName::null));
}

void tellYields(const physics::Liquor& liquor)
{
    Info << "    A kg of dry solids gives "
         << brief(physics::massOf(liquor.volatiles)).c_str()
         << " kg of volatiles and " << brief(liquor.smelt).c_str()
         << " kg of smelt, with " << brief(1000 * liquor.sulphide).c_str()
         << " mol of sulphide." << nl;
    if (mag(liquor.heatOfPyrolysis) > 0.1 * liquor.heatingValue)
    {
        Caution() << "The liquor's higherHeatingValue is "
                  << brief(mag(liquor.heatOfPyrolysis) / 1e6).c_str()
                  << " MJ/kg " << (liquor.heatOfPyrolysis > 0 ? "less" : "more")
                  << " than its analysis can explain. Check both.";
    }
}

} // namespace

const CloudLiquor& liquorOf(const objectRegistry& region,
                            const dictionary& cloudProperties)
{
    static std::map<fileName, CloudLiquor> known;
    CloudLiquor& found = known[cloudProperties.name()];
    if (found.drop)
    {
        return found;
    }
    const Input cloud(cloudProperties);
    const Input input(
        Input(cloud.subDict("subModels")).subDict("blackLiquorCoeffs"),
        {"drySolids", "analysis", "higherHeatingValue", "charCarbon", "ash",
         "chlorideFactor", "dryingTemperature", "drySwelling",
         "volatilesTemperature", "volatilesHeat", "swelling",
         "swellingExponent", "smeltDensity", "oxygenDiffusivity",
         "oxygenMoleFraction", "radiationTemperature", "bed", "walls",
         "sizeEdges"});
    const physics::Liquor liquor = readLiquor(input);
    tellYields(liquor);
    if (input.has("ash") && input.has("chlorideFactor"))
    {
        input.refuse("chlorideFactor", "cannot be given along with 'ash'");
    }
    found.smelt =
        input.has("ash") ? Ashes(region).named(input) : ownSmelt(input, liquor);
    found.drop = std::make_shared<const physics::LiquorDrop>(
        liquor, readDrop(input, Input(cloud.subDict("constantProperties"))),
        found.smelt);
    return found;
}

void warnOfOmissions(const word& cloud, const dictionary& forces,
                     scalar emissivity)
{
    if (emissivity == 0)
    {
        Caution()
            << "The drops of the cloud " << cloud
            << " get no radiation, which brings most of their heat in a "
               "furnace. Set 'radiation on', or give a radiationTemperature.";
    }
    const wordList names = forces.toc();
    if (!names.found("gravity")
        || std::none_of(names.begin(), names.end(), isDrag))
    {
        Caution() << "The cloud " << cloud
                  << " lacks gravity or drag among its particleForces, which "
                     "together decide what is carried over.";
    }
}

} // namespace Foam::fireside
