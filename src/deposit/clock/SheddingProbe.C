// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/clock/SheddingProbe.H"

#include "common/foamVersion.H"
#include "common/numerics/ranks.H"
#include "physics/deposit/period.H"

#include <algorithm>

namespace Foam::fireside
{

namespace
{

scalarList asList(const std::vector<double>& values)
{
    scalarList list(label(values.size()));
    std::copy(values.begin(), values.end(), list.begin());
    return list;
}

} // namespace

SheddingProbe::SheddingProbe(const WallSurface& surface,
                             const dictionary& state)
    : surface_(surface),
      forces_(std::size_t(surface.patches().size()) * vector::nComponents)
{
    if (state.empty())
    {
        return;
    }
    const auto times = state.get<scalarList>("times");
    const auto forces = state.get<List<scalarList>>("forces");

    // With walls added since, the histories start anew.
    if (std::size_t(forces.size()) == forces_.size())
    {
        times_.assign(times.begin(), times.end());
        forAll(forces, i)
        {
            forces_[i].assign(forces[i].begin(), forces[i].end());
        }
    }
}

void SheddingProbe::sample(const volScalarField& p)
{
    vectorField forces(surface_.patches().size());
    forAll(forces, i)
    {
        const fvPatchScalarField& onWall =
            p.boundaryField()[surface_.patches()[i]];
        forces[i] = sum(onWall * onWall.patch().Sf());
    }
    sumOverRanks(forces);

    times_.push_back(p.time().value());
    auto history = forces_.begin();
    for (const vector& force : forces)
    {
        for (const scalar component : force)
        {
            (history++)->push_back(component);
        }
    }
}

void SheddingProbe::clear()
{
    times_.clear();
    for (auto& history : forces_)
    {
        history.clear();
    }
}

std::optional<double> SheddingProbe::period() const
{
    std::vector<double> swings(forces_.size());
    std::transform(forces_.begin(), forces_.end(), swings.begin(),
                   physics::standardDeviation);
    const auto liveliest = std::max_element(swings.begin(), swings.end());
    return physics::findPeriod(times_, forces_[liveliest - swings.begin()]);
}

dictionary SheddingProbe::state() const
{
    List<scalarList> forces(label(forces_.size()));
    std::transform(forces_.begin(), forces_.end(), forces.begin(), asList);
    dictionary state;
    state.add("times", asList(times_));
    state.add("forces", forces);
    return state;
}

} // namespace Foam::fireside
