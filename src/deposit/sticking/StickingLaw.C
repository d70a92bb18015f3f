// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/StickingLaw.H"

#include "common/output/runSummary.H"

#include <addToRunTimeSelectionTable.H>

namespace Foam::fireside
{

defineTypeNameAndDebug(StickingLaw, 0);
defineRunTimeSelectionTable(StickingLaw, dictionary);

autoPtr<StickingLaw> StickingLaw::New(const dictionary& dict,
                                      const Ashes& ashes)
{
    const auto& laws = *dictionaryConstructorTablePtr_;
    return laws[Input(dict).choice("type", laws.sortedToc())](dict, ashes);
}

scalar StickingLaw::boundedProbability(const Impact& impact) const
{
    const scalar given = probability(impact);
    if (given >= 0 && given <= 1)
    {
        return given;
    }
    static wordHashSet warnedOf;
    const scalar bounded = given > 1 ? 1 : 0;
    if (!(mag(given - bounded) < 1e-9) && warnedOf.insert(type()))
    {
        Caution() << "The sticking law " << type() << " gave a probability of "
                  << given << ", which is taken as " << bounded << '.';
    }
    return bounded;
}

//- The same chance for every particle
class ConstantSticking : public StickingLaw
{
    scalar efficiency_;

public:
    TypeName("constant");

    ConstantSticking(const dictionary& dict, const Ashes&)
        : efficiency_(Input(dict, {"type", "efficiency"})
                          .number("efficiency", range::fraction))
    {
    }

    scalar probability(const Impact&) const override { return efficiency_; }
};

defineTypeNameAndDebug(ConstantSticking, 0);
addToRunTimeSelectionTable(StickingLaw, ConstantSticking, dictionary);

//- Several laws, each of which has its own chance to hold a particle
//
//      sticking { type anyOf; laws { wet { ... } dry { ... } } }
class AnyOfSticking : public StickingLaw
{
    PtrList<StickingLaw> laws_;

public:
    TypeName("anyOf");

    AnyOfSticking(const dictionary& dict, const Ashes& ashes)
    {
        const Input input(dict, {"type", "laws"});
        const Input laws(input.subDict("laws"));
        for (const word& name : laws.dict().toc())
        {
            laws_.append(New(laws.subDict(name), ashes).ptr());
        }
        if (laws_.empty())
        {
            input.refuse("laws", "is empty. Give each law a name and { ... }");
        }
    }

    scalar probability(const Impact& impact) const override
    {
        scalar escape = 1;
        for (const StickingLaw& law : laws_)
        {
            escape *= 1 - law.boundedProbability(impact);
        }
        return 1 - escape;
    }

    SharedAsh ash() const override
    {
        for (const StickingLaw& law : laws_)
        {
            if (law.ash())
            {
                return law.ash();
            }
        }
        return nullptr;
    }
};

defineTypeNameAndDebug(AnyOfSticking, 0);
addToRunTimeSelectionTable(StickingLaw, AnyOfSticking, dictionary);

} // namespace Foam::fireside
