// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "common/gas/FixedOption.H"
#include "common/gas/Gas.H"
#include "common/gas/dropWithGas.H"
#include "common/gas/isLastStep.H"
#include "soot/SootFields.H"

#include <addToRunTimeSelectionTable.H>

namespace Foam::fireside
{

//- Soot from coal tar, after Brown (1997), in the fields Ytar, Ysoot and Nsoot.
//
//      // constant/fvOptions
//      soot { type coalSoot; }
class CoalSoot : public FixedOption
{
    std::unique_ptr<SootFields> fields_;
    label writtenStep_ = -1;

    //- The deposit may write a step again, which must not repeat its rows.
    void write()
    {
        const label step = mesh_.time().timeIndex();
        if (std::exchange(writtenStep_, step) != step)
        {
            fields_->write();
        }
        if (fields_->steady() && isLastStep(mesh_.time()))
        {
            fields_->checkSettled();
        }
    }

    //- In the coupled form the step is taken before the gas's equations.
    const SootCoupling* sources()
    {
        if (fields_->coupling() && isNewStep())
        {
            fields_->solve();
        }
        return fields_->coupling();
    }

public:
    TypeName("coalSoot");

    CoalSoot(const word& name, const word& type, const dictionary& dict,
             const fvMesh& mesh)
        : FixedOption(name, type, dict, mesh)
    {
        if (!active_)
        {
            return;
        }
        const Input input =
            coefficients(dict, type, {"type", "active"}, SootSettings::keys());
        if (mesh.foundObject<volScalarField>("Ysoot"))
        {
            input.refuse("type", "is coalSoot, but the case already has one. A "
                                 "single coalSoot serves all clouds");
        }
        fields_ =
            std::make_unique<SootFields>(input, gasTurbulence(mesh, dict));
        wordList fields{gasThermo(mesh, dict).he().name()};
        if (const SootCoupling* coupling = fields_->coupling())
        {
            fields.append(coupling->fields());
        }
        applyTo(fields);
        WriteHook::attach(mesh, name + ":reports", [this] { write(); });
        dropWithGas(mesh, name + ":reports");
        dropWithGas(mesh, "fvOptions");
    }

    using FixedOption::addSup;
    using FixedOption::correct;

    void addSup(fvScalarMatrix& equation, const label fieldi) override
    {
        if (const SootCoupling* coupling = sources())
        {
            coupling->addTo(equation, fieldNames_[fieldi], fields_->steady());
        }
    }

    void addSup(const volScalarField&, fvScalarMatrix& equation,
                const label fieldi) override
    {
        addSup(equation, fieldi);
    }

    void addSup(const volScalarField&, fvVectorMatrix& equation,
                const label) override
    {
        if (const SootCoupling* coupling = sources())
        {
            coupling->addTo(equation);
        }
    }

    //- The solver calls this once it has solved for the energy
    void correct(volScalarField&) override
    {
        if (isNewStep())
        {
            fields_->solve();
        }
    }
};

defineTypeNameAndDebug(CoalSoot, 0);

using fv::option;
addToRunTimeSelectionTable(option, CoalSoot, dictionary);

} // namespace Foam::fireside
