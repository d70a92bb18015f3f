// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "common/gas/GasFollower.H"
#include "common/output/runSummary.H"
#include "vapour/SaltStep.H"

#include <addToRunTimeSelectionTable.H>
#include <fvOptions.H>

#include <algorithm>

namespace Foam::fireside
{

//- NaCl and KCl that the gas carries as vapour. They condense on the case's
//  fume where the gas cools, and on any surface below their dew point.
//
//      // constant/fvOptions
//      chlorides
//      {
//          type saltVapour;
//          NaCl { inlets { inlet 100 ppm; } }
//          KCl  { inlets { inlet 20 ppm; } }
//      }
class SaltVapourOption : public GasFollower
{
    const Deposit* deposit_ = nullptr;
    VapourSettings settings_{};
    std::deque<AirborneSalt> salts_;

    std::vector<const FumeSize*> findFumes() const
    {
        std::vector<const FumeSize*> all;
        const fv::optionList& options = fv::options::New(mesh_);
        for (const fv::option& each : options)
        {
            if (const auto* fume = dynamic_cast<const FumeSource*>(&each))
            {
                for (const FumeSize& size : fume->sizes())
                {
                    all.push_back(&size);
                }
            }
        }
        if (all.empty() && settings_.condensationTime)
        {
            Input(coeffs_).refuse("condensationTime",
                                  "needs a fume to bear the fog");
        }
        return all;
    }

    void checkAmounts(const AirborneSalt& salt, const Gas& gas) const
    {
        // The vapour must be too dilute to move the gas, or to heat it.
        constexpr scalar mostVapour = 0.01;
        for (const fvPatchScalarField& rho : gas.rho().boundaryField())
        {
            if (isOpen(rho.patch().patch())
                && gMax(salt.inlets[rho.patch().index()].concentrations(
                            gas.thermo(), rho)
                        / rho)
                       > mostVapour)
            {
                Caution()
                    << "Over 1% of the gas's mass at '" << rho.patch().name()
                    << "' is " << salt.salt.name
                    << ". A boiler has some 10 to 1000 ppm, and the model "
                       "leaves out the latent heat. Check the unit.";
            }
        }
    }

    void step(const Gas& bulk) override
    {
        // A steady state is found whole, so only where it is read.
        const bool steady = bulk.isSteady();
        if ((steady && !deposit_->sampling() && !mesh_.time().writeTime())
            || !canCarry(bulk, name_))
        {
            return;
        }
        const Carrier gas(bulk);
        const std::vector<const FumeSize*> fumes = findFumes();
        std::optional<Mobility> mobility;
        std::optional<FumeSinks> sinks;
        if (!fumes.empty())
        {
            const FumeSize& bearer =
                **std::max_element(fumes.begin(), fumes.end(),
                                   [](const FumeSize* a, const FumeSize* b)
                                   { return a->surface() < b->surface(); });
            mobility.emplace(bearer.settings, gas, bearer.diameter);
            sinks.emplace(bearer.settings, *deposit_, gas, *mobility);
        }
        for (AirborneSalt& salt : salts_)
        {
            SaltStep step(salt, *deposit_, gas,
                          VapourInGas(salt.salt, settings_, gas, fumes),
                          mobility ? &*mobility : nullptr,
                          sinks ? &*sinks : nullptr, steady);
            step.solve();
            if (!deposit_->sampling())
            {
                continue;
            }
            step.book();
            if (fumes.empty() && step.supersaturation() > 10)
            {
                Caution()
                    << "The " << salt.salt.name
                    << " vapour is over ten times saturated in places, but "
                       "the case has no fume for it to condense on. A real "
                       "gas would form fog there, and far less would reach "
                       "the walls. Add a fume.";
            }
        }
    }

public:
    TypeName("saltVapour");

    SaltVapourOption(const word& name, const word& type, const dictionary& dict,
                     const fvMesh& mesh)
        : GasFollower(name, type, dict, mesh)
    {
        if (!active_)
        {
            return;
        }
        Deposit& deposit = Deposit::New(mesh);
        deposit_ = &deposit;
        const Input input =
            coefficients(dict, typeName, {"type", "active", "log"},
                         {"NaCl", "KCl", "Sc", "Sct", "condensationTime"});
        settings_ = {optionalPositive(input, "Sc"),
                     optionalPositive(input, "condensationTime"),
                     input.number("Sct", range::positive, 1)};
        const Gas gas(mesh, dict);
        if (!gas.solvesEnergy())
        {
            Input(dict).refuse("type",
                               "is saltVapour, which needs a solver with heat, "
                               "such as rhoSimpleFoam");
        }
        for (const physics::SaltVapour& salt : physics::saltVapours)
        {
            if (input.has(salt.name))
            {
                const Input own(input.subDict(salt.name),
                                {"inlets", "initialConcentration"});
                checkAmounts(salts_.emplace_back(salt, own, deposit), gas);
            }
        }
        if (salts_.empty())
        {
            input.refuse("NaCl", "is missing. Give it or KCl, as in "
                                 "KCl { inlets { inlet 50 ppm; } }");
        }
    }
};

defineTypeNameAndDebug(SaltVapourOption, 0);

using fv::option;
addToRunTimeSelectionTable(option, SaltVapourOption, dictionary);

} // namespace Foam::fireside
