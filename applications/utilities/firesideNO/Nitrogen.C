// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "Nitrogen.H"

#include "common/gas/Gas.H"
#include "common/numerics/scratchFields.H"
#include "fuel/FuelSheet.H"
#include "physics/coal/nitricOxide.H"

namespace Foam::fireside
{

namespace
{

constexpr std::array names{"HCN", "NH3", "NO"};
constexpr std::array molarMasses{27.026e-3, 17.031e-3, 30.006e-3}; // kg/mol

//- Of the dry, ash-free coal
scalar nitrogenIn(const Input& input, const dictionary& properties)
{
    if (input.either("nitrogen", "coal"))
    {
        return input.number(
            "nitrogen", {0, true, 0.2, true, "a mass fraction from 0 to 0.2"});
    }
    const FuelSheet coal =
        FuelSheet::chosen(input, "coal", properties, "coals");
    if (!coal.ultimate)
    {
        input.refuse("coal", "has no ultimate analysis");
    }
    return (*coal.ultimate)[physics::element::N];
}

} // namespace

wordList Nitrogen::keys()
{
    return {"coal",    "nitrogen", "volatileNitrogen", "charNitrogen",
            "thermal", "Sct",      "maxIterations"};
}

Nitrogen::Nitrogen(const Flame& flame, const Input& input,
                   const dictionary& properties, bool steady)
    : flame_(flame),
      thermal_(input.flag("thermal", true)),
      conductance_(flame.conductance(input.number("Sct", range::positive, 1))),
      fields_(count)
{
    forAll(fields_, i)
    {
        fields_.set(i, new CarriedField(flame.T.mesh(), word("Y") + names[i],
                                        dimless, word(), steady));
        released_[i] = scalarField(flame.T.size(), Zero);
    }
    // Entries that have no effect in this flame are checked all the same.
    const bool hasFuel = gMax(flame.volatiles + flame.burntChar) > 0;
    if (hasFuel || input.has("coal") || input.has("nitrogen")
        || input.has("volatileNitrogen") || input.has("charNitrogen"))
    {
        release(input, properties);
    }
    if (!hasFuel)
    {
        Info << "No cloud has left its sources here, so there is no fuel NO."
             << endl;
    }
}

void Nitrogen::release(const Input& input, const dictionary& properties)
{
    const scalar atoms = nitrogenIn(input, properties) / 14.007e-3;
    const auto add =
        [&](const word& key, const scalarField& loss, const scalarList& usual)
    {
        const scalarList shares =
            input.has(key) ? input.shares(key, {"HCN", "NH3", "NO", "N2"}, 1e-3)
                           : usual;
        forAll(fields_, i)
        {
            released_[i] += atoms * shares[i] * loss;
        }
    };
    add("volatileNitrogen", flame_.volatiles, {0.9, 0.1, 0});
    add("charNitrogen", flame_.burntChar, {1, 0, 0});
}

scalarField Nitrogen::concentration(Species species) const
{
    return scalarField(flame_.rho.primitiveField()
                       * fields_[species].primitiveField()
                       / molarMasses[species]);
}

scalarField Nitrogen::advance(Species species, const Passage& passage,
                              const scalarField& supply,
                              const scalarField& decay)
{
    const scalar W = molarMasses[species];
    List<physics::Decay> decays(supply.size());
    forAll(decays, i)
    {
        decays[i] = {passage.time * W * supply[i], passage.time * decay[i]};
    }
    fields_[species].assemble(flame_.phi, conductance_);
    return scalarField(fields_[species].solve(passage, decays) / W);
}

scalar Nitrogen::solve(const Passage& passage)
{
    const scalarField before(concentration(NO));
    const label cells = before.size();
    scalarField supply(released_[NO]);
    scalarField reduction(cells, Zero); // of NO, 1/s
    lostAsN2_ = reduction;

    for (const auto& [species, law] :
         {std::pair(HCN, &physics::hydrogenCyanide),
          std::pair(NH3, &physics::ammonia)})
    {
        List<physics::Intermediate> rates(cells);
        scalarField decay(cells);
        forAll(decay, i)
        {
            rates[i] = law(flame_.T[i], flame_.O2[i] / flame_.moles[i]);
            rates[i].reduction /= flame_.moles[i];
            decay[i] = rates[i].oxidation + rates[i].reduction * before[i];
        }
        const scalarField lost(
            advance(species, passage, released_[species], decay));
        forAll(decay, i)
        {
            const scalar mean = lost[i] / max(decay[i], 1e-100);
            supply[i] += rates[i].oxidation * mean;
            reduction[i] += rates[i].reduction * mean;
            lostAsN2_[i] += rates[i].reduction * mean * before[i];
        }
    }

    fixed_ = scalarField(cells, Zero);
    scalarField decay(reduction);
    for (label i = 0; thermal_ && i < cells; ++i)
    {
        const auto [formation, reversal] = physics::thermalNO(
            flame_.T[i], flame_.O2[i], flame_.N2[i], flame_.H2O[i], before[i]);
        fixed_[i] = formation;
        decay[i] += reversal;
    }
    const scalarField lost(
        advance(NO, passage, scalarField(supply + fixed_), decay));
    const scalarField reduced(lost * reduction / max(decay, 1e-100));
    lostAsN2_ += reduced;
    fixed_ -= lost - reduced;

    const scalarField after(concentration(NO));
    return gMax(mag(after - before)) / max(gMax(after), 1e-100);
}

scalar Nitrogen::Balance::error() const
{
    return mag(thermal + fuel + inflow - reduced - outflow)
           / max(mag(thermal) + fuel + inflow, 1e-100);
}

Nitrogen::Balance Nitrogen::balance() const
{
    const fvMesh& mesh = flame_.T.mesh();
    const auto total = [&](const scalarField& rate)
    { return gSumProd(mesh.V().field(), rate); };
    Balance sums{total(fixed_), 0, 0, total(lostAsN2_), 0, {}};
    const scalarField molesInKg(flame_.moles / flame_.rho.primitiveField());

    scalar flue = 0;
    for (const fvPatch& patch : mesh.boundary())
    {
        if (!isOpen(patch.patch()))
        {
            continue;
        }
        const scalar gas = gSum(flame_.phi.boundaryField()[patch.index()]
                                * patch.patchInternalField(molesInKg));
        flue += max(gas, scalar(0));
        forAll(fields_, i)
        {
            const scalar out =
                gSum(fields_[i].outflow(patch.index())) / molarMasses[i];
            (out > 0 ? sums.outflow : sums.inflow) += mag(out);
            sums.ppm[i] += gas > 0 ? 1e6 * out : 0;
        }
    }
    forAll(fields_, i)
    {
        sums.fuel += total(released_[i]);
        sums.ppm[i] /= max(flue, 1e-100);
    }
    return sums;
}

void Nitrogen::write() const
{
    writeCells(flame_.T.mesh(), "ppmNO", dimless,
               scalarField(1e6 * concentration(NO) / flame_.moles));
    for (const CarriedField& field : fields_)
    {
        field.write();
    }
}

} // namespace Foam::fireside
