// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "common/gas/wallHeat.H"

#include <mixedFvPatchFields.H>

namespace Foam::fireside
{

scalarField meanHeatCapacity(const fluidThermo& thermo, label patchi,
                             const scalarField& from, const scalarField& to)
{
    // Over less than this, round-off would spoil the quotient. [K]
    constexpr scalar leastSpan = 0.01;

    scalarField end(to);
    forAll(end, i)
    {
        if (mag(end[i] - from[i]) < leastSpan)
        {
            end[i] = from[i] + leastSpan;
        }
    }
    const scalarField& p = thermo.p().boundaryField()[patchi];
    return scalarField((thermo.he(p, end, patchi) - thermo.he(p, from, patchi))
                       / (end - from));
}

scalarField convectedHeat(const Gas& gas, label patchi)
{
    // From T's condition, as the solver makes the energy's. The energy's own is
    // not stored, so it would make a restart differ from an unbroken run.
    const fluidThermo& thermo = gas.thermo();
    const fvPatchScalarField& T = thermo.T().boundaryField()[patchi];
    const scalarField& p = thermo.p().boundaryField()[patchi];
    const auto towards = [&](const scalarField& value)
    {
        return scalarField((thermo.he(p, value, patchi)
                            - thermo.he(p, T.patchInternalField()(), patchi))
                           * T.patch().deltaCoeffs());
    };

    scalarField gradient;
    if (const auto* mixed = dynamic_cast<const mixedFvPatchScalarField*>(&T))
    {
        const scalarField& share = mixed->valueFraction();
        gradient = share * towards(mixed->refValue())
                   + (1 - share) * thermo.Cpv(p, T, patchi) * mixed->refGrad();
    }
    else if (T.fixesValue())
    {
        gradient = towards(T);
    }
    else
    {
        gradient = thermo.Cpv(p, T, patchi) * T.snGrad();
    }
    return scalarField(-gas.alphaEff(patchi) * gradient);
}

} // namespace Foam::fireside
