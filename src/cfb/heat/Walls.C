// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "cfb/heat/Walls.H"

#include "cfb/boilerInput.H"
#include "common/numerics/ranks.H"
#include "physics/deposit/surfaceBalance.H"

#include <interpolateXY.H>

namespace Foam::fireside
{

Walls::Walls(const Grid& grid, const Input& boiler)
    : grid_(grid),
      layerTemperature_(
          grid.newField("wallLayerTemperature", dimTemperature, 0)),
      flux_(std::make_unique<volScalarField>(
          IOobject("wallHeatFlux", grid.mesh.time().timeName(), grid.mesh,
                   IOobject::NO_READ, IOobject::AUTO_WRITE),
          grid.mesh, dimensionedScalar(dimPower / dimArea, Zero)))
{
    const dictionary entries = boiler.optionalDict("heatTransfer");
    const Input input(entries,
                      {"emissivity", "convection", "layerCoefficient"});
    emissivity_ = input.number("emissivity", range::fraction, 0.5);
    convection_ = input.number("convection", range::nonNegative, 15);
    layerCoefficient_ =
        input.number("layerCoefficient", range::nonNegative, 12);

    labelHashSet patches;
    forEachIn(boiler, "walls",
              [&](const word& name, const dictionary& dict)
              {
                  addSurface(
                      Input(dict, {"patches", "coolantTemperature", "heights",
                                   "thickness", "conductivity", "refractory"}),
                      patches);
                  names.append(name);
              });
}

void Walls::addSurface(const Input& input, labelHashSet& patches)
{
    const scalarField heights(input.has("heights")
                                  ? risingHeights(input, "heights")
                                  : scalarList(1, Zero));
    const scalarField coolant(
        oneOrEach(input, "coolantTemperature", kelvin, heights.size()));
    const scalar metal = input.number("thickness", range::nonNegative, 0.006)
                         / input.number("conductivity", range::positive, 40);
    scalar lining = 0;
    scalar liningTop = 0;
    if (input.has("refractory"))
    {
        const Input refractory(input.subDict("refractory"),
                               {"thickness", "conductivity", "upTo"});
        lining = refractory.number("thickness", range::nonNegative)
                 / refractory.number("conductivity", range::positive);
        liningTop =
            refractory.number("upTo", range::positive, 2 * grid_.height);
    }

    const fvMesh& mesh = grid_.mesh;
    for (const label patchi : input.walls("patches", mesh))
    {
        const fvPatch& patch = mesh.boundary()[patchi];
        if (!patches.insert(patchi))
        {
            input.refuse(
                "patches",
                "has " + patch.name()
                    + ", which is already in another entry of 'walls'");
        }
        forAll(patch, i)
        {
            // The lining's edge may cross a face.
            const boundBox box(mesh.points(), mesh.faces()[patch.start() + i],
                               false);
            const scalar lined =
                std::clamp<scalar>((grid_.floor + liningTop - box.min().z())
                                       / (box.span().z() + 1e-9),
                                   0, 1);
            const scalar T = interpolateXY(patch.Cf()[i].z() - grid_.floor,
                                           heights, coolant);
            for (const auto& [share, resistance] :
                 {std::pair(lined, metal + lining),
                  std::pair(1 - lined, metal)})
            {
                if (share > 0)
                {
                    faces_.push_back({names.size(), patchi, i,
                                      patch.faceCells()[i],
                                      share * patch.magSf()[i], T, resistance,
                                      WallLayer::isUpright(patch.Sf()[i]), T});
                }
            }
        }
    }
}

void Walls::update(const WallLayer& layer, scalar Cp, const scalarField& T)
{
    // With the surface's temperature eliminated, the layer's loss is linear in
    // its own.
    List<Pair<scalar>> alphas(label(faces_.size()));
    scalarField cooling(T.size(), Zero);
    scalarField sink(cooling);
    forAll(alphas, i)
    {
        const Face& face = faces_[i];
        const scalar hot = T[face.cell];
        const scalar direct = convection_
                              + emissivity_ * physics::stefanBoltzmann
                                    * (sqr(hot) + sqr(face.T)) * (hot + face.T);
        const scalar dense =
            face.upright ? layerCoefficient_ * sqrt(layer.density[face.cell])
                         : 0;
        alphas[i] = {direct, dense};
        const scalar weight =
            face.area * dense / Cp / (1 + face.resistance * (direct + dense));
        cooling[face.cell] += weight * (1 + face.resistance * direct);
        sink[face.cell] +=
            weight * (face.coolant + face.resistance * direct * hot);
    }
    sink /= max(cooling, VSMALL);
    layerTemperature_->primitiveFieldRef() =
        layer.temperature(T, cooling, sink);
    layerTemperature_->correctBoundaryConditions();

    duties = scalarField(names.size(), Zero);
    loss = scalarField(T.size(), Zero);
    slope = loss;
    conductance = 0;
    auto& fluxes = flux_->boundaryFieldRef();
    fluxes = 0;
    forAll(alphas, i)
    {
        Face& face = faces_[i];
        const scalar direct = alphas[i].first();
        const scalar dense = alphas[i].second();
        const scalar inSeries = 1 / (1 + face.resistance * (direct + dense));
        const scalar flux =
            inSeries
            * (direct * (T[face.cell] - face.coolant)
               + dense * (layerTemperature()[face.cell] - face.coolant));
        face.T = face.coolant + face.resistance * flux;
        duties[face.surface] += face.area * flux;
        fluxes[face.patch][face.face] +=
            face.area * flux / fluxes[face.patch].patch().magSf()[face.face];
        loss[face.cell] += face.area * direct * (T[face.cell] - face.T);

        // The radiative flux's derivative in T is about twice its heat transfer
        // coefficient.
        slope[face.cell] += face.area * inSeries * 2 * direct;
        conductance += face.area * inSeries * (2 * direct + dense);
    }
    sumOverRanks(duties);
    reduce(conductance, sumOp<scalar>());
}

} // namespace Foam::fireside
