// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/reports/Rating.H"

#include "common/numerics/ranks.H"
#include "deposit/heat/DepositTemperature.H"
#include "deposit/heat/underDeposit.H"

namespace Foam::fireside
{

namespace
{

//- Weighted by the flow of mass, in the slab that holds the patch. 0 if much of
//  the gas there goes the other way, as in a boiler's two passes.
scalar mixedTemperature(const Gas& gas, const fvPatch& patch,
                        const vector& flow)
{
    // The wall's own cells count, even if the wall faces the flow.
    scalarField ends(patch.patch().localPoints() & flow);
    ends.append(scalarField(patch.Cn() & flow));
    const scalar margin = 1e-9 * gas.mesh().bounds().mag();
    const scalar from = gMin(ends) - margin;
    const scalar to = gMax(ends) + margin;

    const fvMesh& mesh = gas.mesh();
    const volScalarField& T = gas.thermo().T();
    scalarField sums(3, Zero);
    forAll(T, i)
    {
        const scalar along = mesh.cellCentres()[i] & flow;
        if (along >= from && along <= to)
        {
            const scalar weight =
                gas.rho()[i] * (gas.U()[i] & flow) * mesh.V()[i];
            sums[0] += weight;
            sums[1] += weight * T[i];
            sums[2] += gas.rho()[i] * mag(gas.U()[i] & flow) * mesh.V()[i];
        }
    }
    sumOverRanks(sums);
    return mag(sums[0]) > 0.5 * sums[2] ? sums[1] / sums[0] : 0;
}

} // namespace

Rating::Rating(const AllSites& sites, const Layer& layer, const Banks& banks,
               const Shape& shape, const HeatMeter& heat,
               const Coolants& coolants, const vector& flow)
    : sites_(sites),
      footing_(shape.footing()),
      heat_(heat),
      coolants_(coolants),
      gasTemperatures_(sites.mesh().boundary().size(), Zero)
{
    addWalls(layer, flow);
    addBanks(banks);
}

void Rating::addWalls(const Layer& layer, const vector& flow)
{
    const WallSurface& walls = sites_.walls;
    const Gas gas(walls.mesh());
    const volScalarField& T = gas.thermo().T();
    resistance_ = walls.gather(layer.resistance());
    cleanAreas_ = walls.areas() * footing_.areaShares;
    surface_ = walls.gather(T);
    metal_ = metalTemperatures(walls, footing_, layer, T);

    const bool flows = gasInflow(gas.phi()) > 0;
    for (const label patchi : walls.patches())
    {
        const fvPatch& patch = walls.mesh().boundary()[patchi];
        const scalarField unknown(patch.size(), Zero);
        const auto* wall = DepositTemperature::on(T, patchi);
        gasTemperatures_[patchi] =
            flows ? mixedTemperature(gas, patch, flow) : 0;
        gas_.append(scalarField(patch.size(), gasTemperatures_[patchi]));
        coolant_.append(wall && !wall->isConjugate()
                            ? wall->coolantTemperature()
                            : unknown);
        if (!wall)
        {
            SubList<scalar>(metal_, patch.size(), walls.slice(patchi).start()) =
                unknown;
        }
    }
}

void Rating::addBanks(const Banks& banks)
{
    const Gas gas(sites_.mesh());
    const auto now = banks.exchanges(gas);
    resistance_.append(banks.resistance());
    cleanAreas_.append(sites_.banks.areas());
    surface_.append(Banks::each(now, &Banks::Exchange::surfaceTemperature));
    metal_.append(Banks::each(now, &Banks::Exchange::metalTemperature));
    coolant_.append(banks.coolantTemperature());
    gas_.append(sites_.banks.gather(gas.thermo().T()));
}

scalar Rating::cleanArea(const Surfaces& some) const
{
    return sum(scalarField(footing_.patchAreas, some.patches))
           + gSum(scalarField(cleanAreas_, sites_.indices({{}, some.banks})));
}

scalar Rating::foulingFactor(const Surfaces& some) const
{
    // The mean fall in temperature across the deposit, over the mean flux on
    // the clean area. Where no heat passes, the flux is taken as even.
    const scalarField areas(sites_.areas());
    const scalarField flux(heat_.realDuty(some) == 0
                               ? scalarField(areas.size(), 1)
                               : scalarField(mag(heat_.siteFlux())));
    scalarField sums(3, Zero);
    for (const label i : sites_.indices(some))
    {
        sums[0] += areas[i];
        sums[1] += areas[i] * flux[i];
        sums[2] += areas[i] * flux[i] * resistance_[i];
    }
    sumOverRanks(sums);
    return cleanArea(some) * sums[2] / max(sums[0] * sums[1], VSMALL);
}

std::optional<scalar> Rating::mean(const scalarField& temperatures,
                                   const Surfaces& some) const
{
    scalarField sums(3, Zero);
    for (const label i : sites_.indices(some))
    {
        sums[0] += cleanAreas_[i];
        sums[1] += cleanAreas_[i] * temperatures[i];
        sums[2] += neg0(temperatures[i]);
    }
    sumOverRanks(sums);
    return sums[0] > 0 && sums[2] == 0 ? std::optional(sums[1] / sums[0])
                                       : std::nullopt;
}

std::string Rating::headings()
{
    return "foulingFactor,overallCoefficient,cleanArea,meanGasTemperature,"
           "meanMetalTemperature,maxMetalTemperature,coolantOutletTemperature";
}

CsvFile::Cells Rating::cells(const Surfaces& some) const
{
    const std::optional<scalar> gas = mean(gas_, some);
    const std::optional<scalar> coolant = mean(coolant_, some);
    const std::optional<scalar> metal = mean(metal_, some);
    const scalar duty = heat_.realDuty(some);
    const scalar area = cleanArea(some);
    std::optional<scalar> overall, hottestMetal;
    if (metal)
    {
        hottestMetal = gMax(scalarField(metal_, sites_.indices(some)));
    }
    if (coolant && gas && duty * (*gas - *coolant) > 0)
    {
        overall = duty / (area * (*gas - *coolant));
    }
    return {foulingFactor(some),
            overall,
            area,
            gas,
            metal,
            hottestMetal,
            coolants_.outletTemperature(some, heat_)};
}

} // namespace Foam::fireside
