// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "cfb/sorbent/SorbentSize.H"

#include "common/numerics/scratchFields.H"

namespace Foam::fireside
{

using namespace physics::lime;

//- How the particles carry a share of their calcium
class SorbentSize::Transport
{
    const Grid& grid_;
    const Recirculation& routes_;
    const scalarField& density_;
    const scalar breaking_;
    const scalarField inflow_;
    const Links links_;

public:
    Transport(const Grid& grid, const Recirculation& routes,
              const scalarField& density, scalar breaking,
              const scalarField& inflow, Links links)
        : grid_(grid),
          routes_(routes),
          density_(density),
          breaking_(breaking),
          inflow_(inflow),
          links_(std::move(links))
    {
    }

    //- From this size, for good [kg/s]
    scalar lost(const scalarField& share) const
    {
        const scalarField carried(density_ * share);
        return routes_.of(carried).lost()
               + breaking_ * gSumProd(grid_.V, carried);
    }

    //- The change in a share, where each cell gains so much from the supply and
    //  the reactions [kg/s], and that falls with the share by this slope
    scalarField step(const scalarField& share, const scalarField& gain,
                     const scalarField& slope) const
    {
        volScalarField change(cellField(grid_.mesh, "change"));
        grid_.solve(
            change, links_,
            scalarField(grid_.entering(links_) + inflow_ + slope),
            scalarField(gain + grid_.surplus(links_, share) - inflow_ * share
                        + routes_.of(scalarField(density_ * share)).returned),
            "solver GAMG; smoother symGaussSeidel; tolerance 1e-12; "
            "relTol 0.05; maxIter 4;");
        return change.primitiveField();
    }
};

SorbentSize::SorbentSize(const Grid& grid, const SorbentFeed& feed,
                         std::size_t size)
    : grid_(grid),
      flow_(grid),
      carbonated_(
          grid.newField("carbonated_" + feed.name + '_' + name(label(size + 1)),
                        dimless, 0, true)),
      sulphated_(
          grid.newField("sulphated_" + feed.name + '_' + name(label(size + 1)),
                        dimless, 0.3 * (1 - feed.shares[CaS]), true)),
      corrections_(feed.corrections[size]),
      active_(1 - feed.shares[CaS]),
      density(grid.V.size(), Zero)
{
}

Compounds SorbentSize::shares(label celli) const
{
    const scalar carbonate = (*carbonated_)[celli];
    const scalar sulphate = (*sulphated_)[celli];
    return {carbonate, max(active_ - carbonate - sulphate, scalar(0)), sulphate,
            1 - active_};
}

physics::LimeRates SorbentSize::reactants(label celli) const
{
    const Compounds own = shares(celli);
    physics::LimeRates result = corrections_;
    for (int r = 0; r < reactions; ++r)
    {
        result[r] *= own[paths[r].first];
    }
    result[sulphation] *= exp(-blocking * own[CaSO4]);
    return result;
}

void SorbentSize::addTo(Supply& supply, scalar rate) const
{
    const scalarField flow(rate * grid_.V * density);
    supply.all += flow;
    supply.carbonated += flow * carbonated_->primitiveField();
    supply.sulphated += flow * sulphated_->primitiveField();
}

void SorbentSize::solveSulphate(const Transport& transport,
                                const scalarField& supply,
                                const LimeFields& constants)
{
    // What is not sulphate keeps its split into carbonate and oxide.
    scalarField& X = sulphated_->primitiveFieldRef();
    const scalarField split(
        min(carbonated_->primitiveField() / max(active_ - X, SMALL), 1.0));
    scalarField gain(X.size());
    scalarField slope(X.size());
    const auto linearise = [&]
    {
        forAll(X, i)
        {
            const auto k = [&](Reaction r) {
                return grid_.V[i] * density[i] * corrections_[r]
                       * constants[r][i];
            };
            const scalar rest = active_ - X[i];
            const scalar ofOxide =
                k(sulphation) * (1 - split[i]) * exp(-blocking * X[i]);
            const scalar taking = ofOxide + k(directSulphation) * split[i];
            gain[i] = supply[i] + taking * rest - k(desulphation) * X[i];
            slope[i] = taking + blocking * ofOxide * rest + k(desulphation);
        }
    };
    const auto change = [&](const auto& step)
    { X = min(max(X + step, scalar(0)), active_); };

    linearise();
    change(transport.step(X, gain, slope));

    // A particle circulates hundreds of times, so the mean conversion would
    // converge slowly. The overall balance sets it instead.
    const scalar throughput = transport.lost(scalarField(X.size(), 1));
    scalar rise = 1;
    for (int i = 0; i < 10 && mag(rise) > 1e-5; ++i)
    {
        linearise();
        rise = (gSum(gain) - transport.lost(X)) / (gSum(slope) + throughput);
        change(rise);
    }
    carbonated_->primitiveFieldRef() = split * (active_ - X);
}

void SorbentSize::solveCarbonate(const Transport& transport,
                                 const scalarField& supply,
                                 const LimeFields& constants)
{
    scalarField& X = carbonated_->primitiveFieldRef();
    const scalarField rest(active_ - sulphated_->primitiveField());
    const scalarField mass(grid_.V * density);
    const auto k = [&](Reaction r)
    { return scalarField(corrections_[r] * mass * constants[r]); };
    const scalarField source(supply + k(carbonation) * rest);
    const scalarField slope(k(calcination) + k(carbonation)
                            + k(directSulphation));
    const auto change = [&](const scalarField& step)
    { X = min(max(X + step, scalar(0)), rest); };

    change(transport.step(X, scalarField(source - slope * X), slope));

    // The overall balance scales the scarcer of the carbonate and the oxide.
    const bool isCalcined = 2 * gSumProd(mass, X) < gSumProd(mass, rest);
    const scalarField scarce((isCalcined ? X : scalarField(rest - X)) + 1e-14);
    change(scalarField(scarce * (gSum(source - slope * X) - transport.lost(X))
                       / (gSumProd(slope, scarce) + transport.lost(scarce))));
}

void SorbentSize::solve(const Supply& supply, const scalarField& shape,
                        scalar breaking, const Recirculation& routes,
                        const Dispersion& dispersion, scalar dispersionFactor,
                        const LimeFields& constants)
{
    const scalar fed = gSum(supply.all);
    if (fed <= 0)
    {
        return;
    }
    const Recirculation::Flows ofOne = routes.of(shape);
    const scalar mass = fed / (ofOne.lost() + breaking);
    density = mass * shape;

    const scalarField inflow(supply.all + mass * ofOne.returned);
    const Transport transport(
        grid_, routes, density, breaking, inflow,
        Links(flow_.solve(scalarField(
                  inflow - (routes.suction + breaking * grid_.V) * density)),
              scalarField(dispersionFactor
                          * grid_.conductance(density, dispersion))));
    solveSulphate(transport, supply.sulphated, constants);
    solveCarbonate(transport, supply.carbonated, constants);
    carbonated_->correctBoundaryConditions();
    sulphated_->correctBoundaryConditions();

    scalarField carried(density.size());
    for (int c = 0; c < compounds; ++c)
    {
        forAll(carried, i)
        {
            carried[i] = density[i] * shares(i)[c];
        }
        const Recirculation::Flows flows = routes.of(carried);
        flyAsh[c] = flows.flyAsh;
        bottomAsh[c] = flows.bottomAsh;
    }
}

} // namespace Foam::fireside
