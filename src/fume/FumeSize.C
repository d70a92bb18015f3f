// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "fume/FumeSize.H"

#include "common/output/runSummary.H"
#include "fume/FumeSinks.H"

namespace Foam::fireside
{

FumeSize::FumeSize(const word& name, label index, const FumeSettings& given,
                   Deposit& deposit, const dictionary& asker)
    : deposit_(deposit),
      stream_(deposit.addStream(name, asker, given.sticking->ash())),
      massFraction_(given.sizes[index].second()),
      concentration_(deposit.surface().mesh(), name,
                     massFraction_ * given.initialConcentration, asker),
      settings(given),
      diameter(given.sizes[index].first())
{
}

void FumeSize::solve(const Carrier& gas, bool steady)
{
    const Mobility mobility(settings, gas, diameter);
    const FumeSinks sinks(settings, deposit_, gas, mobility);
    MassBalance balance(concentration_, gas, steady);
    sinks.addTo(balance);

    scalar greatest = 0;
    for (const fvPatch& patch : gas.mesh.boundary())
    {
        if (!isOpen(patch.patch()))
        {
            continue;
        }
        const fvPatchScalarField& rho = gas.rho.boundaryField()[patch.index()];
        const scalarField entering(
            massFraction_
            * settings.inlets[patch.index()].concentrations(gas.bulk.thermo(),
                                                            rho)
            / rho);
        forAll(entering, i)
        {
            balance.source[patch.faceCells()[i]] +=
                entering[i]
                * max(-gas.phi.boundaryField()[patch.index()][i], scalar(0));
            greatest = max(greatest, entering[i]);
        }
    }

    TransportMatrix equation =
        balance.equation(mobility.flux(settings.convectionScheme),
                         mobility.diffusion(), settings.convectionScheme);
    balance.startFrom(greatest);
    balance.solve(equation, concentration_.name());
    balance.storeIn(concentration_);

    if (deposit_.sampling())
    {
        stream_.book(Ledger::injected, balance.time * sum(balance.source));
        sinks.book(balance, stream_);
        if (!warnedOfMesh_ && sinks.unresolvedShare(balance, mobility) > 0.5)
        {
            warnedOfMesh_ = true;
            Caution()
                << "The fume '" << concentration_.name()
                << "' reaches the walls mainly by Brownian diffusion, through "
                   "a "
                   "layer that is thinner than their first cells. Its deposit "
                   "may be "
                   "several times too low. Make those cells thinner, until the "
                   "concentration in them is under half of the gas's.";
        }
    }
}

} // namespace Foam::fireside
