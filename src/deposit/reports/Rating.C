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
scalar mixedTemperature(const compressible::turbulenceModel& gas,
                        const fvPatch& patch, const vector& flow)
{
    // The wall's own cells count, even if the wall faces the flow.
    scalarField ends(patch.patch().localPoints() & flow);
    ends.append(scalarField(patch.Cn() & flow));
    const scalar margin = 1e-9 * gas.mesh().bounds().mag();
    const scalar from = gMin(ends) - margin;
    const scalar to = gMax(ends) + margin;

    const fvMesh& mesh = gas.mesh();
    const volScalarField& T = gas.transport().T();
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

Rating::Rating(const WallSurface& surface, const Layer& layer,
               const Shape& shape, const HeatMeter& heat,
               const Coolants& coolants, const vector& flow)
    : surface_(surface),
      footing_(shape.footing()),
      heat_(heat),
      coolants_(coolants),
      T_(gasThermo(surface.mesh(), dictionary::null).T()),
      resistance_(surface.gather(layer.resistance())),
      metalTemperature_(metalTemperatures(surface, footing_, layer, T_)),
      gasTemperatures_(surface.mesh().boundary().size(), Zero)
{
    const auto& gas = gasTurbulence(surface.mesh(), dictionary::null);
    if (gasInflow(gas.alphaRhoPhi()) == 0)
    {
        return;
    }
    for (const label patchi : surface.patches())
    {
        gasTemperatures_[patchi] =
            mixedTemperature(gas, surface.mesh().boundary()[patchi], flow);
    }
}

scalar Rating::cleanArea(const labelList& patches) const
{
    return sum(scalarField(footing_.patchAreas, patches));
}

scalar Rating::foulingFactor(const labelList& patches) const
{
    // The mean fall in temperature across the deposit, over the mean flux on
    // the clean area. Where no heat passes, the flux is taken as even.
    const scalarField areas(surface_.areas());
    const scalarField flux(heat_.realDuty(patches) == 0
                               ? scalarField(areas.size(), 1)
                               : scalarField(mag(heat_.flux())));
    scalarField sums(3, Zero);
    for (const label patchi : patches)
    {
        for (const label i : surface_.slice(patchi))
        {
            sums[0] += areas[i];
            sums[1] += areas[i] * flux[i];
            sums[2] += areas[i] * flux[i] * resistance_[i];
        }
    }
    sumOverRanks(sums);
    return cleanArea(patches) * sums[2] / max(sums[0] * sums[1], VSMALL);
}

std::optional<scalar> Rating::gasTemperature(const labelList& patches) const
{
    const scalarField areas(footing_.patchAreas, patches);
    const scalarField own(gasTemperatures_, patches);
    const bool isKnown = sum(areas) > 0 && sum(areas * neg0(own)) == 0;
    return isKnown ? std::optional(sum(areas * own) / sum(areas))
                   : std::nullopt;
}

std::optional<Rating::Inside> Rating::inside(const labelList& patches) const
{
    const scalarField areas(surface_.areas() * footing_.areaShares);
    scalarField sums(3, Zero);
    scalar hottest = 0;
    for (const label patchi : patches)
    {
        const auto* wall = DepositTemperature::on(T_, patchi);
        if (!wall)
        {
            return std::nullopt;
        }
        const labelRange faces = surface_.slice(patchi);
        forAll(*wall, i)
        {
            sums[0] += areas[faces[i]];
            sums[1] += areas[faces[i]] * wall->coolantTemperature()[i];
            sums[2] += areas[faces[i]] * metalTemperature_[faces[i]];
            hottest = max(hottest, metalTemperature_[faces[i]]);
        }
    }
    sumOverRanks(sums);
    if (sums[0] == 0)
    {
        return std::nullopt;
    }
    return Inside{sums[1] / sums[0], sums[2] / sums[0],
                  returnReduce(hottest, maxOp<scalar>())};
}

std::string Rating::headings()
{
    return "foulingFactor,overallCoefficient,cleanArea,meanGasTemperature,"
           "meanMetalTemperature,maxMetalTemperature,coolantOutletTemperature";
}

CsvFile::Cells Rating::cells(const labelList& patches) const
{
    const std::optional<scalar> gas = gasTemperature(patches);
    const std::optional<Inside> within = inside(patches);
    const scalar duty = heat_.realDuty(patches);
    std::optional<scalar> overall, metal, hottestMetal;
    if (within)
    {
        metal = within->metal;
        hottestMetal = within->hottestMetal;
    }
    if (within && gas && duty * (*gas - within->coolant) > 0)
    {
        overall = duty / (cleanArea(patches) * (*gas - within->coolant));
    }
    return {foulingFactor(patches),
            overall,
            cleanArea(patches),
            gas,
            metal,
            hottestMetal,
            coolants_.outletTemperature(patches, heat_)};
}

} // namespace Foam::fireside
