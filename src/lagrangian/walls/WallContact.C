// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "lagrangian/walls/WallContact.H"

#include "physics/numerics/keyedRandom.H"

namespace Foam::fireside
{

WallContact::WallContact(const fvMesh& mesh, const word& cloud,
                         const dictionary& models, const Ashes& ashes)
    : mesh_(mesh),
      deposit_(Deposit::New(mesh)),
      input_(Input(models).subDict("depositionCoeffs"),
             {"patches", "sticking", "restitution", "tangentialRestitution",
              "interception", "minAshFraction", "sizeEdges", "seed",
              "writeToFile", "abrasiveness"}),
      T_(gasThermo(mesh, models).T()),
      patches_(readPatches()),
      sticking_(StickingLaw::New(input_.subDict("sticking"), ashes)),
      ash_(ashes.usual() ? ashes.usual() : sticking_->ash()),
      bounce_(input_),
      minAshFraction_(input_.number("minAshFraction", range::belowOne, 0)),
      abrasiveness_(input_.has("abrasiveness") || deposit_.wear().erodes()
                        ? input_.number("abrasiveness", range::nonNegative, 1)
                        : 1),
      seed_(input_.count("seed", {0}, 0)),
      interception_(input_.flag("interception", false)),
      account_(deposit_, cloud, input_, ash_)
{
}

labelList WallContact::readPatches() const
{
    const labelList& fouling = deposit_.surface().patches();
    labelList patches =
        input_.has("patches") ? input_.walls("patches", mesh_) : fouling;
    for (const label patchi : patches)
    {
        if (!fouling.found(patchi))
        {
            input_.refuse("patches",
                          "has '" + mesh_.boundary()[patchi].name()
                              + "', which is not among the deposit's patches"
                                " in constant/firesideProperties");
        }
    }
    return patches;
}

bool WallContact::sticks(const Particle& p, const FeedCells& wall,
                         scalar speed) const
{
    // A parcel has one draw for each patch. With one for each hit, a parcel
    // that is pushed back to the wall would try until it stuck.
    physics::KeyedRandom random{p.origProc, p.origId, wall.patch, seed_, 0};
    const auto atWall = [&](const volScalarField& field)
    { return field.boundaryField()[wall.patch][wall.face]; };
    return random.uniform() < sticking_->boundedProbability(
               {p.diameter, p.density, p.temperature, speed, atWall(T_),
                atWall(deposit_.layer().thickness()),
                deposit_.melting().at(wall.patch, wall.face)});
}

scalar WallContact::wear(const Particle& p, scalar speed,
                         scalar steepness) const
{
    const scalar solid =
        ash_ ? 1 - ash_->curve().liquidFraction(p.temperature) : 1;
    return abrasiveness_ * solid * p.ashFraction * p.count
           * physics::sphereMass(p.diameter, p.density)
           * deposit_.wear().ratio(
               {speed, std::asin(min(steepness, scalar(1))), p.diameter});
}

void WallContact::refuseMinAshFraction() const
{
    if (minAshFraction_ > 0)
    {
        input_.refuse("minAshFraction",
                      "is above 0, but the cloud has no solid named ash");
    }
}

bool WallContact::hit(const Particle& p, const FeedCells& wall)
{
    const vector relative = p.velocity - wall.velocity;
    const scalar speed = relative & wall.normal;
    const scalar approach = max(speed, scalar(0));
    const scalar mass = physics::sphereMass(p.diameter, p.density);
    const bool fouls =
        patches_.found(wall.patch) && p.ashFraction >= minAshFraction_;
    const bool stays = fouls && sticks(p, wall, approach);

    account_.hit(wall.patch, wall.face,
                 {p.count * mass, p.diameter, mag(relative), approach,
                  p.temperature,
                  ash_ ? ash_->curve().liquidFraction(p.temperature) : 0},
                 stays);
    if (stays)
    {
        return false;
    }

    if (account_.countsWear() && approach > 0)
    {
        account_.wear(wall.patch, wall.face,
                      wear(p, mag(relative), approach / mag(relative))
                          / mesh_.boundary()[wall.patch].magSf()[wall.face]);
    }

    const scalar rebound = bounce_.restitution * mag(speed) * mass
                           * physics::mobility(p.diameter, p.gasViscosity, 1);
    if (fouls && rebound <= 10 * p.diameter)
    {
        account_.remove(Ledger::shed, p.count * mass);
        return false;
    }
    p.velocity = wall.velocity + bounce_.after(relative, wall.normal);
    return true;
}

scalar WallContact::crossBank(const Particle& p, label celli, scalar gasDensity,
                              scalar time)
{
    const BankCells& cells = deposit_.banks().cells();
    const label site = cells.siteOf(celli);
    const scalar mass = physics::sphereMass(p.diameter, p.density);
    const RowImpaction row =
        rowImpaction(cells, site, banks_[site].tubes, p.velocity,
                     mass * physics::mobility(p.diameter, p.gasViscosity, 1),
                     p.diameter * gasDensity / p.gasViscosity);
    if (row.chance == 0)
    {
        return 0;
    }

    // Over the width that is hit, from head-on to grazing
    constexpr int strips = 4;
    scalar sticks = 0, worn = 0;
    for (int k = 0; k < strips; ++k)
    {
        const scalar steepness = std::sqrt(1 - sqr((k + 0.5) / strips));
        const scalar chance =
            p.ashFraction < minAshFraction_
                ? 0
                : sticking_->boundedProbability(
                    {p.diameter, p.density, p.temperature,
                     row.impactSpeed * steepness,
                     banks_[site].surfaceTemperature, bankDepths_[site],
                     deposit_.melting().inBank(site)});
        sticks += chance / strips;
        if (account_.countsWear())
        {
            worn += (1 - chance) * wear(p, row.impactSpeed, steepness) / strips;
        }
    }
    if (account_.countsWear())
    {
        account_.wearInBank(celli, worn * row.chance * row.rowsPerSecond * time
                                       / bankAreas_[site]);
    }
    const scalar share = -std::expm1(std::log1p(-row.chance * sticks)
                                     * row.rowsPerSecond * time);
    account_.stickInBank(celli, bankAreas_[site], share * p.count * mass);
    return share;
}

void WallContact::findWalls()
{
    banks_ = deposit_.banks().exchanges(Gas(mesh_));
    bankAreas_ = deposit_.banks().cells().areas();
    bankDepths_ = deposit_.banks().thickness();
    if (!interception_)
    {
        return;
    }
    DynamicList<label> faces;
    boundBox bounds(boundBox::invertedBox);
    for (const label patchi : patches_)
    {
        const polyPatch& patch = mesh_.boundaryMesh()[patchi];
        faces.append(identity(patch.size(), patch.start()));
        bounds.add(mesh_.points(), patch.meshPoints());
    }
    if (!faces.empty())
    {
        // Unevenly, so that no face of a regular mesh lies on a branch's side
        const vector margin = 1e-3 * bounds.mag() * vector(1, 1.1, 1.3);
        constexpr label levels = 10;
        constexpr scalar leafSize = 10;
        constexpr scalar duplicity = 3;
        faces_.emplace(
            treeDataFace(false, mesh_, faces),
            treeBoundBox(bounds.min() - margin, bounds.max() + 1.7 * margin),
            levels, leafSize, duplicity);
    }
}

std::optional<WallContact::FeedCells> WallContact::touched(const point& centre,
                                                           scalar radius) const
{
    if (!faces_->findNearest(centre, sqr(radius)).hit())
    {
        return std::nullopt;
    }

    // A baffle has two faces in one place, of which one looks at the particle.
    std::optional<FeedCells> nearest;
    const vector reach = vector::uniform(radius);
    for (const label i : faces_->findBox({centre - reach, centre + reach}))
    {
        const label facei = faces_->shapes().faceLabels()[i];
        const vector towards =
            mesh_.faces()[facei].nearestPoint(centre, mesh_.points()).rawPoint()
            - centre;
        if ((towards & mesh_.faceAreas()[facei]) > 0 && mag(towards) <= radius)
        {
            radius = mag(towards);
            const label patchi = mesh_.boundaryMesh().whichPatch(facei);
            nearest = {patchi, mesh_.boundaryMesh()[patchi].whichFace(facei),
                       towards / radius, Zero};
        }
    }
    return nearest;
}

} // namespace Foam::fireside
