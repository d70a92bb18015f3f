// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "lagrangian/injection/InletFeed.H"

#include "common/input/nearest.H"
#include "common/numerics/ranks.H"

#include <triPointRef.H>

#include <algorithm>
#include <numeric>

namespace Foam::fireside
{

namespace
{

label readInlet(const Input& input, const polyBoundaryMesh& patches)
{
    const wordList names = openPatchNames(patches);
    const word name(input.text("patch"), false);
    if (!names.found(name))
    {
        input.refuse("patch", "names no inlet" + didYouMean(name, names)
                                  + "The open patches are: " + joined(names));
    }
    return patches.findPatchID(name);
}

} // namespace

InletFeed::InletFeed(const fvMesh& mesh, const dictionary& injector)
    : mesh_(mesh)
{
    const Input input(injector,
                      {"type", "patch", "loading", "parcelsPerSecond",
                       "sizeDistribution", "SOI", "duration", "injectorID"});
    patchi_ = readInlet(input, mesh.boundaryMesh());
    loading_ = Loading(input, "loading", true);
    parcelsPerSecond_ = input.number(
        "parcelsPerSecond", {1, true, 1e9, true, "a number from 1 to 1e9"});
    duration_ = optionalPositive(input, "duration").value_or(GREAT);
    input.subDict("sizeDistribution");
}

dictionary InletFeed::withStockEntries(const dictionary& injector)
{
    dictionary all(injector);
    all.set("SOI", Input(injector).number("SOI", range::nonNegative, 0));
    all.set("parcelBasisType", word("mass"));
    for (const char* key :
         {"massTotal", "massFlowRate", "minParticlesPerParcel"})
    {
        all.set(key, 0);
    }
    return all;
}

scalar InletFeed::massFlow() const
{
    return gSum(loading_.inflows(Gas(mesh_), patchi_));
}

std::optional<label> InletFeed::prepare(scalar from, scalar to, Random& chance)
{
    const scalarField inflows(loading_.inflows(Gas(mesh_), patchi_));
    scalarField ranks(Pstream::nProcs() + 1, Zero);
    ranks[Pstream::myProcNo() + 1] = sum(inflows);
    sumOverRanks(ranks);
    std::partial_sum(ranks.begin(), ranks.end(), ranks.begin());
    const scalar total = ranks.last();
    from = max(from, scalar(0));
    to = min(to, duration_);
    if (total <= 0 || to <= from)
    {
        return std::nullopt;
    }

    before_.setSize(inflows.size() + 1);
    before_.first() = ranks[Pstream::myProcNo()] / total;
    forAll(inflows, i)
    {
        before_[i + 1] = before_[i] + inflows[i] / total;
    }
    // So that round-off leaves no gap between two ranks
    before_.last() = ranks[Pstream::myProcNo() + 1] / total;

    const auto dueBy = [&](scalar time)
    { return std::floor(time * parcelsPerSecond_ + 1e-6); };
    const auto count = label(dueBy(to) - dueBy(from));
    parcelMass_ = total * (to - from) / max(count, label(1));
    offset_ = chance.globalSample01<scalar>();
    return count;
}

point InletFeed::pointOnFace(Random& chance) const
{
    const polyPatch& patch = mesh_.boundaryMesh()[patchi_];
    const face& corners = patch[face_];
    const auto wedge = [&](label k)
    {
        return triPointRef(mesh_.faceCentres()[patch.start() + face_],
                           mesh_.points()[corners[k]],
                           mesh_.points()[corners.nextLabel(k)]);
    };
    scalar left = chance.sample01<scalar>() * mag(patch.faceAreas()[face_]);
    label k = 0;
    while (k + 1 < corners.size() && (left -= wedge(k).mag()) > 0)
    {
        ++k;
    }
    return wedge(k).randomPoint(chance);
}

label InletFeed::place(label parcel, Random& chance, point& position)
{
    // Steps of the golden ratio cover the inlet evenly, with any number of
    // them.
    constexpr scalar step = 0.6180339887498949;
    const scalar share = std::fmod(offset_ + step * parcel, 1.0);
    if (share < before_.first() || share >= before_.last())
    {
        return -1;
    }
    face_ = label(std::upper_bound(before_.begin(), before_.end() - 1, share)
                  - before_.begin())
            - 1;
    const label celli = mesh_.boundaryMesh()[patchi_].faceCells()[face_];

    // Just inside, lest it leave at once
    const point onFace = pointOnFace(chance);
    position = onFace + 1e-3 * (mesh_.cellCentres()[celli] - onFace);
    return celli;
}

vector InletFeed::velocity() const
{
    const volVectorField& U = Gas(mesh_).U();
    return U.boundaryField()[patchi_][face_];
}

} // namespace Foam::fireside
