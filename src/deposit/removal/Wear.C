// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/removal/Wear.H"

#include "common/output/runSummary.H"
#include "deposit/walls/wallField.H"

namespace Foam::fireside
{

Wear::Wear(const AllSites& sites, const Banks& banks,
           const Materials& materials,
           const std::optional<physics::StrengthLaw>& strength,
           const Input& deposit, const dictionary& state)
    : sites_(sites),
      banks_(banks),
      materials_(materials),
      strength_(strength),
      stored_(state),
      table_(sites.mesh(), "erosion",
             "cycle,foulingTime,patch,erosionRate,shearRate,bareShare,"
             "meanWastagePerYear,maxWastagePerYear")
{
    if (deposit.has("erosion"))
    {
        const Input input(deposit.subDict("erosion"),
                          {"law", "wallDensity", "depositFactor"});
        law_ = ErosionLaw::New(input.subDict("law"));
        wallDensity_ = input.number(
            "wallDensity",
            {500, true, 25000, true, "a number from 500 to 25000, in kg/m3"},
            7800);
        depositFactor_ = input.number("depositFactor", range::nonNegative);
        wastageRate_.emplace(wallField(sites.mesh(), "wastageRate", dimVelocity,
                                       state.found("clouds")));
    }
    if (deposit.has("shearRemoval"))
    {
        const Input input(deposit.subDict("shearRemoval"), {"time", "stress"});
        shearConstant_ = 1 / input.number("time", range::positive);
        shearConstant_ /= input.number("stress", range::positive);
        impulse_.emplace(
            wallField(sites.mesh(), "depositWindowShear", dimPressure * dimTime,
                      state.readIfPresent("sampledTime", sampledTime_)));
    }
    if (isActive() && materials.sintering && !strength)
    {
        deposit.refuse("strength",
                       "is missing. A deposit that sinters needs it, to tell "
                       "how much more slowly it then wears");
    }
}

void Wear::check() const
{
    if (erodes() && struck_.empty())
    {
        Caution()
            << "Nothing is eroded, since no cloud of parcels has "
               "'patchInteractionModel deposition;'. Fume does not erode.";
    }
    if (erodes() && !banks_.empty())
    {
        Caution() << "In a porous bank, erosion is the mean around each tube. "
                     "The deepest wastage is several times as great, and may "
                     "lie on a bare front while the mean shows a deposit.";
    }
}

bool Wear::isNew() const
{
    return (erodes() && !stored_.found("clouds"))
           || (impulse_ && !stored_.found("sampledTime"));
}

volScalarField* Wear::join(const word& cloud)
{
    if (!erodes())
    {
        return nullptr;
    }
    const bool restored =
        stored_.getOrDefault("clouds", wordList()).found(cloud);
    return &struck_
                .try_emplace(cloud, wallField(sites_.mesh(),
                                              "depositWindowWear_" + cloud,
                                              dimMass / dimArea, restored))
                .first->second;
}

scalarField Wear::shearStress(const Gas& gas) const
{
    const fluidThermo& thermo = gas.thermo();
    const tmp<volScalarField> nut = gas.nut();
    scalarField all;
    for (const label patchi : sites_.walls.patches())
    {
        const fvPatchVectorField& U = gas.U().boundaryField()[patchi];
        const vectorField normals(U.patch().nf()), gradient(U.snGrad());
        all.append(
            scalarField((thermo.mu(patchi)
                         + gas.rho().boundaryField()[patchi]
                               * nut().boundaryField()[patchi])
                        * mag(gradient - (gradient & normals) * normals)));
    }
    if (banks_.empty())
    {
        return all;
    }

    // A bank's drag is mostly pressure, so its friction is taken from its heat
    // transfer, by Colburn's analogy.
    const BankCells& cells = sites_.banks;
    const auto exchanges = banks_.exchanges(gas);
    const scalarField Cp(cells.gather(thermo.Cp()()));
    const scalarField prandtl(cells.gather(thermo.mu()()) * Cp
                              / cells.gather(thermo.kappa()()));
    scalarField inBanks(cells.size());
    forAll(inBanks, i)
    {
        const Bank& bank = cells.bankAt(i);
        const physics::TubeBank& tubes = exchanges[i].tubes;
        const scalar speed = mag(gas.U()[cells.cells()[i]])
                             * tubes.transversePitch / tubes.gap();
        const scalar film =
            exchanges[i].convection * bank.tubes.diameter / tubes.diameter;
        inBanks[i] = film * speed * std::cbrt(sqr(prandtl[i])) / Cp[i];
    }
    return AllSites::joined(all, inBanks);
}

void Wear::sample(const Gas& gas)
{
    if (impulse_)
    {
        const scalar dt = gas.time().deltaTValue();
        sites_.scatter(sites_.gather(*impulse_) + dt * shearStress(gas),
                       *impulse_);
        sampledTime_ += dt;
    }
}

scalar Wear::softness(const physics::Stratum& stratum) const
{
    const auto strength = [&](const physics::Stratum& of)
    { return strength_->at(1 - of.density() / materials_.particleDensity); };
    return strength_ && stratum.volume > 0
               ? strength(materials_.laidBy()) / strength(stratum)
               : 1;
}

Wear::Rates Wear::rates(const Layer::Columns& columns,
                        const Layer::Fresh& arriving,
                        const std::map<word, Stream>& streams,
                        const Smoothing& smoothed) const
{
    Rates all{{}, scalarField(sites_.size(), Zero)};
    for (const auto& [cloud, field] : struck_)
    {
        all.ofTube += sites_.gather(field) / streams.at(cloud).sampledTime();
    }
    if (erodes())
    {
        all.ofTube = AllSites::joined(smoothed(sites_.onWalls(all.ofTube)),
                                      sites_.inBanks(all.ofTube));
    }
    const scalarField stress(
        impulse_ ? scalarField(sites_.gather(*impulse_) / sampledTime_)
                 : scalarField(sites_.size(), Zero));
    forAll(stress, i)
    {
        const physics::Stratum& top = columns[i].all().back();
        const scalar fresh = softness(arriving[i]);
        const scalar old = top.mass > 0 ? softness(top) : fresh;
        const scalar usual = depositFactor_ * all.ofTube[i];
        all.ofDeposit.push_back(
            {arriving[i].mass,
             physics::layeredErosion(arriving[i].mass, usual * fresh,
                                     usual * old),
             shearConstant_ * stress[i] * old});
    }
    return all;
}

void Wear::report(const Rates& rates, const scalarField& mass,
                  const FoulingClock& clock)
{
    constexpr scalar mmPerYear = 1e3 * 365.25 * 86400; // in one m/s
    scalarField eroded(mass.size()), sheared(mass.size()), bare(mass.size());
    forAll(mass, i)
    {
        const physics::Wearing& site = rates.ofDeposit[i];
        eroded[i] =
            mass[i] > 0 ? site.erosion : min(site.erosion, site.arrival);
        sheared[i] = site.shear * mass[i];
        bare[i] = site.bareShare(mass[i]);
    }
    const scalarField wastage(bare * rates.ofTube / max(wallDensity_, VSMALL));
    const auto perYear = [&](scalar rate)
    { return erodes() ? std::optional(rate * mmPerYear) : std::nullopt; };

    const scalarField areas(sites_.areas());
    for (const auto& [name, own] : sites_.each())
    {
        const labelList some(sites_.indices(own));
        const scalarField area(areas, some);
        const auto total = [&](const scalarField& values)
        { return gSum(scalarField(values, some) * area); };
        const scalar whole = max(gSum(area), VSMALL);
        const CsvFile::Cells cells{
            total(eroded), total(sheared), total(bare) / whole,
            perYear(total(wastage) / whole),
            perYear(max(gMax(scalarField(wastage, some)), scalar(0)))};
        table_.row(clock.cycle(), clock.foulingTime(), name, cells);
    }
    table_.flush();
    if (erodes())
    {
        sites_.scatter(wastage, *wastageRate_);
        Info << "    greatest wastage of the tubes "
             << gMax(wastage) * mmPerYear << " mm a year" << nl;
    }
}

void Wear::closeWindow()
{
    const scalarField none(sites_.size(), Zero);
    for (auto& [cloud, field] : struck_)
    {
        sites_.scatter(none, field);
    }
    if (impulse_)
    {
        sites_.scatter(none, *impulse_);
    }
    sampledTime_ = 0;
}

dictionary Wear::store() const
{
    dictionary state;
    if (erodes())
    {
        wordList clouds;
        for (const auto& [cloud, field] : struck_)
        {
            field.write();
            clouds.append(cloud);
        }
        wastageRate_->write();
        state.add("clouds", clouds);
    }
    if (impulse_)
    {
        impulse_->write();
        state.add("sampledTime", sampledTime_);
    }
    return state;
}

} // namespace Foam::fireside
