// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "common/gas/Gas.H"
#include "common/output/CsvFile.H"
#include "common/output/FatalErrors.H"
#include "furnace/parcelFlows.H"

#include <addToRunTimeSelectionTable.H>
#include <functionObject.H>

namespace Foam::fireside
{

namespace
{

std::optional<scalar> ratio(scalar part, scalar whole)
{
    return whole > 0 ? std::optional(part / whole) : std::nullopt;
}

//- The mole fraction of O2 in the wet flue gas, if all that enters burns
std::optional<scalar> oxygenLeft(const physics::Elements& atoms)
{
    using namespace physics::element;
    const scalar left = -physics::Fuel{atoms, 0}.oxygenDemand();
    return ratio(left,
                 left + atoms[C] + atoms[H] / 2 + atoms[N] / 2 + atoms[S]);
}

} // namespace

//- What enters and leaves a steady furnace, from its boundaries alone.
//
//      // system/controlDict
//      functions { balance { type furnaceBalance; } }
class FurnaceBalance : public functionObject
{
    const fvMesh& mesh_;
    const compressible::turbulenceModel* turbulence_ = nullptr;
    std::shared_ptr<const GasElements> gas_;
    std::vector<std::shared_ptr<const ParcelFlows>> clouds_;
    CsvFile file_;

    //- Outwards
    Flow through(label patchi) const
    {
        const fluidThermo& thermo = turbulence_->transport();
        const scalarField& phi =
            turbulence_->alphaRhoPhi().boundaryField()[patchi];
        const scalarField& p = thermo.p().boundaryField()[patchi];
        const scalarField& T = thermo.T().boundaryField()[patchi];
        Flow flow;
        forAll(gas_->mixture().Y(), i)
        {
            const scalarField& Y = gas_->mixture().Y(i).boundaryField()[patchi];
            forAll(phi, facei)
            {
                flow.add(phi[facei] * Y[facei],
                         Flow::ofSpecies(*gas_, i, p[facei], T[facei]));
            }
        }
        flow.gather();
        return flow;
    }

    //- Into the boundaries, by conduction and by radiation [W]
    Vector2D<scalar> wallHeat() const
    {
        const volScalarField& he = turbulence_->transport().he();
        const auto* qr = mesh_.findObject<volScalarField>("qr");
        Vector2D<scalar> heat(Zero);
        for (const fvPatch& patch : mesh_.boundary())
        {
            if (!patch.coupled())
            {
                const label i = patch.index();
                heat.x() -= sum(patch.magSf() * turbulence_->alphaEff(i)
                                * he.boundaryField()[i].snGrad());
                heat.y() +=
                    qr ? sum(patch.magSf() * qr->boundaryField()[i]) : 0;
            }
        }
        return returnReduce(heat, sumOp<Vector2D<scalar>>());
    }

public:
    TypeName("furnaceBalance");

    FurnaceBalance(const word& name, const Time& time, const dictionary& dict)
        : functionObject(name),
          mesh_(time.lookupObject<fvMesh>(polyMesh::defaultRegion)),
          file_(mesh_, "furnaceBalance",
                "time,firingRate,sensibleIn,sensibleOut,unburnt,convection,"
                "radiation,energyError,carbonError,burnout,exitTemperature,"
                "exitO2,stoichiometricO2,exitCO,maxTemperature")
    {
        const FatalErrors fatal;
        const Input input(dict);
        turbulence_ = &gasTurbulence(mesh_, dict);
        const fluidThermo& thermo = turbulence_->transport();
        if (!isSteady(mesh_, thermo.he().name()))
        {
            input.refuse("type", "is furnaceBalance, which needs a steady run");
        }
        gas_ = std::make_shared<const GasElements>(thermo, input);
        forAll(gas_->mixture().species(), i)
        {
            gas_->atoms(i);
        }
        clouds_ = watchParcels(mesh_, gas_, input);
    }

    bool execute() override { return true; }

    bool write() override
    {
        ParcelFlows parcels;
        for (const auto& cloud : clouds_)
        {
            parcels.in.add(1, cloud->in);
            parcels.out.add(1, cloud->out);
        }
        parcels.in.gather();
        parcels.out.gather();
        if (!clouds_.empty() && parcels.in.mass <= 0)
        {
            return true; // they have not evolved yet
        }

        Flow in = parcels.in;
        Flow flue;
        for (const polyPatch& patch : mesh_.boundaryMesh())
        {
            if (isOpen(patch))
            {
                const Flow flow = through(patch.index());
                (flow.mass > 0 ? flue : in).add(sign(flow.mass), flow);
            }
        }
        Flow out = flue;
        out.add(1, parcels.out);

        const Vector2D<scalar> heat = wallHeat();
        const auto carbon = physics::element::C;
        file_.row(mesh_.time().value(), in.chemical, in.sensible, out.sensible,
                  out.chemical, heat.x(), heat.y(),
                  ratio(out.energy() + heat.x() + heat.y() - in.energy(),
                        in.chemical),
                  ratio(out.atoms[carbon] - in.atoms[carbon], in.atoms[carbon]),
                  ratio(parcels.in.combustible - parcels.out.combustible,
                        parcels.in.combustible),
                  ratio(flue.massTimesT, flue.mass), ratio(flue.O2, flue.moles),
                  oxygenLeft(in.atoms), ratio(flue.CO, flue.moles),
                  gMax(turbulence_->transport().T().primitiveField()));
        file_.flush();
        return true;
    }
};

defineTypeNameAndDebug(FurnaceBalance, 0);
addToRunTimeSelectionTable(functionObject, FurnaceBalance, dictionary);

} // namespace Foam::fireside
