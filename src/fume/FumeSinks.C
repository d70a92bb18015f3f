// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "fume/FumeSinks.H"

#include <wallPolyPatch.H>

namespace Foam::fireside
{

FumeSinks::FumeSinks(const FumeSettings& settings, const Deposit& deposit,
                     const Carrier& gas, const Mobility& mobility)
    : settings_(settings),
      deposit_(deposit),
      gas_(gas),
      diameter_(mobility.diameter()),
      banks_(deposit.banks().exchanges(gas.bulk)),
      onPatches_(gas.mesh.boundary().size())
{
    for (const fvPatch& patch : gas.mesh.boundary())
    {
        const label patchi = patch.index();
        if (isOpen(patch.patch()))
        {
            onPatches_[patchi] =
                max(gas.phi.boundaryField()[patchi], scalar(0));
        }
        else if (isA<wallPolyPatch>(patch.patch()))
        {
            onPatches_[patchi] = mobility.depositionVelocity(patchi)
                                 * patch.magSf()
                                 * patch.patchInternalField(gas.rho);
        }
    }
    const BankCells& cells = deposit.banks().cells();
    inBanks_ = mobility.depositionVelocity(cells, banks_) * cells.areas()
               * cells.gather(gas.rho);
}

void FumeSinks::addTo(MassBalance& balance) const
{
    forAll(onPatches_, patchi)
    {
        const labelUList& cells = gas_.mesh.boundary()[patchi].faceCells();
        forAll(onPatches_[patchi], facei)
        {
            balance.sink[cells[facei]] += onPatches_[patchi][facei];
        }
    }
    forAll(inBanks_, i)
    {
        balance.sink[deposit_.banks().cells().cells()[i]] += inBanks_[i];
    }
}

void FumeSinks::landOnWall(label patchi, label facei, scalar mass, scalar speed,
                           Stream& stream) const
{
    if (!deposit_.surface().patches().found(patchi))
    {
        stream.book(Ledger::escaped, mass);
        return;
    }
    // Fume has the gas's temperature, so at the wall it has the wall's.
    const scalar wallT = gas_.T.boundaryField()[patchi][facei];
    const scalar stuck =
        max(mass, scalar(0))
        * settings_.sticking->boundedProbability(
            {diameter_, settings_.density, wallT, speed, wallT,
             deposit_.layer().thickness().boundaryField()[patchi][facei],
             deposit_.melting().at(patchi, facei)});
    stream.stick(patchi, facei, stuck);
    stream.book(Ledger::shed, mass - stuck);
}

void FumeSinks::landInBank(label site, scalar mass, scalar speed,
                           Stream& stream) const
{
    const BankCells& cells = deposit_.banks().cells();
    const scalar wallT = banks_[site].surfaceTemperature;
    const scalar depth =
        (banks_[site].tubes.diameter - cells.bankAt(site).tubes.diameter) / 2;
    const scalar stuck = max(mass, scalar(0))
                         * settings_.sticking->boundedProbability(
                             {diameter_, settings_.density, wallT, speed, wallT,
                              depth, deposit_.melting().inBank(site)});
    stream.stickInBank(cells.cells()[site], cells.area(site), stuck);
    stream.book(Ledger::shed, mass - stuck);
}

scalar FumeSinks::unresolvedShare(const MassBalance& balance,
                                  const Mobility& mobility) const
{
    const scalar bulk = gMax(balance.Y.primitiveField());
    scalar all = 0;
    scalar unresolved = 0;
    for (const label patchi : deposit_.surface().patches())
    {
        const fvPatch& patch = gas_.mesh.boundary()[patchi];
        forAll(patch, facei)
        {
            const label i = patch.faceCells()[facei];
            const scalar out = onPatches_[patchi][facei];
            const scalar diffusing = mobility.brownianDiffusion()[i]
                                     * patch.magSf()[facei]
                                     * patch.deltaCoeffs()[facei];
            all += out * balance.Y[i];
            if (mag(out - diffusing) < 0.3 * diffusing
                && balance.Y[i] > 0.7 * bulk)
            {
                unresolved += out * balance.Y[i];
            }
        }
    }

    // A trace of a deposit is not worth a finer mesh.
    const scalar trace = 2e-6 * bulk * gasInflow(gas_.phi) + ROOTVSMALL;
    return returnReduce(unresolved, sumOp<scalar>())
           / max(returnReduce(all, sumOp<scalar>()), trace);
}

void FumeSinks::book(const MassBalance& balance, Stream& stream) const
{
    forAll(onPatches_, patchi)
    {
        const fvPatch& patch = gas_.mesh.boundary()[patchi];
        forAll(onPatches_[patchi], facei)
        {
            const label celli = patch.faceCells()[facei];
            const scalar out = onPatches_[patchi][facei];
            landOnWall(patchi, facei, balance.time * out * balance.Y[celli],
                       out / (gas_.rho[celli] * patch.magSf()[facei]), stream);
        }
    }
    const BankCells& cells = deposit_.banks().cells();
    forAll(inBanks_, i)
    {
        const label celli = cells.cells()[i];
        landInBank(i, balance.time * inBanks_[i] * balance.Y[celli],
                   inBanks_[i] / (gas_.rho[celli] * cells.area(i)), stream);
    }
    stream.book(Ledger::airborne, balance.gain());
    stream.bookTime(balance.time);
}

} // namespace Foam::fireside
