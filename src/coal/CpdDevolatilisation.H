// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "coal/CpdParticle.H"
#include "coal/TarHook.H"
#include "coal/structureOf.H"
#include "common/gas/gasPressure.H"
#include "common/input/properties.H"
#include "common/output/runSummary.H"

#include <DevolatilisationModel.H>

namespace Foam::fireside
{

//- How CPD's products map on the phases of a cloud's parcels
struct CpdPhases
{
    label gas, solid;
    label charId;

    //- Of the fresh parcel's mass
    scalar dryAshFree, volatiles;

    //- Mass fractions, for the species of the gas phase
    scalarField tar, lightGas;

    CpdPhases(const Input& input, const CoalCloud& cloud)
        : gas(cloud.composition().idGas()),
          solid(cloud.composition().idSolid())
    {
        const auto& composition = cloud.composition();
        const wordList& solids = composition.componentNames(solid);
        charId = solids.find(input.has("charSpecies") || !solids.found("C")
                                 ? input.choice("charSpecies", solids)
                                 : word("C"));
        volatiles = composition.YMixture0()[gas];
        dryAshFree =
            volatiles
            + composition.YMixture0()[solid] * composition.Y0(solid)[charId];
        if (volatiles <= 0)
        {
            input.refuse("coal", "needs YGasTot0 to be above 0. firesideCPD "
                                 "prints entries that fit");
        }

        lightGas = composition.Y0(gas);
        tar = lightGas;
        if (input.has("tarSpecies"))
        {
            const wordList& gases = composition.componentNames(gas);
            const label tarId = gases.find(input.choice("tarSpecies", gases));
            tar = 0;
            tar[tarId] = 1;
            lightGas[tarId] = 0;
            if (sum(lightGas) <= 0)
            {
                input.refuse("tarSpecies", "leaves no species in the parcels' "
                                           "gas phase for the light gas");
            }
            lightGas /= sum(lightGas);
        }
    }
};

//- What the model leaves for the hook to do in the same sub-step, for one
//  particle. The model can only take mass from the gas phase.
struct CpdHandover
{
    //- This member of the parcel tells which it is; null for none
    const label* parcel = nullptr;

    scalar tar = 0;       // kg
    scalar volatiles = 0; // kg, that the gas phase is to have
    scalar heat = 0;      // J, that the parcel gains by the change of phase
};

class CpdHook : public TarHook
{
    const CpdPhases phases_;
    const std::shared_ptr<CpdHandover> handover_;

    void act(Parcel& p, TrackingData& td, const Substep& step) const override
    {
        if (std::exchange(handover_->parcel, nullptr) != &p.canCombust())
        {
            return;
        }
        release_.add(p.cell(), p.nParticle() * handover_->tar);
        if (cloud_.solution().coupled())
        {
            cloud_.hsTrans()[p.cell()] -= p.nParticle() * handover_->heat;
        }

        scalarField& Y = p.Y();
        const scalar toChar = Y[phases_.gas] - handover_->volatiles / step.mass;
        p.YSolid() *= Y[phases_.solid];
        p.YSolid()[phases_.charId] += toChar;
        Y[phases_.gas] -= toChar;
        Y[phases_.solid] += toChar;
        p.YSolid() /= Y[phases_.solid];
        p.YGas() = phases_.lightGas;

        const auto& composition = cloud_.composition();
        const auto share = [&](label phase, const scalarField& parts)
        { return Y[phase] * composition.Cp(phase, parts, td.pc(), p.T()); };
        p.Cp() = share(phases_.gas, p.YGas())
                 + share(composition.idLiquid(), p.YLiquid())
                 + share(phases_.solid, p.YSolid());
    }

public:
    CpdHook(CoalCloud& cloud, const CpdPhases& phases,
            std::shared_ptr<CpdHandover> handover)
        : TarHook(cloud, phases.tar),
          phases_(phases),
          handover_(std::move(handover))
    {
    }

