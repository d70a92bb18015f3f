// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "common/gas/Loading.H"

#include "common/input/typedText.H"
#include "physics/constants.H"

#include <thermodynamicConstants.H>

#include <regex>

namespace Foam::fireside
{

Loading::Loading(const Input& input, const word& key, bool needsUnit,
                 scalar molarMass)
{
    const string allowed =
        string("a number, 0 or more, ") + (needsUnit ? "" : "in kg/m3 or ")
        + "with a unit after it: kg, g or mg in each Nm3, m3 or kg, as in '5 "
          "g/Nm3'"
        + (molarMass > 0 ? ", or ppm" : "");
    const ITstream& given = input.tokens(key, allowed);
    if (given.size() == 1 && !needsUnit)
    {
        kilograms_ = input.number(key, range::nonNegative);
        return;
    }

    static const std::regex form(R"((kg|g|mg)/(Nm|m)\^?(?:3|³)|(kg|g|mg)/kg)");
    const std::string unit =
        given.size() > 1 ? typedText(SubList<token>(given, given.size() - 1, 1))
                         : "";
    if (molarMass > 0 && unit == "ppm" && given[0].isNumber()
        && range::fraction.contains(1e-6 * given[0].number()))
    {
        kilograms_ = 1e-6 * given[0].number() * molarMass;
        per_ = Per::amount;
        Info << "    " << input.dict().dictName() << '.' << key << ' '
             << given[0].number() << " ppm" << nl;
        return;
    }
    std::smatch parts;
    if (unit.size() > 16 || !std::regex_match(unit, parts, form)
        || !given[0].isNumber()
        || !range::nonNegative.contains(given[0].number()))
    {
        input.complain(key, "must be " + allowed);
        return;
    }
    const std::string dust = parts.str(1) + parts.str(3);
    kilograms_ = given[0].number()
                 * (dust == "kg"  ? 1
                    : dust == "g" ? 1e-3
                                  : 1e-6);
    per_ = parts[3].matched   ? Per::mass
           : parts[2] == "Nm" ? Per::normalVolume
                              : Per::volume;
    Info << "    " << input.dict().dictName() << '.' << key << ' '
         << given[0].number() << ' ' << unit.c_str() << nl;
}

scalarField Loading::concentrations(const fluidThermo& gas,
                                    const fvPatchScalarField& rho) const
{
    if (per_ == Per::volume)
    {
        return {rho.size(), kilograms_};
    }
    if (per_ == Per::mass)
    {
        return scalarField(kilograms_ * rho);
    }
    if (per_ == Per::amount)
    {
        return scalarField(kilograms_ * rho
                           / gas.W()().boundaryField()[rho.patch().index()]);
    }
    const scalarField normalDensity(
        gas.W()().boundaryField()[rho.patch().index()] * physics::atmosphere
        / (constant::thermodynamic::RR * physics::zeroCelsius));
    return scalarField(kilograms_ * rho / normalDensity);
}

scalarField Loading::inflows(const Gas& gas, label patchi) const
{
    const fvPatchScalarField& rho = gas.rho().boundaryField()[patchi];
    return scalarField(concentrations(gas.thermo(), rho)
                       * max(-gas.phi().boundaryField()[patchi], scalar(0))
                       / rho);
}

} // namespace Foam::fireside
