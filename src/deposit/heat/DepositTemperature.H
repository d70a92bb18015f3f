// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include <mixedFvPatchFields.H>

namespace Foam::fireside
{

//- The temperature of a deposit's surface: what the gas and radiation bring to
//  it is conducted, quasi-steadily, to the tube.
//
//      // 0/T
//      "tube.*"
//      {
//          type            depositTemperature;
//          tubeTemperature uniform 578.15;
//      }
class DepositTemperature : public mixedFvPatchScalarField
{
    scalarField tubeTemperature_;

    //- The net radiation as last seen, and the temperature that it was found
    //  for. Radiation may be solved seldom; emission follows T in between.
    scalarField qr_;
    scalarField qrTemperature_;

    //- The share of refValue in the surface's temperature. valueFraction is its
    //  share in the energy, which differs where Cp varies.
    scalarField temperatureFraction_;

    void clearUnmapped();

    //- With the deposit's resistance and the gas's conductance, for each m2
    void addRadiation(const fvPatchScalarField& qr, const scalarField& R,
                      const scalarField& h);

    scalarField surfaceTemperature() const;

public:
    TypeName("depositTemperature");

    using Internal = DimensionedField<scalar, volMesh>;

    DepositTemperature(const fvPatch& patch, const Internal& field);
    DepositTemperature(const fvPatch& patch, const Internal& field,
                       const dictionary& dict);
    DepositTemperature(const DepositTemperature& other, const fvPatch& patch,
                       const Internal& field, const fvPatchFieldMapper& mapper);
    DepositTemperature(const DepositTemperature& other, const Internal& field);

    tmp<fvPatchScalarField> clone() const override
    {
        return clone(internalField());
    }

    tmp<fvPatchScalarField> clone(const Internal& field) const override
    {
        return tmp<fvPatchScalarField>(new DepositTemperature(*this, field));
    }

    const scalarField& tubeTemperature() const { return tubeTemperature_; }

    void autoMap(const fvPatchFieldMapper& mapper) override;
    void rmap(const fvPatchScalarField& part, const labelList& faces) override;

    void updateCoeffs() override;
    void evaluate(
        Pstream::commsTypes comms = Pstream::commsTypes::blocking) override;

    using mixedFvPatchScalarField::snGrad;
    tmp<scalarField> snGrad() const override;

    void write(Ostream& os) const override;
};

} // namespace Foam::fireside
