// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "soot/SootFields.H"

#include "common/gas/Gas.H"
#include "common/numerics/scratchFields.H"
#include "physics/numerics/decay.H"
#include "soot/sootFaces.H"

namespace Foam::fireside
{

namespace
{

scalar shareOf(scalar part, scalar whole)
{
    return whole > 0 ? part / whole : 0;
}

} // namespace

SootFields::SootFields(const Input& input,
                       const compressible::turbulenceModel& turbulence)
    : turbulence_(turbulence),
      mesh_(turbulence.mesh()),
      settings_(input),
      steady_(isSteady(mesh_, turbulence.transport().he().name())),
      gas_(settings_, turbulence.transport()),
      tar_(mesh_, "Ytar", dimless, settings_.limiter, steady_),
      soot_(mesh_, "Ysoot", dimless, settings_.limiter, steady_),
      number_(mesh_, "Nsoot", dimless / dimMass, settings_.limiter, steady_),
      rho_(IOobject("soot:rho", mesh_.time().timeName(), mesh_,
                    IOobject::READ_IF_PRESENT, IOobject::AUTO_WRITE),
           mesh_, dimensionedScalar(dimDensity, Zero)),
      volumeFraction_(IOobject("sootVolumeFraction", mesh_.time().timeName(),
                               mesh_, IOobject::NO_READ, IOobject::AUTO_WRITE),
                      mesh_, dimensionedScalar(dimless, Zero),
                      zeroGradientFvPatchScalarField::typeName),
      balance_(mesh_)
{
    if (!rho_.typeHeaderOk<volScalarField::Internal>(true))
    {
        rho_.field() = turbulence.rho();
    }
    if (!settings_.numberDensity && max(soot_).value() > 0
        && max(number_).value() == 0)
    {
        input.refuse("number", "is transported, and there is soot in Ysoot but "
                               "no particles in Nsoot. Give that field too, or "
                               "else 'number fixed'");
    }

    if (settings_.empiricalSoot || settings_.empiricalTar)
    {
        elements_ =
            std::make_unique<GasElements>(turbulence.transport(), input);
        forAll(elements_->mixture().species(), i)
        {
            elements_->atoms(i);
        }
    }
    else
    {
        releases_ = tarReleases(mesh_, input);
    }
    if (settings_.coupled)
    {
        coupling_ = std::make_unique<SootCoupling>(
            input, turbulence.transport(), gas_, releases_,
            scalarField(rho_.field()
                        * (tar_.primitiveField() + soot_.primitiveField())));
    }
    findVolumeFraction();
}

physics::SootKinetics SootFields::kinetics(label celli) const
{
    return {
        settings_.constants, laws_[celli].surfaceLoss(),
        settings_.constants.collisionFactor(turbulence_.transport().T()[celli]),
        settings_.numberDensity.has_value()};
}

void SootFields::assemble()
{
    const surfaceScalarField& phi = turbulence_.alphaRhoPhi();
    const tmp<volScalarField> mu = turbulence_.mu();
    const tmp<volScalarField> mut = turbulence_.mut();
    if (!settings_.empiricalTar)
    {
        tar_.assemble(phi, conductance(mu(), mut(), settings_.tarSchmidt));
    }

    const auto carrySoot = [&](const surfaceScalarField& flux)
    {
        const surfaceScalarField D(
            conductance(mu(), mut(), settings_.sootSchmidt));
        soot_.assemble(flux, D);
        if (!settings_.numberDensity)
        {
            number_.assemble(flux, D);
        }
    };
    if (settings_.thermophoresis)
    {
        carrySoot(thermophoreticFlux(turbulence_));
    }
    else
    {
        carrySoot(phi);
    }
}

void SootFields::findLaws(const Passage& passage)
{
    laws_.setSize(mesh_.nCells());
    forAll(laws_, i)
    {
        laws_[i] = gas_.laws(i, passage.rho[i]);
    }
    if (!coupling_ || steady_)
    {
        return;
    }
    const physics::SootConstants& constants = settings_.constants;
    const scalarField tarGain(max(tar_.gain(), scalar(0)) + fates_.released);
    const scalarField sootGain(max(soot_.gain(), scalar(0)));
    forAll(laws_, i)
    {
        const scalar d = max(constants.diameter(soot_[i], number_[i]),
                             constants.leastDiameter);
        coupling_->limit(
            laws_[i], i, passage.rho[i],
            passage.oldRho[i] * tar_[i] + passage.time * tarGain[i],
            passage.oldRho[i] * soot_[i] + passage.time * sootGain[i],
            6 / (constants.density * d), passage.time);
    }
}

SootFields::RichCarbon SootFields::richCarbon(label celli) const
{
    using namespace physics::element;
    const physics::Elements atoms = elements_->inCell(celli);
    return {atoms[C] * physics::atomicMasses[C],
            settings_.carbonShare
                * physics::richness(physics::oxygenWhenBurnt(atoms)
                                    / max(atoms[O], scalar(1e-30)))};
}

void SootFields::assumeSoot()
{
    scalarField& Y = soot_.primitiveFieldRef();
    forAll(Y, i)
    {
        const auto [carbon, share] = richCarbon(i);
        Y[i] = share * carbon;
    }
    soot_.correctBoundaryConditions();
}

void SootFields::solveTar(const Passage& passage)
{
    List<physics::Decay> decays(mesh_.nCells());
    forAll(decays, i)
    {
        decays[i] = {passage.time * fates_.released[i],
                     passage.time * laws_[i].tarLoss()};
    }
    const scalarField lost(tar_.solve(passage, decays));
    forAll(lost, i)
    {
        const scalar mean = shareOf(lost[i], laws_[i].tarLoss());
        fates_.formed[i] = mean * laws_[i].formation;
        fates_.tarGasified[i] = mean * laws_[i].tarGasification;
        fates_.tarOxidised[i] = mean * laws_[i].tarOxidation;
    }
}

void SootFields::assumeTar(const Passage& passage)
{
    scalarField& Y = tar_.primitiveFieldRef();
    forAll(Y, i)
    {
        // Carbon that is soot already makes no more tar, which bounds the soot.
        const auto [carbon, share] = richCarbon(i);
        Y[i] = share * max(carbon - soot_[i], scalar(0));
        selfLimit_[i] = share * laws_[i].formation;
        fates_.formed[i] =
            laws_[i].formation * passage.rho[i] * Y[i]
            * (steady_ ? 1 : physics::survival(selfLimit_[i] * passage.time));
    }
    tar_.correctBoundaryConditions();
}

void SootFields::solveSoot(const Passage& passage, const scalarField& oldTar)
{
    const scalar dt = passage.time;
    const scalar nuclei = 1 / settings_.constants.nucleusMass();
    const auto& fixed = settings_.numberDensity;
    const scalarField massGain(steady_ ? scalarField() : soot_.gain());
    const scalarField numberGain(steady_ || fixed ? scalarField()
                                                  : number_.gain());

    List<physics::Decay> mass(mesh_.nCells());
    List<physics::Decay> number(mesh_.nCells());
    forAll(mass, i)
    {
        const scalar rho = steady_ ? passage.rho[i] : passage.oldRho[i];
        const physics::Soot now{rho * soot_[i],
                                fixed ? *fixed : rho * number_[i]};
        const scalar formed = fates_.formed[i];
        if (steady_)
        {
            // The sink is linearised by Newton's method. Agglomeration is
            // proportional to the number to the power 11/6.
            const auto rates = kinetics(i).rates(now);
            mass[i] = {formed + selfLimit_[i] * now.mass,
                       rates.burning + selfLimit_[i]};
            number[i] = {nuclei * formed
                             + 5.0 / 6 * rates.agglomeration * now.number,
                         rates.burnOut + 11.0 / 6 * rates.agglomeration};
            continue;
        }
        const physics::SootStep step = physics::sootStep(
            kinetics(i), now,
            {dt * massGain[i], fixed ? 0 : dt * numberGain[i]},
            settings_.empiricalTar
                ? physics::Formation{dt * formed, dt * formed, 0}
                : physics::Formation{dt * formed,
                                     dt * laws_[i].formation * rho * oldTar[i],
                                     dt * laws_[i].tarLoss()},
            dt);
        mass[i] = step.mass;
        number[i] = step.number;
    }

    const scalarField lost(soot_.solve(passage, mass));
    if (!fixed)
    {
        number_.solve(passage, number);
    }
    forAll(lost, i)
    {
        const scalar burntAtOnce = fates_.formed[i] - mass[i].supplied / dt;
        const scalar surface =
            shareOf(lost[i] + burntAtOnce, laws_[i].surfaceLoss());
        for (label which = 0; which < reactant::count; ++which)
        {
            fates_.consumed[which][i] = surface * laws_[i].surface[which];
        }
    }
}

void SootFields::findVolumeFraction()
{
    volumeFraction_.primitiveFieldRef() =
        rho_.field() * soot_.primitiveField() / settings_.constants.density;
    volumeFraction_.correctBoundaryConditions();
    if (settings_.numberDensity)
    {
        number_.primitiveFieldRef() = *settings_.numberDensity / rho_.field();
        number_.correctBoundaryConditions();
    }
}

void SootFields::book(const Passage& passage, const scalarField& oldTar,
                      const scalarField& oldSoot)
{
    const scalarField& V = mesh_.V();
    if (steady_)
    {
        balance_.clear();
    }
    if (!settings_.empiricalTar)
    {
        SootBalance::Account& tar = balance_.tar;
        tar.book(SootBalance::made, passage, V, fates_.released);
        tar.book(SootBalance::toSoot, passage, V, fates_.formed);
        tar.book(SootBalance::gasified, passage, V, fates_.tarGasified);
        tar.book(SootBalance::oxidised, passage, V, fates_.tarOxidised);
        tar.close(passage, tar_, oldTar);
    }
    SootBalance::Account& soot = balance_.soot;
    soot.book(SootBalance::made, passage, V, fates_.formed);
    for (label i = 0; i < reactant::count; ++i)
    {
        if (gas_.fraction(i))
        {
            soot.book(i <= reactant::OH ? SootBalance::oxidised
                                        : SootBalance::gasified,
                      passage, V, fates_.consumed[i]);
        }
    }
    soot.close(passage, soot_, oldSoot);
}

void SootFields::solve()
{
    // In an explosion the solver's own density can dip below zero before its
    // pressure correction. Any positive one keeps the soot's mass.
    scalarField rho(turbulence_.rho().primitiveField());
    if (gMin(rho) <= 0)
    {
        rho = pos(rho) * rho
              + neg0(rho) * turbulence_.transport().rho()().primitiveField();
    }
    if (gMin(rho) <= 0)
    {
        FatalErrorInFunction << "The gas's density is not positive: the flow "
                             << "has diverged." << exit(FatalError);
    }
    if (settings_.empiricalSoot)
    {
        assumeSoot();
        rho_.field() = rho;
        findVolumeFraction();
        return;
    }

    if (mesh_.moving() && !steady_)
    {
        const scalarField factors(mesh_.V0().field() / mesh_.V().field());
        rho_.field() *= factors;
        if (coupling_)
        {
            coupling_->compress(factors);
        }
    }
    const Passage passage{steady_ ? 1 : mesh_.time().deltaTValue(), steady_,
                          rho, rho_.field()};

    fates_.reset(mesh_.nCells());
    selfLimit_.setSize(mesh_.nCells(), 0);
    for (const TarRelease* release : releases_)
    {
        fates_.released += release->field();
    }
    assemble();
    findLaws(passage);

    const scalarField oldTar(tar_.primitiveField());
    const scalarField oldSoot(soot_.primitiveField());
    if (settings_.empiricalTar)
    {
        assumeTar(passage);
    }
    else
    {
        solveTar(passage);
    }
    solveSoot(passage, oldTar);

    book(passage, oldTar, oldSoot);
    if (coupling_)
    {
        coupling_->update(passage, fates_, tar_, soot_);
    }
    rho_.field() = rho;
    findVolumeFraction();
}

void SootFields::writeRates() const
{
    using namespace reactant;
    const auto write = [&](const word& name, const scalarField& values)
    { writeCells(mesh_, name, dimDensity / dimTime, values); };
    write("tarReleaseRate", fates_.released);
    write("tarGasificationRate", fates_.tarGasified);
    write("tarOxidationRate", fates_.tarOxidised);
    write("sootFormationRate", fates_.formed);
    write("sootOxidationRate",
          scalarField(fates_.consumed[O2] + fates_.consumed[OH]));
    write("sootGasificationRate",
          scalarField(fates_.consumed[CO2] + fates_.consumed[H2O]));

    scalarField merging(mesh_.nCells());
    forAll(merging, i)
    {
        const physics::Soot now{rho_[i] * soot_[i], rho_[i] * number_[i]};
        merging[i] = kinetics(i).rates(now).agglomeration * now.number;
    }
    writeCells(mesh_, "sootAgglomerationRate", dimless / dimVolume / dimTime,
               merging);
}

void SootFields::checkSettled() const
{
    for (const CarriedField* field : {&tar_, &soot_, &number_})
    {
        field->checkSettled();
    }
}

void SootFields::write()
{
    scalarField diameter(mesh_.nCells());
    forAll(diameter, i)
    {
        diameter[i] = settings_.constants.diameter(soot_[i], number_[i]);
    }
    writeCells(mesh_, "sootDiameter", dimLength, diameter);

    if (!returnReduce(!laws_.empty(), orOp<bool>()))
    {
        return;
    }
    if (settings_.writeRates)
    {
        writeRates();
    }
    if (!settings_.empiricalTar)
    {
        balance_.report("tar", balance_.tar, steady_);
    }
    balance_.report("soot", balance_.soot, steady_);
}

} // namespace Foam::fireside
