// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "soot/SootGas.H"

#include "physics/constants.H"

namespace Foam::fireside
{

SootGas::SootGas(const SootSettings& settings, const fluidThermo& thermo)
    : settings_(settings),
      T_(thermo.T())
{
    const std::array<bool, reactant::count> wanted{
        !settings.empiricalSoot, settings.oxidationByOH, settings.gasification,
        settings.gasification};
    for (label i = 0; i < reactant::count; ++i)
    {
        if (wanted[i])
        {
            fractions_[i] =
                T_.db().findObject<volScalarField>(reactant::names[i]);
            if (!fractions_[i])
            {
                Info << "    The case has no species " << reactant::names[i]
                     << ", so it counts as zero." << nl;
            }
        }
    }
}

SootLaws SootGas::laws(label celli, scalar rho) const
{
    using namespace reactant;
    const physics::SootConstants& constants = settings_.constants;
    const scalar T = T_[celli];
    SootLaws laws{
        constants.formation.at(T), constants.tarGasification.at(T), 0, {}};

    const auto act = [&](Index which, scalar molarMass, const auto& law)
    {
        const scalar Y = fractions_[which] ? (*fractions_[which])[celli] : 0;
        if (Y > 0)
        {
            laws.surface[which] =
                law(rho * Y * physics::gasConstantPerKmol * T / molarMass, T);
        }
    };
    act(O2, 31.999,
        [&](scalar p, scalar)
        {
            laws.tarOxidation =
                constants.tarOxidation.at(T) * rho * (*fractions_[O2])[celli];
            return physics::oxidationByO2(constants.sootOxidation, p, T);
        });
    act(OH, 17.007, physics::oxidationByOH);
    act(CO2, 44.01, physics::gasificationByCO2);
    act(H2O, 18.015, physics::gasificationByH2O);
    return laws;
}

} // namespace Foam::fireside
