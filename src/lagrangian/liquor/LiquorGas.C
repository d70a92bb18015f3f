// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "lagrangian/liquor/LiquorGas.H"

#include "common/gas/Gas.H"
#include "physics/constants.H"

#include <basicSpecieMixture.H>

namespace Foam::fireside
{

LiquorGas::LiquorGas(const fvMesh& mesh, const dictionary& cloudProperties,
                     bool isCoupled, bool isReacting)
    : mixture_(dynamic_cast<const basicSpecieMixture*>(
        &gasThermo(mesh, cloudProperties)))
{
    const Input input(
        cloudProperties.subDict("subModels").subDict("blackLiquorCoeffs"));
    const Input solution(cloudProperties.subDict("solution"));
    if (isCoupled && !(isReacting && mixture_))
    {
        solution.refuse(
            "coupled",
            "must be no, since this cloud cannot give the gas the "
            "liquor's steam and volatiles. For that use a solver with a "
            "reacting cloud, such as simpleReactingParcelFoam");
    }
    if (isCoupled && input.has("oxygenMoleFraction"))
    {
        input.refuse("oxygenMoleFraction",
                     "cannot be given to a coupled cloud, which burns the "
                     "gas's own oxygen");
    }
    if (isCoupled)
    {
        findCarriers(solution);
    }
    if (mixture_ && mixture_->species().found("O2")
        && !input.has("oxygenMoleFraction"))
    {
        oxygenIndex_ = mixture_->species()["O2"];
    }
    else
    {
        givenOxygen_ = input.number("oxygenMoleFraction",
                                    {0, true, 0.5, true,
                                     "a fraction from 0 to 0.5, for a gas "
                                     "without O2 among its species"});
    }
}

void LiquorGas::findCarriers(const Input& solution)
{
    using namespace physics::species;
    constexpr scalar standard = physics::zeroCelsius + 25;
    const auto indexOf = [&](Index ours)
    {
        const word name = physics::speciesNames[ours];
        if (!mixture_->species().found(name))
        {
            solution.refuse("coupled",
                            "is on, so the gas needs the species O2, CO, CO2, "
                            "H2O, CH4 and N2. It lacks "
                                + name);
        }
        return mixture_->species()[name];
    };
    const auto enthalpy = [&](Index ours)
    {
        return physics::molarMasses[ours]
               * mixture_->Ha(indexOf(ours), physics::atmosphere, standard);
    };

    // By the gas's own data, so that it gets just the liquor's heating value
    for (const Index ours : {O2, CO, CO2, H2O, CH4, N2})
    {
        const physics::Elements& atoms = physics::speciesAtoms[ours];
        const scalar oxygen =
            (physics::oxygenWhenBurnt(atoms) - atoms[physics::element::O]) / 2;
        const scalar heatingValue =
            enthalpy(ours) + oxygen * enthalpy(O2)
            - atoms[physics::element::C] * enthalpy(CO2)
            - atoms[physics::element::H] / 2 * enthalpy(H2O)
            - atoms[physics::element::N] / 2 * enthalpy(N2);
        const scalar sensible =
            physics::molarMasses[ours]
            * mixture_->Hs(indexOf(ours), physics::atmosphere, standard);
        carriers_.push_back({ours, indexOf(ours), heatingValue - sensible});
    }
}

scalar LiquorGas::oxygen(label celli) const
{
    if (givenOxygen_)
    {
        return *givenOxygen_;
    }
    const auto moles = [&](label i)
    { return max(mixture_->Y(i)[celli], scalar(0)) / mixture_->W(i); };
    scalar all = VSMALL;
    forAll(mixture_->species(), i)
    {
        all += moles(i);
    }
    return moles(oxygenIndex_) / all;
}

} // namespace Foam::fireside