    autoPtr<Force> clone() const override
    {
        return autoPtr<Force>(new CpdHook(*this));
    }
};

//- Tar and light gas by the chemical percolation model, whose yields follow the
//  coal's structure, the heating rate and the pressure.
//
//      devolatilisationModel CPD;
//      CPDCoeffs { coal Illinois6; }
class CpdDevolatilisation : public DevolatilisationModel<CoalCloud>
{
    using Base = DevolatilisationModel<CoalCloud>;

    CpdPhases phases_;
    scalar pressure_;
    std::shared_ptr<const CpdParticle> particle_;
    std::shared_ptr<CpdHandover> handover_ = std::make_shared<CpdHandover>();

    //- That of the first start, so that a restart has the same table
    scalar casePressure()
    {
        const scalar mean =
            gAverage(thermodynamicPressure(owner().thermo().thermo()));
        const scalar unit = pow(scalar(10), floor(log10(mean)) - 2);
        const scalar pressure =
            getModelProperty<scalar>("p", unit * round(mean / unit));
        setModelProperty("p", pressure);
        return pressure;
    }

    scalar heatOfShift(scalar mass, scalar T, const scalarField& YGas,
                       const scalarField& given) const
    {
        const auto& composition = owner().composition();
        const scalar charHs =
            composition.solids().properties()[phases_.charId].Hs(T);
        scalar heat = 0;
        forAll(given, i)
        {
            const scalar gain = handover_->volatiles * phases_.lightGas[i]
                                - (mass * YGas[i] - given[i]);
            const label id = composition.localToCarrierId(phases_.gas, i);
            heat +=
                gain * (composition.carrier().Hs(id, pressure_, T) - charHs);
        }
        return heat;
    }

    CpdDevolatilisation(const dictionary& dict, const Input& input,
                        CoalCloud& owner)
        : Base(dict, owner, name),
          phases_(input, owner),
          pressure_(input.number("p", pressureRange, casePressure())),
          particle_(std::make_shared<const CpdParticle>(
              input,
              structureOf(FuelSheet::chosen(
                  input, "coal", caseProperties(owner.mesh()), "coals")),
              pressure_, phases_.volatiles / phases_.dryAshFree))
    {
        owner.forces().append(new CpdHook(owner, phases_, handover_));
        if (owner.constProps().TDevol() > 600)
        {
            Caution() << "TDevol is " << owner.constProps().TDevol()
                      << " K. Above 600 K it delays the release that CPD "
                         "predicts, so lower it.";
        }
    }

public:
    static constexpr char name[] = "CPD";
    const word& type() const override { return wordOf<name>(); }

    CpdDevolatilisation(const dictionary& dict, CoalCloud& owner)
        : CpdDevolatilisation(
            dict,
            Input(Input(dict).subDict("CPDCoeffs"),
                  {"coal", "p", "residualCoeff", "tarSpecies", "charSpecies"}),
            owner)
    {
    }

    autoPtr<Base> clone() const override
    {
        return autoPtr<Base>(new CpdDevolatilisation(*this));
    }

    void calculate(const scalar dt, const scalar, const scalar mass0,
                   const scalar mass, const scalar T, const scalarField& YGas,
                   const scalarField&, const scalarField& YSolid,
                   label& canCombust, scalarField& given) const override
    {
        const scalar coal = mass0 * phases_.dryAshFree;
        const scalar volatiles = mass * sum(YGas) / coal;
        const bool charMayBurn = particle_->charMayBurn(volatiles);
        if (charMayBurn)
        {
            canCombust = 1;
        }
        constexpr scalar nothing = 1e-13;
        if (volatiles < nothing)
        {
            return;
        }
        const CpdParticle::Release release = particle_->release(
            volatiles, mass * YSolid[phases_.charId] / coal, T, dt);
        if (release.tar + release.lightGas < nothing)
        {
            return;
        }
        forAll(given, i)
        {
            given[i] = coal
                       * (release.tar * phases_.tar[i]
                          + release.lightGas * phases_.lightGas[i]);
        }
        if (!charMayBurn)
        {
            *handover_ = {&canCombust, coal * release.tar,
                          coal * release.volatiles};
            handover_->heat = heatOfShift(mass, T, YGas, given);
        }
    }
};

} // namespace Foam::fireside
