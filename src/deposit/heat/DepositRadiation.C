// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/heat/DepositRadiation.H"

#include "deposit/Deposit.H"

#include <addToRunTimeSelectionTable.H>
#include <lookup.H>

namespace Foam::fireside
{

namespace
{

//- Later versions of OpenFOAM have const pointers here.
template<class Directions, class Temperatures>
std::pair<Directions*, Temperatures*>
pointersOf(tmp<scalarField> (radiation::lookup::*)(label, Directions*,
                                                   Temperatures*) const)
{
    return {};
}

} // namespace

//- A grey wall whose emissivity gives way to the deposit's as that covers it.
//  The share that is still bare is exp(-thickness/coverThickness).
//
//      // constant/boundaryRadiationProperties
//      "tube.*"
//      {
//          type              depositRadiation;
//          emissivity        0.85;
//          depositEmissivity 0.6;
//      }
class DepositRadiation : public radiation::lookup
{
    using Pointers = decltype(pointersOf(&radiation::lookup::e));

    scalar cleanEmissivity_;
    scalar cleanAbsorptivity_;
    scalar depositEmissivity_;
    scalar coverThickness_; // m

    const scalarField& thickness() const
    {
        const auto& mesh = refCast<const fvMesh>(pp_.boundaryMesh().mesh());
        const volScalarField& all = Deposit::New(mesh).layer().thickness();
        return all.boundaryField()[pp_.index()];
    }

    scalar covered(scalar clean, scalar depth) const
    {
        return depositEmissivity_
               + (clean - depositEmissivity_) * exp(-depth / coverThickness_);
    }

    tmp<scalarField> covered(scalar clean) const
    {
        auto values = tmp<scalarField>::New(thickness());
        for (scalar& value : values.ref())
        {
            value = covered(clean, value);
        }
        return values;
    }

public:
    TypeName("depositRadiation");

    DepositRadiation(const dictionary& dict, const polyPatch& patch)
        : radiation::lookup(dict, patch)
    {
        const Input input(dict, {"type", "emissivity", "absorptivity",
                                 "depositEmissivity", "coverThickness"});
        cleanEmissivity_ = input.number("emissivity", range::aboveZero);
        cleanAbsorptivity_ =
            input.number("absorptivity", range::aboveZero, cleanEmissivity_);
        depositEmissivity_ =
            input.number("depositEmissivity", range::aboveZero);
        coverThickness_ =
            input.number("coverThickness",
                         {0, false, 0.01, true,
                          "a thickness in metres, above 0, up to 0.01"},
                         1e-4);
    }

    tmp<scalarField> e(const label, Pointers::first_type,
                       Pointers::second_type) const override
    {
        return covered(cleanEmissivity_);
    }

    scalar e(const label facei, const label, const vector&,
             const scalar) const override
    {
        return covered(cleanEmissivity_, thickness()[facei]);
    }

    tmp<scalarField> a(const label, Pointers::first_type,
                       Pointers::second_type) const override
    {
        return covered(cleanAbsorptivity_);
    }

    scalar a(const label facei, const label, const vector&,
             const scalar) const override
    {
        return covered(cleanAbsorptivity_, thickness()[facei]);
    }
};

defineTypeNameAndDebug(DepositRadiation, 0);

using radiation::boundaryRadiationPropertiesPatch;
addToRunTimeSelectionTable(boundaryRadiationPropertiesPatch, DepositRadiation,
                           dictionary);

void checkDepositRadiation(const fvMesh& mesh)
{
    const IOdictionary walls(
        IOobject("boundaryRadiationProperties", mesh.time().constant(), mesh,
                 IOobject::READ_IF_PRESENT, IOobject::NO_WRITE, false));
    for (const entry& wall : walls)
    {
        if (wall.isDict()
            && wall.dict().getOrDefault<word>("type", "")
                   == DepositRadiation::typeName)
        {
            const DepositRadiation read(wall.dict(), mesh.boundaryMesh()[0]);
        }
    }
}

} // namespace Foam::fireside
