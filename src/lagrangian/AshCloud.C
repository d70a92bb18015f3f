// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include <addToRunTimeSelectionTable.H>
#include <basicThermoCloud.H>

#include "common/Input.H"
#include "common/gas/FixedOption.H"
#include "common/gas/Gas.H"
#include "common/gas/dropWithGas.H"
#include "common/parcels/cloudStates.H"
#include "deposit/Deposit.H"
#include "lagrangian/checks/InjectionGuard.H"

#include <optional>

namespace Foam::fireside
{

//- A stock thermal cloud, for a solver that has none. It acts on the gas if the
//  cloud's dictionary says 'coupled true'.
//
//      // constant/fvOptions
//      ash { type ashCloud; }      // reads constant/ashProperties
class AshCloud : public FixedOption
{
    const dimensionedVector gravity_;
    std::optional<SLGThermo> ownThermo_;
    std::optional<basicThermoCloud> cloud_;

    //- Between the deposit's windows, nothing reads a steady cloud that leaves
    //  the gas alone. Tracking it can cost more than the flow does.
    bool isIdle() const
    {
        return cloud_->solution().steadyState() && !cloud_->solution().coupled()
               && cloud_->patchInteraction().type() == "deposition"
               && !mesh_.time().writeTime() && !Deposit::New(mesh_).sampling();
    }

    //- The cloud, once it has taken this step
    basicThermoCloud& evolved()
    {
        if (isNewStep() && !isIdle())
        {
            if (cloud_->radiation() && !mesh_.foundObject<volScalarField>("G"))
            {
                Input(cloud_->subModelProperties())
                    .refuse(
                        "radiation",
                        "is on, but the solver has no field G. This one needs "
                        "'radiation { type radiation; }' in fvOptions");
            }
            cloud_->evolve();
        }
        return *cloud_;
    }

public:
    TypeName("ashCloud");

    AshCloud(const word& name, const word& type, const dictionary& dict,
             const fvMesh& mesh)
        : FixedOption(name, type, dict, mesh),
          gravity_("g", dimAcceleration, gravity(mesh.time()))
    {
        const Input input(dict, {"type", "active", "log"});
        if (!active_)
        {
            return;
        }
        auto& gas = const_cast<fluidThermo&>(gasThermo(mesh, dict));
        if (!IOobject(name + "Properties", mesh.time().constant(), mesh)
                 .typeHeaderOk<IOdictionary>(false))
        {
            input.refuse("type", "is ashCloud, which needs the file constant/"
                                     + name + "Properties");
        }

        const auto* thermo = mesh.findObject<SLGThermo>(SLGThermo::typeName);
        if (!thermo)
        {
            thermo = &ownThermo_.emplace(mesh, gas);
        }
        dropWithGas(mesh, "fvOptions");
        mendCloudState(mesh, name);
        const Gas flow(mesh, dict);
        cloud_.emplace(name, flow.rho(), flow.U(), gravity_, *thermo);
        InjectionGuard<basicThermoCloud::kinematicCloudType>::addTo(*cloud_);
        if (cloud_->forces().dict().found("gravity")
            && mag(gravity_.value()) == 0)
        {
            Input(cloud_->forces().dict())
                .refuse("gravity",
                        "needs constant/g, with a value that is not zero");
        }
        applyTo(flow.solvesEnergy() ? wordList{flow.U().name(), gas.he().name()}
                                    : wordList{flow.U().name()});
    }

    using FixedOption::addSup;

    //- An incompressible solver's equation is divided by the density.
    void addSup(fvMatrix<vector>& momentum, const label) override
    {
        const volScalarField::Internal& rho = Gas(mesh_).rho();
        momentum += (1 / rho)()
                    * evolved().SU(const_cast<volVectorField&>(momentum.psi()));
    }

    void addSup(const volScalarField&, fvMatrix<vector>& momentum,
                const label) override
    {
        momentum += evolved().SU(const_cast<volVectorField&>(momentum.psi()));
    }

    void addSup(const volScalarField&, fvMatrix<scalar>& energy,
                const label) override
    {
        energy += evolved().Sh(const_cast<volScalarField&>(energy.psi()));
    }
};

defineTypeNameAndDebug(AshCloud, 0);

using fv::option;
addToRunTimeSelectionTable(option, AshCloud, dictionary);

} // namespace Foam::fireside
