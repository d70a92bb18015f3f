// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/conjugate/ConjugateWalls.H"

#include "common/output/runSummary.H"
#include "deposit/heat/DepositTemperature.H"

#include <StringStream.H>
#include <mappedPatchBase.H>

namespace Foam::fireside
{

namespace
{

const fvPatchScalarField& temperatureOn(const fvPatch& patch)
{
    const fvMesh& region = patch.boundaryMesh().mesh();
    return region.lookupObject<basicThermo>(basicThermo::dictName)
        .T()
        .boundaryField()[patch.index()];
}

bool isStockCoupling(const fvPatchScalarField& T)
{
    return T.type() == "compressible::turbulentTemperatureCoupledBaffleMixed"
           || T.type() == "compressible::turbulentTemperatureRadCoupledMixed";
}

dictionary entriesOf(const fvPatchScalarField& T)
{
    OStringStream text;
    text.precision(17);
    T.write(text);
    dictionary entries(IStringStream(text.str())());
    entries.name() =
        T.internalField().objectPath() + ".boundaryField." + T.patch().name();
    return entries;
}

//- Refuse what our conditions would not do as the stock one does
void checkStockEntries(const dictionary& entries)
{
    const auto method =
        entries.getOrDefault<word>("kappaMethod", "fluidThermo");
    if (method != "solidThermo" && method != "fluidThermo")
    {
        Input(entries).refuse("kappaMethod",
                              "must be solidThermo or fluidThermo on a wall "
                              "that fouls");
    }
    if (entries.getOrDefault("useImplicit", false))
    {
        Input(entries).refuse("useImplicit",
                              "must be off on a wall that fouls");
    }
    for (const word key : {"thicknessLayer", "qs"})
    {
        if (entries.found(key))
        {
            Input(entries).refuse(key, "is not available on a wall that fouls");
        }
    }
}

//- The contact resistance of a stock condition. It can be read only once.
dictionary layersOf(const dictionary& entries)
{
    dictionary layers;
    for (const word key : {"thicknessLayers", "kappaLayers"})
    {
        if (const auto list = entries.getOrDefault(key, scalarList());
            !list.empty())
        {
            layers.add(key, list);
        }
    }
    return layers;
}

//- The value stays. Both conditions are mixed, so the energy's stays too.
void replaceCondition(const fvPatchScalarField& old, const word& type,
                      dictionary entries)
{
    entries.add("type", type);
    entries.add(entriesOf(old).lookupEntry("value", keyType::LITERAL));
    const fvPatch& patch = old.patch();
    auto& T =
        old.db().lookupObjectRef<volScalarField>(old.internalField().name());

    // Not boundaryFieldRef(), which would shift the field's old times
    const_cast<volScalarField::Boundary&>(T.boundaryField())
        .set(patch.index(), fvPatchScalarField::New(patch, T, entries).ptr());
}

//- The entries for the gas's side, from those of the two stock conditions
dictionary contactEntries(const fvPatchScalarField& gas,
                          const dictionary& behind)
{
    const dictionary own = entriesOf(gas);
    checkStockEntries(own);
    if (gas.db().foundObject<volScalarField>("qr")
        && own.getOrDefault<word>("qr", "none") == "none")
    {
        Caution() << "T's condition on '" << gas.patch().name()
                  << "' leaves out the gas's radiation. The deposit takes it "
                     "up all the same, so even the clean wall gets more heat "
                     "than it did without Fireside.";
    }
    const dictionary layers = layersOf(own);
    return layers.empty() ? layersOf(behind) : layers;
}

} // namespace

const fvPatch& patchBehind(const fvPatch& patch)
{
    const auto& map = refCast<const mappedPatchBase>(patch.patch());
    return refCast<const fvMesh>(map.sampleMesh())
        .boundary()[map.samplePolyPatch().index()];
}

scalarField wallConductivity(const fvPatch& patch)
{
    const fvMesh& region = patch.boundaryMesh().mesh();
    const auto* fluid = region.findObject<compressible::turbulenceModel>(
        turbulenceModel::propertiesName);
    return scalarField(
        fluid ? fluid->kappaEff(patch.index())
              : region.lookupObject<basicThermo>(basicThermo::dictName)
                    .kappa(patch.index()));
}

void ConjugateWalls::couple()
{
    const fvMesh& mesh = surface_.mesh();
    const volScalarField& T = gasThermo(mesh, dictionary::null).T();
    for (const label patchi : surface_.patches())
    {
        const auto* ours = DepositTemperature::on(T, patchi);
        const bool isStock = isStockCoupling(T.boundaryField()[patchi]);
        if (!isStock && !(ours && isA<mappedPatchBase>(ours->patch().patch())))
        {
            continue;
        }
        const fvPatch& patch = mesh.boundary()[patchi];
        const auto& map = refCast<const mappedPatchBase>(patch.patch());
        if (ours && !ours->isConjugate()
            && !(mesh.time().foundObject<fvMesh>(map.sampleRegion())
                 && isStockCoupling(temperatureOn(patchBehind(patch)))))
        {
            continue;
        }
        const fvPatch& behind = patchBehind(patch);
        const dictionary entries = entriesOf(temperatureOn(behind));
        const auto refuse = [&](const string& problem)
        {
            FatalIOErrorInFunction(entries)
                << "The wall '" << patch.name()
                << "' fouls, and is coupled to '" << behind.name() << "'. "
                << problem.c_str() << exit(FatalIOError);
        };
        if (ours && !ours->isConjugate())
        {
            refuse("So its depositTemperature must have no coolant: remove Ta, "
                   "tubeTemperature and h.");
        }
        if (behind.boundaryMesh().mesh().foundObject<volScalarField>(
                "depositMass")
            && (&behind.boundaryMesh().mesh() != &mesh
                || surface_.patches().found(behind.index())))
        {
            refuse("The gas on that side has a deposit too, and only one side "
                   "of a coupled wall can have one.");
        }
        if (isStock)
        {
            replaceCondition(
                T.boundaryField()[patchi], DepositTemperature::typeName,
                contactEntries(T.boundaryField()[patchi], entries));
        }
        if (isStockCoupling(temperatureOn(behind)))
        {
            checkStockEntries(entries);
            replaceCondition(temperatureOn(behind), "underDepositTemperature",
                             {});
        }
        if (temperatureOn(behind).type() != "underDepositTemperature")
        {
            refuse("T must be coupled there too, as underDepositTemperature or "
                   "by a stock coupled condition.");
        }
        if (pairs(patchi).widestGap() > 0.5)
        {
            refuse("The two do not lie on each other everywhere.");
        }
        Info << "Deposit: it lies between '" << patch.name() << "' and '"
             << behind.name() << "' of the region "
             << behind.boundaryMesh().mesh().name() << '.' << nl;
        update(patchi);
    }
}

const FacePairs& ConjugateWalls::pairs(label patchi)
{
    if (const auto known = pairs_.find(patchi); known != pairs_.end())
    {
        return known->second;
    }
    const fvPatch& patch = surface_.mesh().boundary()[patchi];
    return pairs_
        .try_emplace(patchi, patch.patch(), surface_.madePoints(),
                     patchBehind(patch).patch())
        .first->second;
}

void ConjugateWalls::update(label patchi)
{
    const fvMesh& mesh = surface_.mesh();
    const fvPatch& behind = patchBehind(mesh.boundary()[patchi]);
    const scalarField conductance(wallConductivity(behind)
                                  * behind.deltaCoeffs());
    const scalarField mean(pairs(patchi).underGas(conductance));
    const scalarField temperature(
        pairs(patchi).underGas(scalarField(
            conductance * temperatureOn(behind).patchInternalField()))
        / mean);
    const_cast<DepositTemperature*>(
        DepositTemperature::on(gasThermo(mesh, dictionary::null).T(), patchi))
        ->setSolid(temperature, mean);
}

ConjugateWalls::Heating ConjugateWalls::heating(label patchi)
{
    update(patchi);
    const auto [heat, slope] =
        DepositTemperature::on(gasThermo(surface_.mesh(), dictionary::null).T(),
                               patchi)
            ->passedOn();
    return {pairs(patchi).intoSolid(heat), pairs(patchi).intoSolid(slope)};
}

} // namespace Foam::fireside
