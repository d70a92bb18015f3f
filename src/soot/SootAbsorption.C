// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "common/Input.H"
#include "common/gas/Gas.H"
#include "common/gas/dropWithGas.H"
#include "common/input/properties.H"
#include "physics/soot/sootRates.H"

#include <absorptionEmissionModel.H>
#include <addToRunTimeSelectionTable.H>
#include <extrapolatedCalculatedFvPatchFields.H>

namespace Foam::fireside
{

using radiation::absorptionEmissionModel;

namespace
{

//- Eq. 3.6, with the boundaries that are no mere cut through the furnace
scalar meanBeamLength(const fvMesh& mesh, const Input& input)
{
    const word key = "meanBeamLength";
    scalar area = 0;
    for (const fvPatch& patch : mesh.boundary())
    {
        if (!patch.coupled() && !polyPatch::constraintType(patch.type()))
        {
            area += sum(patch.magSf());
        }
    }
    reduce(area, sumOp<scalar>());
    return area > 0 ? input.number(key, range::positive,
                                   4 * gSum(mesh.V().field()) / area)
                    : input.number(key, range::positive);
}

} // namespace

//- Adds grey soot to another model, whose coefficients stay where they are.
//
//      // constant/radiationProperties
//      absorptionEmissionModel sootAbsorptionEmission;
//      sootAbsorptionEmissionCoeffs { addTo binaryAbsorptionEmission; }
class SootAbsorption : public absorptionEmissionModel
{
    //- The other model may keep a reference to it.
    dictionary otherEntries_;
    autoPtr<absorptionEmissionModel> other_;

    //- The first for Sarofim and Hottel's law, or else the second for Kent's
    scalar beamLength_ = 0;
    scalar opticalConstant_ = 0;

    const volScalarField& volumeFraction() const
    {
        const word name = "sootVolumeFraction";
        if (const auto* solved = mesh_.findObject<volScalarField>(name))
        {
            return *solved;
        }
        IOobject file(name, startName(mesh_), mesh_, IOobject::MUST_READ,
                      IOobject::AUTO_WRITE);
        if (!file.typeHeaderOk<volScalarField>(true))
        {
            FatalIOErrorInFunction(dict_)
                << typeName << " needs soot. Add the fvOption coalSoot, or give"
                << " the field " << name << '.' << exit(FatalIOError);
        }
        dropWithGas(mesh_, file.name());
        return regIOobject::store(new volScalarField(file, mesh_));
    }

    tmp<volScalarField> soot() const
    {
        const scalarField& T = mesh_.lookupObject<volScalarField>("T");
        const scalarField& fraction = volumeFraction();
        auto a = tmp<volScalarField>::New(
            IOobject("soot:a", mesh_.time().timeName(), mesh_,
                     IOobject::NO_READ, IOobject::NO_WRITE, false),
            mesh_, dimensionedScalar(dimless / dimLength, Zero),
            extrapolatedCalculatedFvPatchScalarField::typeName);
        scalarField& values = a.ref().primitiveFieldRef();
        forAll(values, i)
        {
            const scalar fv = max(fraction[i], scalar(0));
            values[i] = beamLength_ > 0
                            ? physics::sarofimHottel(fv, T[i], beamLength_)
                            : physics::kent(fv, T[i], opticalConstant_);
        }
        a.ref().correctBoundaryConditions();
        return a;
    }

public:
    TypeName("sootAbsorptionEmission");

    SootAbsorption(const dictionary& dict, const fvMesh& mesh)
        : absorptionEmissionModel(dict, mesh),
          otherEntries_(dict)
    {
        const Input input(
            Input(dict).subDict(typeName + "Coeffs"),
            {"addTo", "law", "meanBeamLength", "opticalConstant"});
        const bool isKent =
            input.has("law")
            && input.choice("law", {"SarofimHottel", "Kent"}) == "Kent";
        const word unused = isKent ? "meanBeamLength" : "opticalConstant";
        if (input.has(unused))
        {
            input.refuse(unused, "has no effect with this law");
        }
        if (isKent)
        {
            opticalConstant_ =
                input.number("opticalConstant", range::positive, 7);
        }
        else
        {
            beamLength_ = meanBeamLength(mesh, input);
        }

        HashSet<word> models(dictionaryConstructorTablePtr_->toc());
        models.erase(typeName);
        otherEntries_.set("absorptionEmissionModel",
                          input.choice("addTo", models.sortedToc()));
        other_ = absorptionEmissionModel::New(otherEntries_, mesh);
    }

    tmp<volScalarField> aCont(const label band) const override
    {
        return other_->aCont(band) + soot();
    }
    tmp<volScalarField> eCont(const label band) const override
    {
        return other_->eCont(band) + soot();
    }
    tmp<volScalarField> ECont(const label band) const override
    {
        return other_->ECont(band);
    }
    tmp<volScalarField> aDisp(const label band) const override
    {
        return other_->aDisp(band);
    }
    tmp<volScalarField> eDisp(const label band) const override
    {
        return other_->eDisp(band);
    }
    tmp<volScalarField> EDisp(const label band) const override
    {
        return other_->EDisp(band);
    }

    label nBands() const override { return other_->nBands(); }
    bool isGrey() const override { return other_->isGrey(); }
    const Vector2D<scalar>& bands(const label band) const override
    {
        return other_->bands(band);
    }

    void correct(volScalarField& a,
                 PtrList<volScalarField>& inBands) const override
    {
        other_->correct(a, inBands);
        const volScalarField added(soot());
        a += added;
        for (volScalarField& band : inBands)
        {
            band += added;
        }
    }
};

defineTypeNameAndDebug(SootAbsorption, 0);
addToRunTimeSelectionTable(absorptionEmissionModel, SootAbsorption, dictionary);

} // namespace Foam::fireside
