// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "coal/TarHook.H"

#include "common/input/withCoeffs.H"
#include <SurfaceReactionModel.H>

namespace Foam::fireside
{

//- Another model's char reaction, with a heat that conserves energy. The stock
//  parcel gives the gas the sensible heat of the CO2 less that of the O2, and
//  the stock models take that from nowhere: 7% of the char's heat at 1800 K.
//
//      surfaceReactionModel energyConserving;
//      energyConservingCoeffs { model COxidationKineticDiffusionLimitedRate; }
class EnergyConserving : public SurfaceReactionModel<CoalCloud>
{
    using Base = SurfaceReactionModel<CoalCloud>;

    //- The other model keeps no totals, so copies share it.
    std::shared_ptr<const Base> other_;

public:
    static constexpr char name[] = "energyConserving";
    const word& type() const override { return wordOf<name>(); }

    EnergyConserving(const dictionary& dict, CoalCloud& owner)
        : Base(withCoeffs(dict, name), owner, name)
    {
        const Input input(Input(dict).subDict(word(name) + "Coeffs"),
                          {"model"});
        HashSet<word> models(dictionaryConstructorTablePtr_->toc());
        models.erase(name);
        dictionary entries(dict);
        entries.set("surfaceReactionModel",
                    input.choice("model", models.sortedToc()));
        other_.reset(Base::New(entries, owner).ptr());
    }

    autoPtr<Base> clone() const override
    {
        return autoPtr<Base>(new EnergyConserving(*this));
    }

    scalar calculate(const scalar dt, const scalar Re, const scalar nu,
                     const label celli, const scalar d, const scalar T,
                     const scalar Tc, const scalar pc, const scalar rhoc,
                     const scalar mass, const scalarField& YGas,
                     const scalarField& YLiquid, const scalarField& YSolid,
                     const scalarField& YMixture, const scalar N,
                     scalarField& lostGas, scalarField& lostLiquid,
                     scalarField& lostSolid, scalarField& given) const override
    {
        other_->calculate(dt, Re, nu, celli, d, T, Tc, pc, rhoc, mass, YGas,
                          YLiquid, YSolid, YMixture, N, lostGas, lostLiquid,
                          lostSolid, given);
        const auto& composition = owner().composition();
        scalar heat = 0;
        forAll(lostSolid, i)
        {
            const auto& solid = composition.solids().properties()[i];
            heat += lostSolid[i] * (solid.Hf() + solid.Hs(T));
        }
        forAll(given, i)
        {
            if (given[i] != 0)
            {
                heat -= given[i] * composition.carrier().Ha(i, pc, T);
            }
        }
        return heat;
    }
};

} // namespace Foam::fireside
