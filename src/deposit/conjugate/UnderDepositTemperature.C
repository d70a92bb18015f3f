// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/Deposit.H"
#include "deposit/heat/DepositTemperature.H"

#include <addToRunTimeSelectionTable.H>
#include <mappedPatchBase.H>

namespace Foam::fireside
{

//- The solid's side of a wall that fouls. It takes the heat that the gas's
//  depositTemperature passes on. The deposit puts it in place of a stock
//  coupled condition.
class UnderDepositTemperature : public mixedFvPatchScalarField
{
    using Internal = DimensionedField<scalar, volMesh>;

public:
    TypeName("underDepositTemperature");

    UnderDepositTemperature(const fvPatch& patch, const Internal& field)
        : mixedFvPatchScalarField(patch, field)
    {
        refValue() = Zero;
        refGrad() = Zero;
        valueFraction() = 1;
    }

    UnderDepositTemperature(const fvPatch& patch, const Internal& field,
                            const dictionary& dict)
        : UnderDepositTemperature(patch, field)
    {
        operator==(scalarField("value", dict, size()));
        refValue() = *this;
        if (dict.found("refValue"))
        {
            refValue() = scalarField("refValue", dict, size());
            refGrad() = scalarField("refGradient", dict, size());
            valueFraction() = scalarField("valueFraction", dict, size());
        }
    }

    UnderDepositTemperature(const UnderDepositTemperature& other,
                            const fvPatch& patch, const Internal& field,
                            const fvPatchFieldMapper& mapper)
        : mixedFvPatchScalarField(other, patch, field, mapper)
    {
    }

    UnderDepositTemperature(const UnderDepositTemperature& other,
                            const Internal& field)
        : mixedFvPatchScalarField(other, field)
    {
    }

    tmp<fvPatchScalarField> clone() const override
    {
        return clone(internalField());
    }

    tmp<fvPatchScalarField> clone(const Internal& field) const override
    {
        return tmp<fvPatchScalarField>(
            new UnderDepositTemperature(*this, field));
    }

    void updateCoeffs() override
    {
        if (updated())
        {
            return;
        }
        const fvPatch& gas = patchBehind(patch());
        const fvMesh& region = gas.boundaryMesh().mesh();
        const auto* fouled = DepositTemperature::on(
            gasThermo(region, dictionary::null).T(), gas.index());
        if (!fouled || !fouled->isConjugate())
        {
            FatalErrorInFunction << "T on '" << patch().name() << "' is "
                                 << typeName << ", so on '" << gas.name()
                                 << "' it must be depositTemperature,"
                                 << " with no coolant." << exit(FatalError);
        }
        const auto [heat, slope] =
            Deposit::New(region).conjugateWalls().heating(gas.index());

        // Linear about the present flux, so that no distant temperature enters
        // the energy's condition, where the heat capacity may vary.
        const scalarField kappa(wallConductivity(patch()));
        refGrad() = heat / (patch().magSf() * kappa);
        refValue() = patchInternalField() + refGrad() / patch().deltaCoeffs();
        valueFraction() =
            min(slope / (patch().magSf() * kappa * patch().deltaCoeffs()),
                scalar(1));
        mixedFvPatchScalarField::updateCoeffs();
    }
};

makePatchTypeField(fvPatchScalarField, UnderDepositTemperature);

} // namespace Foam::fireside
