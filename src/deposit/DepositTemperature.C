// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/DepositTemperature.H"

#include "deposit/Deposit.H"
#include "deposit/DepositHook.H"
#include "physics/surfaceBalance.H"

#include <addToRunTimeSelectionTable.H>

namespace Foam::fireside
{

makePatchTypeField(fvPatchScalarField, DepositTemperature);

namespace
{

scalarField readTubeTemperature(const dictionary& dict, label size)
{
    const word key = "tubeTemperature";
    const string allowed =
        "must be a field from 250 to 5000, in K, such as 'uniform 578'";
    const Input input(dict,
                      {"type", key, "value", "refValue", "refGradient",
                       "valueFraction", "source", "lastQr", "lastQrTemperature",
                       "patchType", "useImplicit", "libs"});
    if (!input.has(key))
    {
        input.refuse(key, "is missing. It " + allowed);
    }
    const ITstream& given = input.tokens(key, "a field");
    const label start = given.size() == 2 && given[0] == word("uniform");
    const bool isEven = given.size() == start + 1 && given[start].isNumber();
    if (!isEven && (given.empty() || given[0] != word("nonuniform")))
    {
        input.refuse(key, allowed);
    }
    scalarField values = isEven ? scalarField(size, given[start].number())
                                : scalarField(key, dict, size);
    if (min(values) < range::kelvin.low || max(values) > range::kelvin.high)
    {
        input.refuse(key, allowed);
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
      qrTemperature_(patch.size(), Zero)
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
      tubeTemperature_(other.tubeTemperature_, mapper),
      qr_(other.qr_, mapper),
      qrTemperature_(other.qrTemperature_, mapper)
{
}

DepositTemperature::DepositTemperature(const DepositTemperature& other,
                                       const Internal& field)
    : mixedFvPatchScalarField(other, field),
      tubeTemperature_(other.tubeTemperature_),
      qr_(other.qr_),
      qrTemperature_(other.qrTemperature_)
{
}

void DepositTemperature::autoMap(const fvPatchFieldMapper& mapper)
{
    mixedFvPatchScalarField::autoMap(mapper);
    for (scalarField* field : {&tubeTemperature_, &qr_, &qrTemperature_})
    {
        field->autoMap(mapper);
    }
}

void DepositTemperature::rmap(const fvPatchScalarField& part,
                              const labelList& faces)
{
    mixedFvPatchScalarField::rmap(part, faces);
    const auto& other = refCast<const DepositTemperature>(part);
    tubeTemperature_.rmap(other.tubeTemperature_, faces);
    qr_.rmap(other.qr_, faces);
    qrTemperature_.rmap(other.qrTemperature_, faces);
}

void DepositTemperature::updateCoeffs()
{
    if (updated())
    {
        return;
    }
    const fvMesh& mesh = patch().boundaryMesh().mesh();
    const Deposit& deposit = Deposit::New(mesh);
    const scalarField& R =
        deposit.layer().resistance().boundaryField()[patch().index()];
    const scalarField h(
        gasTurbulence(mesh, deposit.input().dict()).kappaEff(patch().index())
        * patch().deltaCoeffs());

    valueFraction() = 1 / (1 + R * h);
    refValue() = tubeTemperature_;

    if (const auto* radiation = mesh.findObject<volScalarField>("qr"))
    {
        const scalarField& qr = radiation->boundaryField()[patch().index()];
        const scalarField gas(patchInternalField());
        forAll(qr, i)
        {
            if (qr[i] != qr_[i])
            {
                qr_[i] = qr[i];
                qrTemperature_[i] = (*this)[i];
            }
            // Emission is taken as black here. That only damps the iteration:
            // it cancels once the temperature has settled.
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
            valueFraction()[i] = sinks / (sinks + R[i] * h[i]);
            refValue()[i] = (tubeTemperature_[i]
                             + R[i] * (balance.radiation(T) + slope * T))
                            / sinks;
        }
    }
    mixedFvPatchScalarField::updateCoeffs();
}

void DepositTemperature::write(Ostream& os) const
{
    mixedFvPatchScalarField::write(os);
    tubeTemperature_.writeEntry("tubeTemperature", os);
    qr_.writeEntry("lastQr", os);
    qrTemperature_.writeEntry("lastQrTemperature", os);
}

} // namespace Foam::fireside
