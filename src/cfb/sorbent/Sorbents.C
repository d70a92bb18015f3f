// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "cfb/sorbent/Sorbents.H"

#include "cfb/boilerInput.H"
#include "cfb/gas/GasSpecies.H"

namespace Foam::fireside
{

namespace lime = physics::lime;

Sorbents::Sorbents(const Grid& grid, const HotLoop& loop, const Input& boiler,
                   const dictionary& dispersion, Bed& bed, std::size_t sizes)
    : grid_(grid),
      loop_(loop),
      dispersion_(dispersion, 0.2, 0.5),
      massGain(grid.V.size(), Zero)
{
    forEachIn(
        boiler, "sorbents",
        [&](const word& name, const dictionary& dict)
        {
            all.push_back({SorbentFeed(name, grid, dict, bed, sizes), {}});
            auto& [feed, own] = all.back();
            for (std::size_t i = 0; i < sizes; ++i)
            {
                own.emplace_back(grid, feed, i);
            }
            for (int c = 0; c < lime::compounds; ++c)
            {
                fed[c] += bed.feeds.back().flow * feed.calcium * feed.shares[c];
            }
        });
    if (!all.empty())
    {
        // A positive p_eq - p_CO2 makes the sorbent start out calcined.
        drive_.reset(grid.newField("calcinationDrive", dimless, 0.1, true));
        stocks.setSize(grid.V.size());
    }
}

SorbentSize::Supply Sorbents::supply(const Bed& bed, const Sorbent& sorbent,
                                     std::size_t size) const
{
    const SorbentFeed& feed = sorbent.feed;
    const auto& material = bed.inventory.materials[feed.material];
    scalarField fresh(grid_.V.size(), Zero);
    bed.feeds[feed.material].place.add(fresh, material.feed[size]);
    SorbentSize::Supply result{fresh,
                               scalarField(feed.shares[lime::CaCO3] * fresh),
                               scalarField(feed.shares[lime::CaSO4] * fresh)};
    for (std::size_t i = size + 1; i < sorbent.sizes.size(); ++i)
    {
        if (const scalar rate = material.comminution.rate(i, size); rate > 0)
        {
            sorbent.sizes[i].addTo(result, rate);
        }
    }
    return result;
}

scalar Sorbents::solve(Bed& bed, const GasSpecies& gas, const scalarField& T)
{
    if (all.empty())
    {
        return 0;
    }
    LimeFields constants;
    constants.fill(T);
    forAll(T, i)
    {
        const physics::LimeRates k = physics::limeConstants(
            T[i], (*drive_)[i], gas.concentrations(i, T[i]));
        for (int r = 0; r < lime::reactions; ++r)
        {
            constants[r][i] = k[r];
        }
    }

    const Compounds before = std::exchange(inAsh, {});
    for (std::size_t i = bed.inventory.entrainment.size(); i-- > 0;)
    {
        const Recirculation routes(grid_, loop_, bed, i);
        const scalarField shape(bed.shape(bed.inventory.entrainment[i]));
        for (Sorbent& sorbent : all)
        {
            const SorbentFeed& feed = sorbent.feed;
            auto& material = bed.inventory.materials[feed.material];
            SorbentSize& size = sorbent.sizes[i];
            size.solve(supply(bed, sorbent, i), shape,
                       material.comminution.loss(i), routes, dispersion_,
                       feed.dispersionFactors[i], constants);

            Compounds leaving{};
            scalar flow = 0;
            for (int c = 0; c < lime::compounds; ++c)
            {
                flow += leaving[c] = size.flyAsh[c] + size.bottomAsh[c];
                inAsh[c] += feed.calcium * leaving[c];
            }
            for (scalar& share : leaving)
            {
                share /= max(flow, VSMALL);
            }
            material.weight[i] = flow > 0 ? feed.weight(leaving) : 1;
        }
    }
    takeStock(constants, T);

    scalar change = 0;
    for (int c = 0; c < lime::compounds; ++c)
    {
        change = max(change, mag(inAsh[c] - before[c]));
    }
    return change / max(calciumIn(fed), VSMALL);
}

void Sorbents::takeStock(const LimeFields& constants, const scalarField& T)
{
    forAll(stocks, i)
    {
        physics::LimeRates amounts{};
        for (const auto& [feed, sizes] : all)
        {
            for (const SorbentSize& size : sizes)
            {
                const physics::LimeRates shares = size.reactants(i);
                for (int r = 0; r < lime::reactions; ++r)
                {
                    amounts[r] += feed.calcium * size.density[i] * shares[r];
                }
            }
        }
        physics::LimeStock& stock = stocks[i];
        stock.strengths = physics::limeCoefficients(T[i]);
        massGain[i] = 0;
        for (int r = 0; r < lime::reactions; ++r)
        {
            stock.strengths[r] *= amounts[r];
            massGain[i] -= grid_.V[i] * amounts[r] * constants[r][i]
                           * physics::massOf(lime::gases[r]);
        }
        stock.solved = stock.netCalcination((*drive_)[i]);
    }
}

scalarField Sorbents::rate(int reaction) const
{
    scalarField result(grid_.V.size(), Zero);
    forAll(stocks, i)
    {
        result[i] = stocks[i].rates[reaction];
    }
    return result;
}

scalarField Sorbents::gasGain() const
{
    scalarField gain(grid_.V.size(), Zero);
    for (int r = 0; r < lime::reactions; ++r)
    {
        gain += physics::massOf(lime::gases[r]) * grid_.V * rate(r);
    }
    return gain;
}

scalarField Sorbents::calcinationSlope(const scalarField& T,
                                       scalar within) const
{
    // This is a secant. A tangent just beside the calcination temperature would
    // miss the steep change on its other side.
    scalarField slope(T.size(), Zero);
    forAll(stocks, i)
    {
        const physics::LimeStock& stock = stocks[i];
        for (const scalar step : {-within, within})
        {
            const scalar drive =
                stock.driveAfter(step * lime::equilibriumSlope(T[i]));
            slope[i] =
                max(slope[i], grid_.V[i] / step
                                  * (stock.netCalcination(drive)
                                     - stock.netCalcination(stock.drive)));
        }
    }
    return slope;
}

void Sorbents::follow(const scalarField& before, const scalarField& after)
{
    forAll(stocks, i)
    {
        (*drive_)[i] =
            stocks[i].driveAfter(lime::equilibriumPressure(after[i])
                                 - lime::equilibriumPressure(before[i]));
    }
    if (drive_)
    {
        drive_->correctBoundaryConditions();
    }
}

scalarField Sorbents::density(int compound) const
{
    scalarField moles(grid_.V.size(), Zero);
    for (const auto& [feed, sizes] : all)
    {
        for (const SorbentSize& size : sizes)
        {
            forAll(moles, i)
            {
                moles[i] +=
                    feed.calcium * size.density[i] * size.shares(i)[compound];
            }
        }
    }
    return scalarField(lime::molarMass(compound) * moles);
}

physics::Elements Sorbents::atomsGained() const
{
    physics::Elements atoms{};
    for (int c = 0; c < lime::compounds; ++c)
    {
        physics::addTo(atoms, inAsh[c] - fed[c], lime::atoms[c]);
    }
    return atoms;
}

scalar Sorbents::heatReleased() const
{
    scalar heat = physics::productsEnthalpy(atomsGained());
    for (int c = 0; c < lime::compounds; ++c)
    {
        heat -= (inAsh[c] - fed[c]) * lime::formation[c];
    }
    return heat;
}

} // namespace Foam::fireside
