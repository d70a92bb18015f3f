// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/heat/DepositTemperature.H"

#include "common/gas/wallHeat.H"
#include "deposit/Deposit.H"
#include "deposit/DepositHook.H"
#include "deposit/heat/coolantSideInput.H"
#include "deposit/heat/radiationResponse.H"
#include "physics/deposit/surfaceBalance.H"

#include <addToRunTimeSelectionTable.H>
#include <mappedPatchBase.H>

namespace Foam::fireside
{

makePatchTypeField(fvPatchScalarField, DepositTemperature);

namespace
{

scalarField mapped(const scalarField& old, const fvPatchFieldMapper& mapper)
{
    scalarField values(mapper.size(), unmappedValue);
    values.map(old, mapper);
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
      coolantTemperature_(patch.size(), Zero),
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
    const Input input(dict,
                      {"type", "tubeTemperature", "Ta", "h", "thicknessLayers",
                       "kappaLayers", "value", "refValue", "refGradient",
                       "valueFraction", "source", "lastQr", "lastQrTemperature",
                       "temperatureFraction", "patchType", "useImplicit",
                       "libs", "Tnbr", "kappaMethod"});
    isConjugate_ = isA<mappedPatchBase>(patch.patch()) && !input.has("Ta")
                   && !input.has("tubeTemperature") && !input.has("h");
    coolantKey_ = coolantKey(input);
    coolantTemperature_ = isConjugate_ ? scalarField("value", dict, size())
                                       : readCoolantTemperature(input, size());
    filmCoefficient_ = readFilmCoefficient(input, size());
    wall_ = readTubeWall(input);
    operator==(isConjugate_ ? coolantTemperature_
                            : readOr(dict, "value", coolantTemperature_));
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
      coolantTemperature_(mapped(other.coolantTemperature_, mapper)),
      coolantKey_(other.coolantKey_),
      wall_(other.wall_),
      isConjugate_(other.isConjugate_),
      qr_(mapped(other.qr_, mapper)),
      qrTemperature_(mapped(other.qrTemperature_, mapper)),
      temperatureFraction_(mapped(other.temperatureFraction_, mapper))
{
    if (other.filmCoefficient_)
    {
        filmCoefficient_ = mapped(*other.filmCoefficient_, mapper);
    }
    clearUnmapped();
}

DepositTemperature::DepositTemperature(const DepositTemperature& other,
                                       const Internal& field)
    : mixedFvPatchScalarField(other, field),
      coolantTemperature_(other.coolantTemperature_),
      coolantKey_(other.coolantKey_),
      filmCoefficient_(other.filmCoefficient_),
      wall_(other.wall_),
      isConjugate_(other.isConjugate_),
      qr_(other.qr_),
      qrTemperature_(other.qrTemperature_),
      temperatureFraction_(other.temperatureFraction_)
{
}

void DepositTemperature::clearUnmapped()
{
    forAll(coolantTemperature_, i)
    {
        if (coolantTemperature_[i] == unmappedValue)
        {
            refValue()[i] = refGrad()[i] = valueFraction()[i] = 0;
        }
    }
}

void DepositTemperature::autoMap(const fvPatchFieldMapper& mapper)
{
    mixedFvPatchScalarField::autoMap(mapper);
    for (scalarField* field :
         {&coolantTemperature_, &qr_, &qrTemperature_, &temperatureFraction_})
    {
        *field = mapped(*field, mapper);
    }
    if (filmCoefficient_)
    {
        filmCoefficient_ = mapped(*filmCoefficient_, mapper);
    }
    clearUnmapped();
}

void DepositTemperature::rmap(const fvPatchScalarField& part,
                              const labelList& faces)
{
    mixedFvPatchScalarField::rmap(part, faces);
    const auto& other = refCast<const DepositTemperature>(part);
    coolantTemperature_.rmap(other.coolantTemperature_, faces);
    qr_.rmap(other.qr_, faces);
    qrTemperature_.rmap(other.qrTemperature_, faces);
    temperatureFraction_.rmap(other.temperatureFraction_, faces);
    if (filmCoefficient_ && other.filmCoefficient_)
    {
        filmCoefficient_->rmap(*other.filmCoefficient_, faces);
    }
}

Gas DepositTemperature::gas() const
{
    const fvMesh& mesh = patch().boundaryMesh().mesh();
    return Gas(mesh, Deposit::New(mesh).input().dict());
}

scalarField DepositTemperature::wallResistance(const Footing& footing,
                                               const labelRange& faces) const
{
    scalarField R(size());
    forAll(R, i)
    {
        const scalar film =
            filmCoefficient_ ? 1 / max((*filmCoefficient_)[i], SMALL) : 0;
        R[i] = wall_.resistance(isConjugate_ ? 0 : footing.curvatures[faces[i]],
                                film)
               / footing.areaShares[faces[i]];
    }
    return R;
}

scalarField DepositTemperature::resistance() const
{
    const Deposit& deposit = Deposit::New(patch().boundaryMesh().mesh());
    const label patchi = patch().index();
    scalarField R(deposit.layer().resistance().boundaryField()[patchi]);

    // A wall that does not foul is refused when the deposit starts.
    if (deposit.surface().patches().found(patchi))
    {
        R += wallResistance(deposit.shape().footing(),
                            deposit.surface().slice(patchi));
    }
    return R;
}

scalarField DepositTemperature::gasConductance() const
{
    const label patchi = patch().index();
    return scalarField(
        gas().alphaEff(patchi)
        * meanHeatCapacity(gas().thermo(), patchi, patchInternalField(), *this)
        * patch().deltaCoeffs());
}

DepositTemperature::Uptake DepositTemperature::uptake() const
{
    const scalarField h(gasConductance());
    const scalarField passed(patch().magSf() / (1 + h * resistance()));
    scalarField arriving(h * patchInternalField());
    if (const auto* qr = db().findObject<volScalarField>("qr"))
    {
        arriving += qr->boundaryField()[patch().index()];
    }
    return {sum(passed * arriving), sum(passed * h)};
}

std::pair<scalarField, scalarField> DepositTemperature::passedOn() const
{
    scalarField h(gasConductance());
    scalarField arriving(h * (patchInternalField() - coolantTemperature_));
    if (const auto* field = db().findObject<volScalarField>("qr"))
    {
        // As addRadiation has it, and linear about the surface's temperature
        const fvPatchScalarField& qr = field->boundaryField()[patch().index()];
        const scalarField& T = *this;
        const scalarField emits(
            (respondsToWall(qr) ? physics::stefanBoltzmann : 0)
            * pos(mag(qr_)));
        const scalarField slope(4 * emits * pow3(T));
        arriving += qr_ + emits * (pow4(qrTemperature_) - pow4(T))
                    + slope * (T - coolantTemperature_);
        h += slope;
    }
    const scalarField passed(patch().magSf() / (1 + h * resistance()));
    return {scalarField(passed * arriving), scalarField(passed * h)};
}

void DepositTemperature::addRadiation(const fvPatchScalarField& qr,
                                      const scalarField& R,
                                      const scalarField& h)
{
    const bool responds = respondsToWall(qr);
    const scalarField inCells(patchInternalField());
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
            inCells[i],
            h[i],
            coolantTemperature_[i],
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
            (coolantTemperature_[i] + R[i] * (balance.radiation(T) + slope * T))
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
    const fvMesh& mesh = patch().boundaryMesh().mesh();
    const label patchi = patch().index();
    if (isConjugate_)
    {
        Deposit::New(mesh).conjugateWalls().update(patchi);
    }
    if (coolantTemperature_.found(unmappedValue))
    {
        FatalErrorInFunction << "A utility has added faces to the patch "
                             << patch().name() << ", where " << coolantKey_
                             << " is 0. Give it a value there."
                             << exit(FatalError);
    }
    Deposit::New(mesh).coolants().update();
    const scalarField inCells(patchInternalField());
    const auto capacityTo = [&](const scalarField& T)
    { return meanHeatCapacity(gas().thermo(), patchi, inCells, T); };

    const scalarField R(resistance());
    const scalarField h(gasConductance());
    temperatureFraction_ = 1 / (1 + R * h);
    refValue() = coolantTemperature_;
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
    if (!isConjugate_)
    {
        coolantTemperature_.writeEntry(coolantKey_, os);
    }
    if (filmCoefficient_ && !isConjugate_)
    {
        filmCoefficient_->writeEntry("h", os);
    }
    writeTubeWall(wall_, os);
    temperatureFraction_.writeEntry("temperatureFraction", os);
    qr_.writeEntry("lastQr", os);
    qrTemperature_.writeEntry("lastQrTemperature", os);
}

} // namespace Foam::fireside
