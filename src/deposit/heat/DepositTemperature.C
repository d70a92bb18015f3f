// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/heat/DepositTemperature.H"

#include "common/gas/wallHeat.H"
#include "deposit/Deposit.H"
#include "deposit/DepositHook.H"
#include "deposit/heat/radiationResponse.H"
#include "physics/deposit/surfaceBalance.H"

#include <addToRunTimeSelectionTable.H>

namespace Foam::fireside
{

makePatchTypeField(fvPatchScalarField, DepositTemperature);

namespace
{

//- The tube's temperature on a face that a utility has added to the patch.
//  redistributePar does so for a while, with the faces where it cuts the mesh.
constexpr scalar unmapped = 0;

scalarField mapped(const scalarField& old, const fvPatchFieldMapper& mapper)
{
    scalarField values(mapper.size(), unmapped);
    values.map(old, mapper);
    return values;
}

scalarField readTubeTemperature(const dictionary& dict, label size)
{
    const word key = "tubeTemperature";
    const string allowed =
        "must be a field from 250 to 5000, in K, such as 'uniform 578'";
    const Input input(dict, {"type", key, "value", "refValue", "refGradient",
                             "valueFraction", "source", "lastQr",
                             "lastQrTemperature", "temperatureFraction",
                             "patchType", "useImplicit", "libs"});
    scalarField standIn(size, 500);
    if (!input.has(key))
    {
        input.complain(key, "is missing. It " + allowed);
        return standIn;
    }
    const ITstream& given = input.tokens(key, "a field");
    const label start = given.size() == 2 && given[0] == word("uniform");
    const bool isEven = given.size() == start + 1 && given[start].isNumber();
    if (!isEven && (given.empty() || given[0] != word("nonuniform")))
    {
        input.complain(key, allowed);
        return standIn;
    }
    scalarField values = isEven ? scalarField(size, given[start].number())
                                : scalarField(key, dict, size);
    for (const scalar value : values)
    {
        if (!range::kelvin.contains(value)
            && !(value == unmapped && input.has("lastQr")))
        {
            input.complain(key, allowed);
            return standIn;
        }
    }
    return values;
}

scalarField readOr(const dictionary& dict, const word& key,
                   const scalarField& fallback)
{
    return dict.found(key) ? scalarField(key, dict, fallback.size()) : fallback;
}

} // namespace

DepositTemperature::DepositTemperature(const fvPatch& patch,
                                       const Internal& field)
    : mixedFvPatchScalarField(patch, field),
      tubeTemperature_(patch.size(), Zero),
      qr_(patch.size(), Zero),
      qrTemperature_(patch.size(), Zero),
      temperatureFraction_(patch.size(), 1)
{
    refValue() = Zero;
    refGrad() = Zero;
    valueFraction() = 1;
}

DepositTemperature::DepositTemperature(const fvPatch& patch,
                                       const Internal& field,
                                       const dictionary& dict)
    : DepositTemperature(patch, field)
{
    tubeTemperature_ = readTubeTemperature(dict, size());
    operator==(readOr(dict, "value", tubeTemperature_));
    refValue() = readOr(dict, "refValue", *this);
    valueFraction() = readOr(dict, "valueFraction", valueFraction());
    temperatureFraction_ = readOr(dict, "temperatureFraction", valueFraction());
    qr_ = readOr(dict, "lastQr", qr_);
    qrTemperature_ = readOr(dict, "lastQrTemperature", *this);

    // Utilities read this condition too, so only a run may make the deposit.
    DepositHook::attach(patch.boundaryMesh().mesh());
}

DepositTemperature::DepositTemperature(const DepositTemperature& other,
                                       const fvPatch& patch,
                                       const Internal& field,
                                       const fvPatchFieldMapper& mapper)
    : mixedFvPatchScalarField(other, patch, field, mapper),
      tubeTemperature_(mapped(other.tubeTemperature_, mapper)),
      qr_(mapped(other.qr_, mapper)),
      qrTemperature_(mapped(other.qrTemperature_, mapper)),
      temperatureFraction_(mapped(other.temperatureFraction_, mapper))
{
    clearUnmapped();
}

DepositTemperature::DepositTemperature(const DepositTemperature& other,
                                       const Internal& field)
    : mixedFvPatchScalarField(other, field),
      tubeTemperature_(other.tubeTemperature_),
      qr_(other.qr_),
      qrTemperature_(other.qrTemperature_),
      temperatureFraction_(other.temperatureFraction_)
{
}

void DepositTemperature::clearUnmapped()
{
    forAll(tubeTemperature_, i)
    {
        if (tubeTemperature_[i] == unmapped)
        {
            refValue()[i] = refGrad()[i] = valueFraction()[i] = 0;
        }
    }
}

void DepositTemperature::autoMap(const fvPatchFieldMapper& mapper)
{
    mixedFvPatchScalarField::autoMap(mapper);
    for (scalarField* field :
         {&tubeTemperature_, &qr_, &qrTemperature_, &temperatureFraction_})
    {
        *field = mapped(*field, mapper);
    }
    clearUnmapped();
}

void DepositTemperature::rmap(const fvPatchScalarField& part,
                              const labelList& faces)
{
    mixedFvPatchScalarField::rmap(part, faces);
    const auto& other = refCast<const DepositTemperature>(part);
    tubeTemperature_.rmap(other.tubeTemperature_, faces);
    qr_.rmap(other.qr_, faces);
    qrTemperature_.rmap(other.qrTemperature_, faces);
    temperatureFraction_.rmap(other.temperatureFraction_, faces);
}

void DepositTemperature::addRadiation(const fvPatchScalarField& qr,
                                      const scalarField& R,
                                      const scalarField& h)
{
    const bool responds = respondsToWall(qr);
    const scalarField gas(patchInternalField());
    forAll(qr, i)
    {
        if (qr[i] != qr_[i] || !responds)
        {
            qr_[i] = qr[i];
            qrTemperature_[i] = (*this)[i];
        }
        // A model leaves no flux at all on a wall that does not radiate.
        if (!responds || qr[i] == 0)
        {
            refValue()[i] += R[i] * qr[i];
            continue;
        }

        // Emission is taken as black here. That only damps the iteration: it
        // cancels once the temperature has settled.
        const physics::SurfaceBalance balance{
            gas[i],
            h[i],
            tubeTemperature_[i],
            R[i],
            max(qr[i] + physics::stefanBoltzmann * pow4(qrTemperature_[i]),
                scalar(0)),
            1};

        // Linear about the balance, so that the gas's solve stays positive.
        const scalar T = balance.surfaceTemperature();
        const scalar slope = 4 * physics::stefanBoltzmann * pow3(T);
        const scalar sinks = 1 + R[i] * slope;
        temperatureFraction_[i] = sinks / (sinks + R[i] * h[i]);
        refValue()[i] =
            (tubeTemperature_[i] + R[i] * (balance.radiation(T) + slope * T))
            / sinks;
    }
}

scalarField DepositTemperature::surfaceTemperature() const
{
    return scalarField(temperatureFraction_ * refValue()
                       + (1 - temperatureFraction_) * patchInternalField());
}

void DepositTemperature::updateCoeffs()
{
    if (updated())
    {
        return;
    }
    if (tubeTemperature_.found(unmapped))
    {
        FatalErrorInFunction
            << "A utility has added faces to the patch " << patch().name()
            << ", where tubeTemperature is 0. Give it a value there."
            << exit(FatalError);
    }
    const fvMesh& mesh = patch().boundaryMesh().mesh();
    const label patchi = patch().index();
    const Deposit& deposit = Deposit::New(mesh);
    const auto& gas = gasTurbulence(mesh, deposit.input().dict());
    const scalarField inCells(patchInternalField());
    const auto capacityTo = [&](const scalarField& T)
    { return meanHeatCapacity(gas.transport(), patchi, inCells, T); };

    const scalarField& R = deposit.layer().resistance().boundaryField()[patchi];
    const scalarField h(gas.alphaEff(patchi) * capacityTo(*this)
                        * patch().deltaCoeffs());
    temperatureFraction_ = 1 / (1 + R * h);
    refValue() = tubeTemperature_;
    if (const auto* qr = mesh.findObject<volScalarField>("qr"))
    {
        addRadiation(qr->boundaryField()[patchi], R, h);
    }

    // The solver blends the energies of refValue and of the cell by this. It
    // must give the energy of the surface's temperature.
    valueFraction() = temperatureFraction_ * capacityTo(surfaceTemperature())
                      / capacityTo(refValue());
    mixedFvPatchScalarField::updateCoeffs();
}

void DepositTemperature::evaluate(const Pstream::commsTypes comms)
{
    mixedFvPatchScalarField::evaluate(comms);
    operator==(surfaceTemperature());
}

tmp<scalarField> DepositTemperature::snGrad() const
{
    return temperatureFraction_ * (refValue() - patchInternalField())
           * patch().deltaCoeffs();
}

void DepositTemperature::write(Ostream& os) const
{
    mixedFvPatchScalarField::write(os);
    tubeTemperature_.writeEntry("tubeTemperature", os);
    temperatureFraction_.writeEntry("temperatureFraction", os);
    qr_.writeEntry("lastQr", os);
    qrTemperature_.writeEntry("lastQrTemperature", os);
}

} // namespace Foam::fireside
