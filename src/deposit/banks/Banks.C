// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/banks/Banks.H"

#include "common/numerics/ranks.H"
#include "deposit/walls/wallField.H"
#include "physics/deposit/shell.H"

namespace Foam::fireside
{

Banks::Banks(const BankCells& cells, const Materials& materials,
             const dictionary& state)
    : cells_(cells),
      materials_(materials),
      masses_(cells.nBanks(), Zero)
{
    const dictionary stored = state.subOrEmptyDict("bankMasses");
    for (const word& name : stored.toc())
    {
        if (cells.find(name) < 0)
        {
            FatalIOErrorInFunction(state)
                << "The bank '" << name
                << "' has a stored deposit, so fvOptions"
                << " must keep it as an active tubeBank." << exit(FatalIOError);
        }
        masses_[cells.find(name)] = stored.get<scalar>(name);
    }
    if (empty())
    {
        return;
    }
    const bool restored = !stored.empty();
    layer_.emplace(cells, "depositBank", materials, restored,
                   restored ? state.get<label>("nStrata") : 0);
    coolant_.emplace(wallField(cells.mesh(), "depositBankCoolant",
                               dimTemperature, restored));
    scalarField coolant(coolantTemperature());
    forAll(coolant, i)
    {
        coolant[i] = cells.bankAt(i).coolantTemperature.value_or(coolant[i]);
    }
    cells.scatter(coolant, *coolant_);
    keepMasses();
}

Layer::Columns Banks::columns() const
{
    return layer_ ? layer_->columns() : Layer::Columns();
}

scalarField Banks::mass() const
{
    return layer_ ? cells_.gather(layer_->mass()) : scalarField();
}

scalarField Banks::thickness() const
{
    return layer_ ? cells_.gather(layer_->thickness()) : scalarField();
}

scalarField Banks::resistance() const
{
    return layer_ ? cells_.gather(layer_->resistance()) : scalarField();
}

scalarField Banks::coolantTemperature() const
{
    return coolant_ ? cells_.gather(*coolant_) : scalarField();
}

scalarField Banks::curvatures() const
{
    scalarField values(cells_.size());
    forAll(values, i)
    {
        values[i] = 2 / cells_.bankAt(i).tubes.diameter;
    }
    return values;
}

void Banks::setCoolantTemperature(const labelList& sites, scalar T)
{
    for (const label site : sites)
    {
        (*coolant_)[cells_.cells()[site]] = T;
    }
}

std::vector<Banks::Exchange> Banks::exchanges(const Gas& gas,
                                              label onlyBank) const
{
    std::vector<Exchange> all(cells_.size(), Exchange{{}, Zero, 0, 0, 0, 0, 0});
    if (empty())
    {
        return all;
    }
    const fluidThermo& thermo = gas.thermo();
    const auto inCells = [&](const tmp<volScalarField>& field)
    { return cells_.gather(field()); };
    const scalarField rho(inCells(thermo.rho())), mu(inCells(thermo.mu()));
    const scalarField kappa(inCells(thermo.kappa())), Cp(inCells(thermo.Cp()));

    for (const label i :
         onlyBank < 0 ? labelRange(0, rho.size()) : cells_.slice(onlyBank))
    {
        const Bank& bank = cells_.bankAt(i);
        const label celli = cells_.cells()[i];
        const physics::TubeBank tubes =
            bank.tubes.coated(layer_->thickness()[celli]);

        // The pressure, and so the density, may be far out in the first steps.
        const auto [film, drag] = tubes.transfer(
            {bank.components(gas.U()[celli]), max(rho[i], scalar(1e-3)), mu[i],
             kappa[i], mu[i] * Cp[i] / kappa[i]},
            cells_.cellAt(i).rowFactor);
        const scalar widening = tubes.diameter / bank.tubes.diameter;
        const scalar outside =
            1 / (widening * (film + bank.radiantCoefficient.value_or(0)));
        const scalar deposit = layer_->resistance()[celli];
        const scalar overall =
            gas.solvesEnergy() ? 1 / (outside + deposit + bank.wallResistance)
                               : 0;
        const scalar T = thermo.T()[celli];
        const scalar flux = overall * (T - (*coolant_)[celli]);
        all[i] = {tubes,
                  drag.across * sqr(bank.across)
                      + drag.sideways * sqr(bank.sideways)
                      + drag.axial * sqr(bank.axis),
                  widening * film,
                  overall,
                  flux,
                  T - flux * outside,
                  T - flux * (outside + deposit)};
    }
    return all;
}

scalarField Banks::each(const std::vector<Exchange>& all,
                        scalar Exchange::*member)
{
    scalarField values(label(all.size()));
    forAll(values, i)
    {
        values[i] = all[i].*member;
    }
    return values;
}

void Banks::change(const Layer::Columns& aged, const Layer::Fresh& fresh,
                   const scalarField& areas)
{
    const scalarField curvature(curvatures());
    layer_->change(aged, fresh, curvature);
    scalarField depth(curvature.size(), Zero), resistance(depth);
    forAll(depth, i)
    {
        if (const auto all = layer_->columns()[i].total(); all.volume > 0)
        {
            depth[i] = physics::shellThickness(all.volume, curvature[i]);
            resistance[i] = physics::shellResistance(all.volume, curvature[i],
                                                     all.conductivity());
        }
    }
    layer_->setThickness(depth);
    layer_->setResistance(resistance);
    masses_ = cells_.sums(scalarField(mass() * areas));
}

void Banks::grow(const scalarField& time, const Layer::Fresh& fresh,
                 const scalarField& areas)
{
    if (empty())
    {
        return;
    }
    Layer::Columns aged = layer_->columns();
    if (materials_.sintering && !time.empty())
    {
        const auto now = exchanges(Gas(cells_.mesh()));
        for (std::size_t i = 0; i < aged.size(); ++i)
        {
            aged[i].sinter(*materials_.sintering, materials_.particleDensity,
                           now[i].metalTemperature, now[i].surfaceTemperature,
                           time[label(i)]);
        }
    }
    change(aged, fresh, areas);
}

void Banks::remove(const scalarField& shares, const scalarField& areas)
{
    if (empty())
    {
        return;
    }
    Layer::Columns left = layer_->columns();
    forAll(shares, i)
    {
        left[i].removeShare(shares[i]);
    }
    change(left, Layer::Fresh(left.size()), areas);
}

void Banks::keepMasses()
{
    if (empty())
    {
        return;
    }
    const scalarField found(cells_.sums(scalarField(mass() * cells_.areas())));
    if (max(mag(found - masses_) - 1e-12 * masses_) <= 0)
    {
        return;
    }
    Layer::Columns scaled = layer_->columns();
    forAll(found, banki)
    {
        for (const label i : cells_.slice(banki))
        {
            scaled[i].scale(masses_[banki] / max(found[banki], ROOTVSMALL));
        }
    }
    change(scaled, Layer::Fresh(scaled.size()), cells_.areas());
}

scalar Banks::gapClosed() const
{
    scalarField closed(thickness());
    forAll(closed, i)
    {
        const physics::TubeBank& tubes = cells_.bankAt(i).tubes;
        closed[i] = 1 - tubes.coated(closed[i]).gap() / tubes.gap();
    }
    scalar worst = 0;
    for (label banki = 0; banki < cells_.nBanks(); ++banki)
    {
        worst = max(worst, max(cells_.rowMeans(banki, closed)));
    }
    return worst;
}

scalar Banks::longestCycle(const scalarField& growthRate) const
{
    // On each side of a gap, as a share of its clean width: in a row's mean,
    // and in any cell that is still open. A few parcels may all hit one cell.
    constexpr scalar mostInRow = 0.05, mostInCell = 0.25;
    const scalarField depth(thickness());
    scalar longest = GREAT;
    for (label banki = 0; banki < cells_.nBanks(); ++banki)
    {
        const scalar gap = cells_.banks()[banki].tubes.gap();
        scalar fastest = 0;
        for (const label i : cells_.slice(banki))
        {
            fastest = max(fastest, 2 * depth[i] < gap ? growthRate[i] : 0);
        }
        reduce(fastest, maxOp<scalar>());
        longest = min(
            longest,
            gap
                / max(max(fastest / mostInCell,
                          max(cells_.rowMeans(banki, growthRate)) / mostInRow),
                      ROOTVSMALL));
    }
    return longest;
}

void Banks::store(dictionary& state) const
{
    if (empty())
    {
        return;
    }
    layer_->write();
    coolant_->write();
    dictionary masses;
    forAll(masses_, banki)
    {
        masses.add(cells_.banks()[banki].name, masses_[banki]);
    }
    state.set("bankMasses", masses);
}

RowImpaction rowImpaction(const BankCells& cells, label site,
                          const physics::TubeBank& tubes,
                          const vector& velocity, scalar relaxationTime,
                          scalar diameterOverNu)
{
    const Bank& bank = cells.bankAt(site);
    const auto [across, sideways, axial] = bank.components(velocity);
    const scalar speed = std::hypot(across, sideways);
    const scalar stokes = 2 * relaxationTime * speed / tubes.diameter;
    const scalar efficiency =
        physics::impactionEfficiency(stokes, speed * diameterOverNu);

    // Eddies of the tubes' size stir a particle less, the heavier it is. The
    // mean of a normal variable's size is 0.8 of its deviation.
    const scalar stirring = 0.8 * bank.turbulenceIntensity
                            * tubes.transversePitch / tubes.gap()
                            / std::sqrt(1 + stokes / 2);
    const scalar front = cells.cellAt(site).front;
    const scalar exposed =
        front
        + (1 - front)
              * tubes.exposure(std::hypot(
                  stirring, sideways / max(mag(across), ROOTVSMALL)));
    return {min(efficiency * exposed * tubes.diameter / tubes.transversePitch,
                scalar(0.99)),
            efficiency * speed, speed / tubes.longitudinalPitch};
}

} // namespace Foam::fireside
