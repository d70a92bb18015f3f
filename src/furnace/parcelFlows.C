// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "furnace/parcelFlows.H"

#include "lagrangian/CloudObserver.H"

#include <basicReactingMultiphaseCloud.H>
#include <processorPolyPatch.H>

namespace Foam::fireside
{

namespace
{

using CoalCloud = basicReactingMultiphaseCloud;
using Kinematic = CoalCloud::kinematicCloudType;
using Parcel = CoalCloud::parcelType;

class ParcelFlowObserver : public CloudObserver<Kinematic>
{
    const CoalCloud& cloud_;
    const std::shared_ptr<const GasElements> gas_;
    const std::shared_ptr<ParcelFlows> flows_;
    scalar injectedBefore_ = 0;

    //- Parcels are tracked one after another, so the last state that is seen of
    //  one is that in which it left.
    struct State
    {
        label origProc = -1, origId = -1;
        scalar mass = 0, T = 0;
        scalarField phases, gas, liquid, solid;
    } last_;

    Flow contents(const State& state) const
    {
        const auto& composition = cloud_.composition();
        const scalar p = 1e5;
        const scalar Tstd = 298.15;
        Flow sum;
        const auto addPhase =
            [&](label phase, const scalarField& Y, const auto& part)
        {
            forAll(Y, i)
            {
                sum.add(state.phases[phase] * Y[i], part(phase, i));
            }
        };
        const auto asGas = [&](label phase, label i)
        {
            Flow part = Flow::ofSpecies(
                *gas_, composition.localToCarrierId(phase, i), p, state.T);
            part.combustible = 1;
            return part;
        };
        addPhase(composition.idGas(), state.gas, asGas);
        addPhase(composition.idLiquid(), state.liquid,
                 [&](label phase, label i)
                 {
                     const auto& liquid = composition.liquids().properties()[i];
                     Flow part = asGas(phase, i);
                     part.sensible = liquid.h(p, state.T) - liquid.h(p, Tstd);
                     part.chemical -= liquid.hl(p, Tstd);
                     part.combustible = 0;
                     return part;
                 });
        addPhase(
            composition.idSolid(), state.solid,
            [&](label phase, label i)
            {
                Flow part{1, composition.solids().properties()[i].Hs(state.T)};
                if (composition.componentNames(phase)[i] == "C")
                {
                    part.atoms = physics::atomsOf({1, 0, 0, 0, 0});
                    part.chemical = -physics::productsEnthalpy(part.atoms);
                    part.combustible = 1;
                }
                return part;
            });
        return sum;
    }

    scalar injected() const
    {
        scalar mass = 0;
        for (const auto& injector : cloud_.injectors())
        {
            mass += injector.massInjected();
        }
        return mass;
    }

    void bookLast()
    {
        if (last_.mass > 0)
        {
            flows_->out.add(std::exchange(last_.mass, 0), contents(last_));
        }
    }

    void beforeEvolution() override
    {
        *flows_ = {};
        injectedBefore_ = injected();
    }

    bool afterMove(Parcel& p, scalar, const point&) override
    {
        if (p.origId() != last_.origId || p.origProc() != last_.origProc)
        {
            bookLast();
        }
        const bool changesRank =
            p.onBoundaryFace()
            && isA<processorPolyPatch>(p.mesh().boundaryMesh()[p.patch()]);
        last_.origProc = p.origProc();
        last_.origId = p.origId();
        last_.mass = changesRank ? 0 : p.nParticle() * p.mass();
        last_.T = p.T();
        last_.phases = p.Y();
        last_.gas = p.YGas();
        last_.liquid = p.YLiquid();
        last_.solid = p.YSolid();
        return true;
    }

    void afterEvolution() override
    {
        bookLast();

        // The injectors count over all ranks, so one rank books them.
        const auto& composition = cloud_.composition();
        flows_->in.add(Pstream::master() ? injected() - injectedBefore_ : 0,
                       contents({-1, -1, 0, cloud_.constProps().T0(),
                                 composition.YMixture0(),
                                 composition.Y0(composition.idGas()),
                                 composition.Y0(composition.idLiquid()),
                                 composition.Y0(composition.idSolid())}));
    }

public:
    ParcelFlowObserver(CoalCloud& cloud, std::shared_ptr<const GasElements> gas,
                       std::shared_ptr<ParcelFlows> flows)
        : CloudObserver<Kinematic>(cloud),
          cloud_(cloud),
          gas_(std::move(gas)),
          flows_(std::move(flows))
    {
    }

    autoPtr<CloudFunctionObject<Kinematic>> clone() const override
    {
        return autoPtr<CloudFunctionObject<Kinematic>>(
            new ParcelFlowObserver(*this));
    }
};

} // namespace

std::vector<std::shared_ptr<const ParcelFlows>>
watchParcels(const fvMesh& mesh, const std::shared_ptr<const GasElements>& gas,
             const Input& input)
{
    std::vector<std::shared_ptr<const ParcelFlows>> all;
    for (const word& name : mesh.sortedNames<CoalCloud>())
    {
        auto& cloud = *mesh.getObjectPtr<CoalCloud>(name);
        if (!cloud.solution().active())
        {
            continue;
        }
        if (cloud.solution().transient())
        {
            input.refuse("type",
                         "needs steady clouds, but " + name + " is transient");
        }
        if (cloud.heatTransfer().type() == "blackLiquor")
        {
            input.refuse("type",
                         "does not know what black liquor holds, which is in "
                             + name);
        }
        const auto flows = std::make_shared<ParcelFlows>();
        cloud.functions().append(new ParcelFlowObserver(cloud, gas, flows));
        all.push_back(flows);
    }
    return all;
}

} // namespace Foam::fireside
