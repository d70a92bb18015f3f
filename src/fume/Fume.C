// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "common/gas/GasFollower.H"
#include "fume/FumeSize.H"
#include "fume/fumeChecks.H"

#include <addToRunTimeSelectionTable.H>

namespace Foam::fireside
{

//- Particles so fine that they follow the gas, carried as concentrations. They
//  feed the deposit, and do not act on the gas.
//
//      // constant/fvOptions
//      fume
//      {
//          type     fume;
//          diameter 0.7e-6;
//          kappa    0.5;
//          inlets   { inlet 0.02; }
//          sticking { type constant; efficiency 0.5; }
//      }
class Fume : public GasFollower, public FumeSource
{
    const Deposit* deposit_ = nullptr;
    std::optional<FumeSettings> settings_;
    std::deque<FumeSize> sizes_;

    bool loadingIsChecked_ = false;
    bool isTooCoarse_ = false;
    label sampledSteps_ = 0;

    void check(const Carrier& gas)
    {
        if (!std::exchange(loadingIsChecked_, true))
        {
            checkLoading(name_, *settings_, gas);
        }
        if (isTooCoarse_ || !deposit_->sampling())
        {
            return;
        }
        // Often while the flow is new, and seldom as the deposit changes it
        ++sampledSteps_;
        if (sampledSteps_ <= 10 || sampledSteps_ % 100 == 0)
        {
            isTooCoarse_ = warnOfInertia(name_, *settings_, gas);
        }
    }

public:
    TypeName("fume");

    Fume(const word& name, const word& type, const dictionary& dict,
         const fvMesh& mesh)
        : GasFollower(name, type, dict, mesh)
    {
        if (!active_)
        {
            return;
        }
        Deposit& deposit = Deposit::New(mesh);
        deposit_ = &deposit;
        settings_.emplace(dict, deposit);
        if (isChecking())
        {
            sourceDescriptions().emplace_back(
                [this](const InletGas& entering) {
                    describeFume(name_, *settings_,
                                 Carrier(Gas(mesh_, coeffs_)), entering);
                });
        }
        forAll(settings_->sizes, i)
        {
            if (settings_->sizes[i].second() == 0)
            {
                continue;
            }
            const word field = settings_->sizes.size() == 1
                                   ? name
                                   : word(name + Foam::name(i + 1));
            sizes_.emplace_back(field, i, *settings_, deposit, dict);
        }
    }

    const std::deque<FumeSize>& sizes() const override { return sizes_; }

    void step(const Gas& bulk) override
    {
        if (!canCarry(bulk, name_))
        {
            return;
        }
        const Carrier gas(bulk);
        check(gas);
        const bool steady = bulk.isSteady();
        for (FumeSize& size : sizes_)
        {
            size.solve(gas, steady);
        }
    }
};

defineTypeNameAndDebug(Fume, 0);

using fv::option;
addToRunTimeSelectionTable(option, Fume, dictionary);

} // namespace Foam::fireside
