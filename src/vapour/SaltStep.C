// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "vapour/SaltStep.H"

#include "common/numerics/scratchFields.H"
#include "common/output/runSummary.H"

namespace Foam::fireside
{

namespace
{

SharedAsh pureSalt(const physics::SaltVapour& salt, const fvMesh& mesh)
{
    dictionary asker;
    asker.add("ash", word(salt.name));
    return Ashes(mesh).named(Input(asker));
}

} // namespace

AirborneSalt::AirborneSalt(const physics::SaltVapour& which, const Input& input,
                           Deposit& deposit)
    : salt(which),
      inlets(readInlets(input, deposit.surface().mesh().boundaryMesh(),
                        salt.molarMass)),
      vapourStream(deposit.addStream(word(salt.name) + "Vapour", input.dict(),
                                     pureSalt(salt, deposit.surface().mesh()))),
      fogStream(deposit.addStream(word(salt.name) + "Fog", input.dict(),
                                  pureSalt(salt, deposit.surface().mesh()))),
      vapour(deposit.surface().mesh(), word(salt.name) + "Vapour",
             input.number("initialConcentration", range::nonNegative, 0),
             input.dict()),
      fog(deposit.surface().mesh(), word(salt.name) + "Fog", 0, input.dict())
{
    vapourStream.pairWith(fogStream);
}

SaltStep::SaltStep(AirborneSalt& salt, const Deposit& deposit,
                   const Carrier& gas, const VapourInGas& properties,
                   const Mobility* mobility, const FumeSinks* sinks,
                   bool steady)
    : salt_(salt),
      deposit_(deposit),
      gas_(gas),
      properties_(properties),
      mobility_(mobility),
      sinks_(sinks),
      vapour_(salt.vapour, gas, steady),
      fog_(salt.fog, gas, steady),
      entering_(vapour_.sink),
      leaving_(entering_),
      returning_(entering_),
      saturation_(entering_),
      isFoggy_(cellField(gas.mesh, "vapour:isFoggy")),
      condensing_(entering_)
{
    addOpenPatches();
    forAll(saturation_, i)
    {
        saturation_[i] = properties.saturation(i, gas.T[i]);
        isFoggy_[i] = sinks && fog_.Y[i] > 0;
    }
    isFoggy_.correctBoundaryConditions();
    if (sinks)
    {
        sinks->addTo(fog_);
        fogFlux_.emplace(mobility->flux("Gauss upwind"));
        fogDiffusion_.emplace(mobility->diffusion());
        const TransportMatrix fog = fog_.equation(*fogFlux_, *fogDiffusion_);
        condensing_ = fog.times(fog_.Y) - fog.source();
    }
}

void SaltStep::addOpenPatches()
{
    scalar greatest = 0;
    for (const fvPatch& patch : gas_.mesh.boundary())
    {
        if (!isOpen(patch.patch()))
        {
            continue;
        }
        const label patchi = patch.index();
        const scalarField& phi = gas_.phi.boundaryField()[patchi];
        const fvPatchScalarField& rho = gas_.rho.boundaryField()[patchi];
        const scalarField given(
            salt_.inlets[patchi].concentrations(gas_.bulk.thermo(), rho) / rho);
        const scalarField reach(patch.magSf() * patch.deltaCoeffs());

        // With no flow, a patch that has vapour is a reservoir of it.
        const bool isStill =
            !salt_.inlets[patchi].isZero()
            && gSumMag(phi)
                   < 1e-4 * gSum(reach * gas_.mu.boundaryField()[patchi]);
        forAll(patch, facei)
        {
            const label i = patch.faceCells()[facei];
            const scalar diffusing =
                isStill
                    ? reach[facei]
                          * properties_.diffusion(i, gas_.T[i], given[facei])
                    : 0;
            entering_[i] +=
                (max(-phi[facei], scalar(0)) + diffusing) * given[facei];
            leaving_[i] += max(phi[facei], scalar(0));
            returning_[i] += diffusing;
            greatest = max(greatest, given[facei]);
        }
    }
    vapour_.startFrom(greatest);
}

void SaltStep::solveSum(const TransportMatrix& vapour,
                        const TransportMatrix& fog)
{
    const scalarField& foggy = isFoggy_.primitiveField();
    volScalarField known(cellField(gas_.mesh, "vapour:known"));
    known.primitiveFieldRef() = foggy * vapour_.Y.primitiveField();
    known.correctBoundaryConditions();

    volScalarField unknown(
        cellField(gas_.mesh, salt_.fog.name() + ":orVapour"));
    unknown.primitiveFieldRef() = foggy * fog_.Y.primitiveField()
                                  + (1 - foggy) * vapour_.Y.primitiveField();
    unknown.correctBoundaryConditions();

    TransportMatrix sum(unknown, vapour, fog, isFoggy_);
    sum.source() = vapour.source() + fog.source() - vapour.times(known);
    fog_.solve(sum, salt_.fog.name());

    vapour_.Y.primitiveFieldRef() =
        known.primitiveField() + (1 - foggy) * unknown.primitiveField();
    fog_.Y.primitiveFieldRef() = foggy * unknown.primitiveField();
    vapour_.Y.correctBoundaryConditions();
    fog_.Y.correctBoundaryConditions();
    condensing_ = fog.times(fog_.Y) - fog.source();
}

scalar SaltStep::pass(scalar relaxation)
{
    scalarField diffusion(saturation_.size()), uptake(saturation_.size());
    forAll(diffusion, i)
    {
        diffusion[i] = properties_.diffusion(i, gas_.T[i], vapour_.Y[i]);
        uptake[i] = properties_.uptakeRate(i, fog_.Y[i], diffusion[i]);
    }
    surfaces_.emplace(deposit_, gas_, properties_, vapour_.Y, uptake,
                      mobility_);
    vapour_.sink = leaving_ + returning_;
    vapour_.source = entering_;
    surfaces_->addTo(vapour_);
    TransportMatrix vapour =
        vapour_.equation(gas_.phi, properties_.faceDiffusion(diffusion));
    if (!sinks_)
    {
        vapour_.solve(vapour, salt_.vapour.name());
        return 0;
    }

    const scalarField taking(uptake * gas_.rho.primitiveField()
                             * gas_.mesh.V().field());
    scalarField& foggy = isFoggy_.primitiveFieldRef();
    if (gMax(foggy) > 0)
    {
        // In clear cells, whatever fog arrives evaporates.
        TransportMatrix relaxing(vapour);
        relaxing.diag() += foggy * taking;
        relaxing.source() +=
            foggy * taking * saturation_ - (1 - foggy) * condensing_;
        const scalarField before(vapour_.Y.primitiveField());
        vapour_.solve(relaxing, salt_.vapour.name());
        vapour_.Y.primitiveFieldRef() =
            before + relaxation * (vapour_.Y.primitiveField() - before);
    }
    const TransportMatrix fog = fog_.equation(*fogFlux_, *fogDiffusion_);
    solveSum(vapour, fog);

    scalar misplaced = 0;
    forAll(foggy, i)
    {
        // By how much the cell's fog is below zero, or would be above it
        const scalar error =
            foggy[i] > 0
                ? -fog_.Y[i] * fog.diag()[i]
                : (taking[i] * (vapour_.Y[i] - saturation_[i]) - condensing_[i])
                      / (1 + taking[i] / vapour.diag()[i]);
        if (error > 0)
        {
            foggy[i] = 1 - foggy[i];
            misplaced += error;
        }
    }
    isFoggy_.correctBoundaryConditions();
    return returnReduce(misplaced, sumOp<scalar>());
}

void SaltStep::solve()
{
    constexpr label mostPasses = 40;
    constexpr scalar tolerance = 1e-4;

    const scalar supply = gSum(entering_) + ROOTVSMALL;
    scalar error = 0;
    for (label count = 0; count < mostPasses; ++count)
    {
        const scalarField before(vapour_.Y.primitiveField());

        // Where the fume is scarce, the fog's edge can swing from pass to pass.
        const scalar misplaced = pass(count < 8 ? 1 : count < 20 ? 0.5 : 0.25);
        const scalar rate =
            returnReduce(surfaces_->rate(vapour_.Y), sumOp<scalar>());
        const scalar rateBefore =
            returnReduce(surfaces_->rate(before), sumOp<scalar>());
        const scalar scale = mag(rate) + 1e-3 * supply;
        error = max(max(misplaced, mag(rate - rateBefore)) / scale,
                    gMax(mag(vapour_.Y.primitiveField() - before))
                        / (10 * gMax(before) + ROOTVSMALL));

        // In time, a step's own change would pass for an error.
        if (error < tolerance
            || (!gas_.bulk.isSteady() && misplaced < tolerance * scale))
        {
            error = 0;
            break;
        }
    }
    if (error > 100 * tolerance)
    {
        Caution()
            << "The condensation of " << salt_.salt.name
            << " has not settled in some steps, so its deposit is uncertain by "
               "over 1%. Lengthen the window, or refine the mesh beside "
               "the cold walls.";
    }
    vapour_.storeIn(salt_.vapour);
    fog_.storeIn(salt_.fog);
}

void SaltStep::book() const
{
    const scalar time = vapour_.time;
    const scalarField& Y = vapour_.Y;
    Stream& vapour = salt_.vapourStream;
    vapour.book(Ledger::injected, time * sum(entering_ - returning_ * Y));
    vapour.book(Ledger::escaped, time * sum(leaving_ * Y));
    vapour.book(Ledger::airborne, vapour_.gain());
    vapour.book(Ledger::released, time * sum(condensing_));
    vapour.bookTime(time);
    salt_.fogStream.book(Ledger::released, -time * sum(condensing_));
    sinks_ ? sinks_->book(fog_, salt_.fogStream)
           : salt_.fogStream.bookTime(time);
    surfaces_->book(vapour_, vapour, salt_.fogStream, sinks_);
}

scalar SaltStep::supersaturation() const
{
    const scalarField& Y = vapour_.Y;
    return gMax(scalarField(pos(Y - 0.1 * gMax(Y)) * Y / saturation_));
}

} // namespace Foam::fireside
