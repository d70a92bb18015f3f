// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "fuel/ProximateAnalysis.H"

#include "common/input/labAmount.H"

namespace Foam::fireside
{

ProximateAnalysis::ProximateAnalysis(const Input& fuel)
{
    const word key = "proximate";
    const Input given(fuel.subDict(key),
                      {"basis", "volatiles", "fixedCarbon", "ash", "moisture"});
    const std::optional<Basis> stated = optionalBasis(given);
    const scalar volatiles = given.number("volatiles", range::nonNegative);
    const scalar burning =
        volatiles + given.number("fixedCarbon", range::positive);
    const scalar ash = labAmount(given, "ash", range::percent);
    const scalar water = labAmount(given, "moisture", range::percent);

    const scalar whole = analysisWhole(burning);
    const auto sumOn = [&](Basis basis)
    {
        return burning + (basis == Basis::daf ? 0 : ash)
               + (basis == Basis::asFired ? water : 0);
    };
    const auto error = [&](Basis basis)
    { return mag(sumOn(basis) / whole - 1); };

    // The basis daf is never inferred from the sum, which would not tell
    // whether the ash is that of the wet fuel or of the dry.
    const bool looksDry = error(Basis::dry) < error(Basis::asFired)
                          && error(Basis::dry) <= analysisTolerance;
    const Basis basis = stated.value_or(looksDry ? Basis::dry : Basis::asFired);
    if (error(basis) > analysisTolerance)
    {
        const string parts = basis == Basis::asFired ? "its four parts"
                             : basis == Basis::dry
                                 ? "all but the moisture"
                                 : "fixedCarbon and volatiles";
        fuel.refuse(key, "adds up to " + name(sumOn(basis)) + ", but "
                             + (stated ? "on its basis " : "with no 'basis' ")
                             + parts + " must be within " + name(whole / 100)
                             + " of " + name(whole));
    }
    if (!stated && looksDry)
    {
        Info << "    The proximate analysis adds up without its moisture, so "
             << "it is of the dry fuel." << nl;
    }

    // What the basis leaves out is given as the ash of the dry fuel, and as the
    // moisture of the wet.
    volatileMatter = volatiles / burning;
    moisture = water / (basis == Basis::asFired ? sumOn(basis) : whole);
    if (ash > 0 || (basis == Basis::asFired && water > 0))
    {
        dryAsh = ash / (basis == Basis::daf ? whole : burning + ash);
    }
    if (max(moisture, dryAsh.value_or(0)) >= 1)
    {
        fuel.refuse(key,
                    "mixes fractions and per cents, or has nothing that burns");
    }
}

} // namespace Foam::fireside
