// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/gas/Gas.H"
#include "deposit/walls/CleanWalls.H"
#include "physics/deposit/tubeWall.H"

#include <mixedFvPatchFields.H>

namespace Foam::fireside
{

//- The temperature of a deposit's surface: what the gas and radiation bring to
//  it is conducted, quasi-steadily, to the tube and on to its coolant.
//
//      // 0/T
//      "tube.*"
//      {
//          type            depositTemperature;
//          Ta              uniform 700;
//          h               uniform 2000;
//          thicknessLayers (0.005);
//          kappaLayers     (25);
//      }
class DepositTemperature : public mixedFvPatchScalarField
{
    //- With no film and no layers, this is the metal's temperature.
    scalarField coolantTemperature_;
    word coolantKey_ = "tubeTemperature";
    std::optional<scalarField> filmCoefficient_;
    physics::TubeWall wall_;

    //- With a region behind the wall. Its cells then stand for the coolant, and
    //  their conductance for the film.
    bool isConjugate_ = false;

    //- The net radiation as last seen, and the temperature that it was found
    //  for. Radiation may be solved seldom; emission follows T in between.
    scalarField qr_;
    scalarField qrTemperature_;

    //- The share of refValue in the surface's temperature. valueFraction is its
    //  share in the energy, which differs where Cp varies.
    scalarField temperatureFraction_;

    void clearUnmapped();

    Gas gas() const;

    //- From the surface to the coolant [m2 K/W]
    scalarField resistance() const;

    //- From the cell to the surface [W/(m2 K)]
    scalarField gasConductance() const;

    //- With those two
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

    //- Null where the patch has another condition
    static const DepositTemperature* on(const volScalarField& T, label patchi)
    {
        return dynamic_cast<const DepositTemperature*>(
            &T.boundaryField()[patchi]);
    }

    const scalarField& coolantTemperature() const
    {
        return coolantTemperature_;
    }
    void setCoolantTemperature(scalar T) { coolantTemperature_ = T; }

    bool isConjugate() const { return isConjugate_; }
    void setSolid(const scalarField& T, const scalarField& conductance)
    {
        coolantTemperature_ = T;
        filmCoefficient_ = conductance;
    }

    //- What each face gives to the coolant now [W], and how much that falls as
    //  the coolant warms [W/K]
    std::pair<scalarField, scalarField> passedOn() const;

    const std::optional<scalarField>& filmCoefficient() const
    {
        return filmCoefficient_;
    }
    const physics::TubeWall& wall() const { return wall_; }

    //- Of the wall and the coolant's film, for each m2 of these faces of the
    //  deposit's, which are this patch's [m2 K/W]
    scalarField wallResistance(const Footing& footing,
                               const labelRange& faces) const;

    //- This rank's faces would give atZero - slope*T to a coolant at T.
    struct Uptake
    {
        scalar atZero; // W
        scalar slope;  // W/K
    };
    Uptake uptake() const;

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
