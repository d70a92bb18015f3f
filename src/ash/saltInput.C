// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "ash/saltInput.H"

#include "ash/MeltingModel.H"
#include "common/input/labAmount.H"
#include "common/output/checking.H"
#include "common/output/runSummary.H"
#include "physics/ash/SaltEquilibrium.H"

#include <addToRunTimeSelectionTable.H>

#include <numeric>

namespace Foam::fireside
{

namespace
{

namespace ion = physics::ion;

std::string percentOf(scalar share)
{
    return brief(100 * share) + '%';
}

//- Print the ratios, and warn where the model is stretched
Closure checkedSalts(const physics::SaltMix& salts, const std::string& name)
{
    const physics::Ions& ratios = salts.ratios;
    Info << "    By moles, Cl/(Na + K) is "
         << percentOf(ratios[ion::Cl]).c_str() << ", K/(Na + K) "
         << percentOf(ratios[ion::K]).c_str() << ", 2 CO3/(Na + K) "
         << percentOf(ratios[ion::CO3]).c_str() << " and 2 S/(Na + K) "
         << percentOf(ratios[ion::S]).c_str() << '.' << nl;
    if (physics::SaltEquilibrium(salts).withLiquid(0).temperature
        <= physics::SaltEquilibrium::coldest)
    {
        return {{},
                "would begin to melt below 490 °C, where the model of the "
                "salts ends. Give a measured melting curve"};
    }
    if (!salts.isWithinModel())
    {
        Caution() << name.c_str()
                  << " is outside the range of the model of the salts, which "
                     "is up to 25% of chloride, 30% of potassium and 30% of "
                     "sulphide, by moles.";
    }
    if (ratios[ion::S] > 0)
    {
        Caution() << name.c_str()
                  << " has sulphide, whose melting has not been checked "
                     "against a measurement. Allow 30 K or more.";
    }
    return {salts, ""};
}

void tellClosure(const physics::SaltAnalysis& given,
                 const physics::ClosedAnalysis& closed, scalar sum)
{
    if (!given.SO4)
    {
        Info << "    Total sulphur gives "
             << brief(closed.masses[ion::SO4]).c_str() << "% of SO4." << nl;
    }
    else if (given.totalSulphur && !given.sulphide)
    {
        Info << "    Total sulphur less the sulphate's gives "
             << brief(closed.masses[ion::S]).c_str() << "% of sulphide." << nl;
    }
    Info << "    The ions add up to " << brief(sum).c_str()
         << "%, with an imbalance of charge of "
         << word::printf("%+.2f", 100 * closed.imbalance) << "%.";
    if (closed.divalentFactor > 0)
    {
        Info << " To close it, SO4, CO3 and sulphide are multiplied by "
             << word::printf("%.4f", closed.divalentFactor) << '.';
    }
    Info << nl;
}

physics::SaltAnalysis readMassPercent(const dictionary& dict)
{
    if (dict.found("S"))
    {
        Input(dict).refuse("S", "could be either 'totalSulphur' or 'sulphide'. "
                                "Give it one of those names");
    }
    const Input input(
        dict, {"Na", "K", "Cl", "SO4", "CO3", "sulphide", "totalSulphur"});
    const auto ifGiven = [&](const word& key)
    {
        return input.has(key) ? std::optional<double>(
                   labAmount(input, key, range::percent))
                              : std::nullopt;
    };
    return {ifGiven("Na").value_or(0),
            ifGiven("K").value_or(0),
            ifGiven("Cl").value_or(0),
            ifGiven("SO4"),
            ifGiven("CO3"),
            ifGiven("sulphide"),
            ifGiven("totalSulphur")};
}

physics::SaltMix readRatios(const Input& input)
{
    const scalar chloride = input.number("chlorideMolePercent", range::percent);
    const scalar potassium =
        input.number("potassiumMolePercent", range::percent, 0);
    const scalar carbonate =
        input.number("carbonateMolePercent", range::percent, 0);
    const scalar sulphide =
        input.number("sulphideMolePercent", range::percent, 0);
    if (chloride + carbonate + sulphide > 100 + 1e-9)
    {
        input.refuse("chlorideMolePercent",
                     "adds up to more than 100 with 'carbonateMolePercent' and "
                     "'sulphideMolePercent'");
    }
    return physics::SaltMix::of(chloride / 100, potassium / 100,
                                carbonate / 100, sulphide / 100);
}

} // namespace

Closure closeAndCheck(const physics::SaltAnalysis& analysis,
                      const std::string& name)
{
    if (analysis.Na + analysis.K <= 0)
    {
        return {{}, "has neither Na nor K"};
    }
    if (!analysis.SO4 && !analysis.totalSulphur)
    {
        return {{}, "has neither SO4 nor total sulphur. Give one, even if 0"};
    }
    const physics::ClosedAnalysis closed = physics::closeAnalysis(analysis);
    const scalar sum =
        std::accumulate(closed.masses.begin(), closed.masses.end(), 0.0);
    if (mag(closed.sulphurExcess) > physics::sulphurNoise)
    {
        return {{},
                "has a total sulphur that is not the sum of that in its "
                "sulphate and its sulphide. Give sulphate as SO4, and the "
                "other two as S"};
    }
    if (sum < 70 || sum > 115)
    {
        return {{},
                "adds up to " + brief(sum)
                    + ", but must be from 70 to 115, in per cents by mass. "
                      "Check its units. An ash that is not mostly alkali "
                      "salts needs a measured melting curve"};
    }
    if (mag(closed.imbalance) > 0.15)
    {
        return {{},
                "has an imbalance of charge of " + percentOf(closed.imbalance)
                    + " (cations less anions), and more than 15% cannot be "
                      "closed. Check that sulphate is as SO4, and carbonate "
                      "as CO3"};
    }

    tellClosure(analysis, closed, sum);
    if (!analysis.CO3)
    {
        Caution() << name.c_str() << " has no carbonate, so "
                  << brief(closed.masses[ion::CO3]).c_str()
                  << "% is taken from the balance of charge. That is rough: "
                     "an error in Na passes straight into it.";
    }
    if (mag(closed.imbalance) > 0.05)
    {
        Caution() << name.c_str() << " has an imbalance of charge of "
                  << percentOf(closed.imbalance).c_str()
                  << ". A good analysis is within 5%.";
    }
    if (mag(sum - 100) > 5)
    {
        Caution() << name.c_str() << " adds up to " << brief(sum).c_str()
                  << "%. Its melting curve is that of these salts alone.";
    }
    return checkedSalts(closed.mix, name);
}

physics::SaltMix readSalts(const dictionary& curve)
{
    const Input input(curve, {"type", "massPercent", "chlorideMolePercent",
                              "potassiumMolePercent", "carbonateMolePercent",
                              "sulphideMolePercent"});
    const bool byMass = input.either("massPercent", "chlorideMolePercent");
    const word key = byMass ? "massPercent" : "chlorideMolePercent";
    const std::string name = "The analysis in " + curve.name().name();
    const Closure closure =
        byMass ? closeAndCheck(
            readMassPercent(Input(curve, {"type", key}).subDict(key)), name)
               : checkedSalts(readRatios(input), name);
    if (!closure.salts)
    {
        input.refuse(key,
                     (byMass ? "" : "is of an ash that ") + closure.problem);
    }
    return *closure.salts;
}

//- Sodium and potassium with chloride, sulphate, carbonate and sulphide
struct SaltMixture : MeltingModel
{
    TypeName("saltMixture");

    physics::MeltingCurve curve(const dictionary& dict,
                                const fileName&) const override
    {
        return physics::SaltEquilibrium(readSalts(dict)).curve();
    }
};

defineTypeNameAndDebug(SaltMixture, 0);
addToRunTimeSelectionTable(MeltingModel, SaltMixture, dictionary);

} // namespace Foam::fireside
