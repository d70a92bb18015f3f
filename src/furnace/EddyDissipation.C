// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "common/gas/Gas.H"
#include "furnace/GlobalReaction.H"

#include <ThermoCombustion.H>
#include <psiReactionThermo.H>
#include <rhoReactionThermo.H>

namespace Foam::fireside
{

//- Any number of global reactions, each as fast as the eddies mix its reactants
//  (Magnussen and Hjertager, 1977) or as its kinetics allow. The stock models
//  of this kind have one reaction, and so no CO.
//
//      // constant/combustionProperties
//      combustionModel eddyDissipation;
//      eddyDissipationCoeffs
//      {
//          reactions { burning { reaction "CO + 0.5O2 = CO2"; } }
//      }
template<class Thermo>
class EddyDissipation : public ThermoCombustion<Thermo>
{
    const basicSpecieMixture& mixture_;
    const bool steady_;
    scalar mixingConstant_;
    label lastStep_ = -1;
    std::vector<GlobalReaction> reactions_;

    //- Of each reaction in each cell [kmol/(m3 s)]
    List<scalarField> rates_;

    //- What the reactions make of a species, or take of it [kg/(m3 s)]
    scalarField turnover(label speciei, bool made) const
    {
        scalarField sum(this->mesh().nCells(), Zero);
        forAll(rates_, r)
        {
            const scalar yield = reactions_[r].yields[speciei];
            if (made ? yield > 0 : yield < 0)
            {
                sum += mag(yield) * rates_[r];
            }
        }
        return sum;
    }

    //- Slow the reactions, so that one step takes less than there is
    void fitIntoStep(const scalarField& rho)
    {
        const scalar dt = this->mesh().time().deltaTValue();
        List<scalarField> loads(mixture_.species().size());
        forAll(loads, i)
        {
            loads[i] = dt * turnover(i, false)
                       / (rho * max(mixture_.Y(i).primitiveField(), 1e-30));
        }
        forAll(rates_, r)
        {
            scalarField worst(rho.size(), Zero);
            forAll(loads, i)
            {
                if (reactions_[r].yields[i] < 0)
                {
                    worst = max(worst, loads[i]);
                }
            }
            rates_[r] /= 1 + worst;
        }
    }

public:
    static constexpr char name[] = "eddyDissipation";
    const word& type() const override { return wordOf<name>(); }

    EddyDissipation(const word& modelType, Thermo& thermo,
                    const compressibleTurbulenceModel& turbulence, const word&)
        : ThermoCombustion<Thermo>(modelType, thermo, turbulence),
          mixture_(thermo.composition()),
          steady_(isSteady(this->mesh(), thermo.he().name()))
    {
        const Input all(*this);
        const Input input(all.subDict(word(name) + "Coeffs"),
                          {"mixingConstant", "reactions"});
        mixingConstant_ = input.number("mixingConstant", range::positive, 4);
        const Input listed(input.subDict("reactions"));
        for (const word& key : listed.dict().toc())
        {
            reactions_.emplace_back(listed.subDict(key), mixture_);
        }
        if (reactions_.empty())
        {
            input.refuse("reactions", "has no reaction");
        }
        if (max(turbulence.k()).value() <= 0)
        {
            all.refuse("combustionModel",
                       "is eddyDissipation, which needs a turbulent flow");
        }
        rates_.setSize(label(reactions_.size()),
                       scalarField(this->mesh().nCells(), Zero));
    }

    void correct() override
    {
        // The rates are found once in a step, from its first composition.
        const label step = this->mesh().time().timeIndex();
        if (!this->active() || std::exchange(lastStep_, step) == step)
        {
            return;
        }
        const scalarField& rho = this->rho();
        const scalarField& T = this->thermo().T();
        const scalarField mixing(
            mixingConstant_ * this->turbulence().epsilon()().primitiveField()
            / max(this->turbulence().k()().primitiveField(), SMALL));
        forAll(rates_, r)
        {
            forAll(rho, i)
            {
                rates_[r][i] =
                    reactions_[r].rate(mixture_, i, rho[i], T[i], mixing[i]);
            }
        }
        if (!steady_)
        {
            fitIntoStep(rho);
        }
    }

    //- An iteration may take more than there is, unless the loss is implicit.
    //  A time step conserves the elements only if it is explicit.
    tmp<fvScalarMatrix> R(volScalarField& Y) const override
    {
        auto source = tmp<fvScalarMatrix>::New(Y, dimMass / dimTime);
        const scalarField& V = this->mesh().V();
        const label i = mixture_.species()[Y.member()];
        const scalarField taken(V * turnover(i, false));
        source.ref().source() -= V * turnover(i, true);
        if (steady_)
        {
            source.ref().diag() -= taken / max(Y.primitiveField(), 1e-30);
        }
        else
        {
            source.ref().source() += taken;
        }
        return source;
    }

    tmp<volScalarField> Qdot() const override
    {
        const fvMesh& mesh = this->mesh();
        auto heat = tmp<volScalarField>::New(
            IOobject("eddyDissipation:Qdot", mesh.time().timeName(), mesh,
                     IOobject::NO_READ, IOobject::NO_WRITE, false),
            mesh, dimensionedScalar(dimPower / dimVolume, Zero));
        forAll(rates_, r)
        {
            heat.ref().primitiveFieldRef() += reactions_[r].heat * rates_[r];
        }
        return heat;
    }
};

namespace
{

template<class Thermo>
class Registered
{
    typename CombustionModel<Thermo>::template adddictionaryConstructorToTable<
        EddyDissipation<Thermo>>
        entry_{word(EddyDissipation<Thermo>::name) + '<' + Thermo::typeName_()
               + '>'};
};

const Registered<psiReactionThermo> forPsi;
const Registered<rhoReactionThermo> forRho;

} // namespace

} // namespace Foam::fireside
