// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "soot/SootCoupling.H"

#include "common/numerics/scratchFields.H"

#include <fvcSurfaceIntegrate.H>
#include <upwind.H>

#include <boost/math/tools/toms748_solve.hpp>

namespace Foam::fireside
{

namespace
{

scalarField tarMakeUp(const Input& input, const wordList& species,
                      const std::vector<const TarRelease*>& releases)
{
    if (releases.empty() != input.has("tarSpecies"))
    {
        input.refuse("tarSpecies",
                     releases.empty()
                         ? "is missing. With no cloud it must say what the tar "
                           "is made of, as in tarSpecies { CH4 1; }"
                         : "cannot be given, because the cloud's own "
                           "tarSpecies sets it");
    }
    if (releases.empty())
    {
        return scalarField(input.shares("tarSpecies", species, 1e-3));
    }
    for (const TarRelease* release : releases)
    {
        if (release->species().empty()
            || release->species() != releases.front()->species())
        {
            input.refuse("coupled",
                         "needs every cloud to be coupled too, and "
                         "all to give their tar as the same species");
        }
    }
    return scalarField(releases.front()->species());
}

//- The share of a reactant that is left, if what is taken follows that share
template<class Taken>
scalar shareLeft(scalar present, const Taken& taken)
{
    const scalar most = taken(1);
    if (most <= 1e-9 * present)
    {
        return 1;
    }
    std::uintmax_t iterations = 40;
    return boost::math::tools::toms748_solve(
               [&](scalar share)
               { return taken(share) - (1 - share) * present; },
               scalar(0), scalar(1), -present, most,
               boost::math::tools::eps_tolerance<scalar>(30), iterations)
        .first;
}

} // namespace

SootCoupling::SootCoupling(const Input& input, const fluidThermo& thermo,
                           const SootGas& gas,
                           const std::vector<const TarRelease*>& releases,
                           const scalarField& held)
    : thermo_(thermo),
      gas_(gas),
      elements_(thermo, input),
      tarSpecies_(tarMakeUp(input, elements_.mixture().species(), releases)),
      heatHeld_(
          IOobject("soot:heat", thermo.T().time().timeName(), thermo.T().mesh(),
                   IOobject::READ_IF_PRESENT, IOobject::AUTO_WRITE),
          thermo.T().mesh(), dimensionedScalar(dimEnergy / dimVolume, Zero)),
      sources_(tarSpecies_.size())
{
    if (!heatHeld_.typeHeaderOk<volScalarField::Internal>(true))
    {
        heatHeld_.field() = held * sensibleEnthalpy().primitiveField();
    }
    for (label i = 0; i < reactant::count; ++i)
    {
        if (gas.fraction(i))
        {
            yields_[i] = yieldsWith(input, i);
        }
    }
}

label SootCoupling::speciesId(const word& name) const
{
    return static_cast<const wordList&>(elements_.mixture().species())
        .find(name);
}

scalarField SootCoupling::yieldsWith(const Input& input, label which) const
{
    using namespace physics::element;
    const bool burns = which <= reactant::OH;
    const auto oxygenLacking = [&](const physics::Elements& atoms)
    {
        return (burns ? physics::oxygenWhenBurnt(atoms)
                      : atoms[C] + 2 * atoms[S])
               - atoms[O];
    };

    physics::Elements atoms{};
    forAll(tarSpecies_, i)
    {
        if (tarSpecies_[i] > 0)
        {
            physics::addTo(atoms, tarSpecies_[i], elements_.atoms(i));
        }
    }
    const label id = speciesId(reactant::names[which]);
    const scalar needed =
        -oxygenLacking(atoms) / oxygenLacking(elements_.atoms(id));
    physics::addTo(atoms, needed, elements_.atoms(id));

    scalarField yields(tarSpecies_.size(), Zero);
    yields[id] = -needed;
    for (const auto& [name, moles] :
         {std::pair(burns ? "CO2" : "CO", atoms[C]),
          std::pair(burns ? "H2O" : "H2", atoms[H] / 2),
          std::pair("N2", atoms[N] / 2), std::pair("SO2", atoms[S])})
    {
        if (moles > 0 && speciesId(name) < 0)
        {
            input.refuse("coupled", string("needs the species ") + name
                                        + ", which tar and soot give with "
                                        + reactant::names[which]);
        }
        if (moles > 0)
        {
            yields[speciesId(name)] +=
                moles * elements_.mixture().W(speciesId(name));
        }
    }
    if (needed <= 0 || mag(sum(yields) - 1) > 1e-3)
    {
        input.refuse("coupled", "needs the tar to be a fuel whose atoms add up "
                                "to its molecular weight");
    }
    return yields;
}

wordList SootCoupling::fields() const
{
    const basicSpecieMixture& mixture = elements_.mixture();
    wordList names{"rho", "U"};
    forAll(tarSpecies_, i)
    {
        const word& name = mixture.species()[i];
        if (mixture.active(i)
            && name != thermo_.lookupOrDefault<word>("inertSpecie", ""))
        {
            names.append(name);
        }
    }
    return names;
}

volScalarField SootCoupling::sensibleEnthalpy() const
{
    volScalarField hs("soot:hs", thermo_.T() * scalar(0));
    const auto fill =
        [&](scalarField& values, const scalarField& p, const scalarField& T)
    {
        forAll(tarSpecies_, i)
        {
            for (label j = 0; tarSpecies_[i] > 0 && j < values.size(); ++j)
            {
                values[j] +=
                    tarSpecies_[i] * elements_.mixture().Hs(i, p[j], T[j]);
            }
        }
    };
    fill(hs.primitiveFieldRef(), thermo_.p(), thermo_.T());
    forAll(hs.boundaryField(), patchi)
    {
        fill(hs.boundaryFieldRef()[patchi], thermo_.p().boundaryField()[patchi],
             thermo_.T().boundaryField()[patchi]);
    }
    return hs;
}

void SootCoupling::limit(SootLaws& laws, label celli, scalar rho, scalar tar,
                         scalar soot, scalar surface, scalar dt) const
{
    for (label i = 0; i < reactant::count; ++i)
    {
        const scalar tarRate = i == reactant::O2 ? laws.tarOxidation : 0;
        if (laws.surface[i] <= 0 && tarRate <= 0)
        {
            continue;
        }
        const scalar need = -yields_[i][speciesId(reactant::names[i])];
        const scalar share =
            shareLeft(rho * (*gas_.fraction(i))[celli],
                      [&](scalar x)
                      {
                          const scalar rate =
                              laws.tarLoss() - (1 - x) * tarRate;
                          const scalar lost =
                              -tar * std::expm1(-rate * dt) / (rate + 1e-100);
                          return need
                                 * (lost * x * tarRate
                                    - (soot + lost * laws.formation)
                                          * std::expm1(-x * laws.surface[i]
                                                       * surface * dt));
                      });
        laws.surface[i] *= share;
        laws.tarOxidation -= (1 - share) * tarRate;
    }
}

void SootCoupling::update(const Passage& passage, const SootFates& fates,
                          const CarriedField& tar, const CarriedField& soot)
{
    const scalarField returned(fates.tarGasified - fates.released);
    forAll(sources_, i)
    {
        sources_[i] = tarSpecies_[i] * returned;
    }
    for (label which = 0; which < reactant::count; ++which)
    {
        if (!gas_.fraction(which))
        {
            continue;
        }
        const scalarField burnt(which == reactant::O2 ? scalarField(
                                    fates.consumed[which] + fates.tarOxidised)
                                                      : fates.consumed[which]);
        forAll(sources_, i)
        {
            if (yields_[which][i] != 0)
            {
                sources_[i] += yields_[which][i] * burnt;
            }
        }
        taken_[which] =
            -yields_[which][speciesId(reactant::names[which])] * burnt;
    }
    findHeatSource(passage, tar, soot);
}

void SootCoupling::findHeatSource(const Passage& passage,
                                  const CarriedField& tar,
                                  const CarriedField& soot)
{
    const basicSpecieMixture& mixture = elements_.mixture();
    scalar tarFormationEnthalpy = 0;
    forAll(tarSpecies_, i)
    {
        tarFormationEnthalpy += tarSpecies_[i] * mixture.Hc(i);
    }

    // The sensible heat that tar and soot carry off or store is taken from the
    // gas.
    const volScalarField hs(sensibleEnthalpy());
    const surfaceScalarField flows(tar.faceFlows() + soot.faceFlows());
    heatSource_ =
        -fvc::surfaceIntegrate(
             flows * upwind<scalar>(hs.mesh(), flows).interpolate(hs))()
             .primitiveField();
    const scalarField held(passage.rho
                           * (tar.primitiveField() + soot.primitiveField())
                           * hs.primitiveField());
    if (!passage.steady)
    {
        heatSource_ -= (held - heatHeld_.field()) / passage.time;
    }
    heatHeld_.field() = held;

    massSource_ = scalarField(held.size(), Zero);
    forAll(sources_, i)
    {
        massSource_ += sources_[i];
        heatSource_ -= (mixture.Hc(i) - tarFormationEnthalpy) * sources_[i];
    }
}

void SootCoupling::addTo(fvScalarMatrix& equation, const word& field,
                         bool steady) const
{
    const scalarField& V = equation.psi().mesh().V();
    const label id = speciesId(field);
    equation.source() -= V
                         * (id >= 0          ? sources_[id]
                            : field == "rho" ? massSource_
                                             : heatSource_);

    // The sink is implicit, or an iteration could consume more than there is.
    for (label i = 0; steady && i < reactant::count; ++i)
    {
        if (gas_.fraction(i) == &equation.psi())
        {
            equation.source() -= V * taken_[i];
            equation.diag() -=
                V * taken_[i] / max(equation.psi().primitiveField(), 1e-30);
        }
    }
}

void SootCoupling::addTo(fvVectorMatrix& momentum) const
{
    const scalarField rate(momentum.psi().mesh().V().field() * massSource_);
    momentum.diag() += min(rate, scalar(0));
    momentum.source() -= max(rate, scalar(0)) * momentum.psi().primitiveField();
}

} // namespace Foam::fireside
