// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "common/gas/GasElements.H"

#include <IFstream.H>

namespace Foam::fireside
{

namespace
{

const basicSpecieMixture& speciesOf(const fluidThermo& thermo,
                                    const dictionary& asker)
{
    const auto* mixture = dynamic_cast<const basicSpecieMixture*>(&thermo);
    if (!mixture)
    {
        FatalIOErrorInFunction(asker)
            << "With these entries the gas must be a mixture of species, as it"
            << " is in the reacting and coal solvers." << exit(FatalIOError);
    }
    return *mixture;
}

dictionary speciesData(const dictionary& thermo)
{
    fileName path;
    if (!thermo.readIfPresent("foamChemistryThermoFile", path))
    {
        return thermo;
    }
    IFstream file(path.expand());
    return file.good() ? dictionary(file) : thermo;
}

physics::Elements listedAtoms(const dictionary& dict)
{
    physics::Elements atoms{};
    for (std::size_t i = 0; i < atoms.size(); ++i)
    {
        if (dict.found(physics::elementNames[i]))
        {
            atoms[i] = Input(dict).number(physics::elementNames[i],
                                          range::nonNegative);
        }
    }
    return atoms;
}

} // namespace

GasElements::GasElements(const fluidThermo& thermo, const Input& input)
    : mixture_(speciesOf(thermo, input.dict())),
      asker_(input.dict()),
      atoms_(mixture_.species().size())
{
    const dictionary own = input.optionalDict("elements");
    const Input given(own, mixture_.species());
    const dictionary data = speciesData(thermo);
    forAll(atoms_, i)
    {
        const word& name = mixture_.species()[i];
        const dictionary* listed = data.subOrEmptyDict(name).found("elements")
                                       ? &data.subDict(name).subDict("elements")
                                       : nullptr;
        if (given.has(name))
        {
            listed =
                &Input(given.subDict(name), {"C", "H", "O", "N", "S"}).dict();
        }
        if (const auto atoms =
                listed ? listedAtoms(*listed) : physics::atomsIn(name))
        {
            physics::addTo(atoms_[i].emplace(), 1 / mixture_.W(i), *atoms);
        }
    }
}

const physics::Elements& GasElements::atoms(label speciei) const
{
    const auto& atoms = atoms_[speciei];
    if (!atoms)
    {
        const word& name = mixture_.species()[speciei];
        Input(asker_).refuse("elements", "must give the atoms in a molecule of "
                                             + name + ", as in elements { "
                                             + name
                                             + " { C 1; H 2.5; O 0.3; } }");
    }
    return *atoms;
}

physics::Elements GasElements::inCell(label celli) const
{
    physics::Elements sum{};
    forAll(atoms_, i)
    {
        physics::addTo(sum, mixture_.Y(i)[celli], atoms(i));
    }
    return sum;
}

} // namespace Foam::fireside
