// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "furnace/Flow.H"

#include "common/numerics/ranks.H"

namespace Foam::fireside
{

namespace
{

constexpr std::array scalars{
    &Flow::mass, &Flow::sensible, &Flow::chemical,   &Flow::moles,
    &Flow::O2,   &Flow::CO,       &Flow::massTimesT, &Flow::combustible};

} // namespace

void Flow::add(scalar amount, const Flow& other)
{
    for (const auto member : scalars)
    {
        this->*member += amount * other.*member;
    }
    physics::addTo(atoms, amount, other.atoms);
}

void Flow::gather()
{
    scalarField all(label(scalars.size() + atoms.size()));
    std::copy(atoms.begin(), atoms.end(),
              std::transform(scalars.begin(), scalars.end(), all.begin(),
                             [&](auto member) { return this->*member; }));
    sumOverRanks(all);
    auto* value = all.begin();
    for (const auto member : scalars)
    {
        this->*member = *value++;
    }
    std::copy(value, all.end(), atoms.begin());
}

Flow Flow::ofSpecies(const GasElements& gas, label speciei, scalar p, scalar T)
{
    const basicSpecieMixture& mixture = gas.mixture();
    const word& name = mixture.species()[speciei];
    const physics::Elements& atoms = gas.atoms(speciei);
    const scalar moles = 1 / mixture.W(speciei);
    return {1,
            mixture.Hs(speciei, p, T),
            mixture.Hc(speciei) - physics::productsEnthalpy(atoms),
            atoms,
            moles,
            name == "O2" ? moles : 0,
            name == "CO" ? moles : 0,
            T};
}

} // namespace Foam::fireside
