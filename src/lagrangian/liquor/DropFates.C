// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "lagrangian/liquor/DropFates.H"

#include "common/gas/Gas.H"
#include "common/input/nearest.H"
#include "common/input/properties.H"
#include "common/numerics/ranks.H"
#include "common/output/checking.H"
#include "common/output/runSummary.H"

#include <wallPolyPatch.H>

#include <algorithm>

namespace Foam::fireside
{

namespace
{

//- Walls or open patches, since a bed may give off gas
labelHashSet readBoundaries(const Input& input, const word& key,
                            const polyBoundaryMesh& all)
{
    wordList names;
    for (const polyPatch& patch : all)
    {
        if (!polyPatch::constraintType(patch.type()))
        {
            names.append(patch.name());
        }
    }
    const string hint = "The patches are: " + joined(names);
    const string allowed =
        "a list (...) of names or patterns, which may be empty. " + hint;
    if (input.tokens(key, allowed).size() < 2)
    {
        input.refuse(key, "must be " + allowed);
    }
    labelHashSet chosen;
    for (const wordRe& pattern : input.dict().get<wordRes>(key))
    {
        labelHashSet found = all.patchSet(wordRes(one(), pattern), false, true);
        found.filterKeys([&](label patchi)
                         { return names.found(all[patchi].name()); });
        if (found.empty())
        {
            input.refuse(key, "has '" + pattern
                                  + "', which is no wall, inlet or outlet"
                                  + didYouMean(pattern, names) + hint);
        }
        chosen |= found;
    }
    return chosen;
}

scalarList readEdges(const Input& input)
{
    scalarList edges{0.25e-3, 0.5e-3, 0.75e-3, 1e-3,   1.25e-3, 1.5e-3, 1.75e-3,
                     2e-3,    2.5e-3, 3e-3,    3.5e-3, 4e-3,    5e-3,   6e-3};
    if (input.has("sizeEdges"))
    {
        edges = input.numbers(
            "sizeEdges", {0, false, 0.1, true, "a diameter in metres, to 0.1"});
        sort(edges);
    }
    return edges;
}

} // namespace

DropFates::DropFates(const fvMesh& mesh, const word& cloud, const Input& input)
    : StateDictionary(IOobject(cloud + "Fates", startName(mesh), "uniform",
                               mesh, IOobject::READ_IF_PRESENT,
                               IOobject::AUTO_WRITE)),
      mesh_(mesh),
      cloud_(cloud),
      bed_(readBoundaries(input, "bed", mesh.boundaryMesh())),
      walls_(readBoundaries(input, "walls", mesh.boundaryMesh())),
      edges_(readEdges(input)),
      sums_((edges_.size() + 1) * nItems, Zero),
      bySize_(mesh, cloud + ".fates",
              "time,minDiameter,maxDiameter,parcels,firingRate,"
                  + shareHeadings()),
      totals_(mesh, cloud + ".carryover",
              "time,parcels,firingRate," + shareHeadings()
                  + ",massToBed,heatToBed")
{
    // The stock tracking never lets go of a parcel that nothing turns back.
    const Input models(input.dict().parent());
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        if (isA<wallPolyPatch>(patch) && !fateAt(patch.index(), 0)
            && models.dict().get<word>("patchInteractionModel") == "none")
        {
            models.refuse("patchInteractionModel",
                          "is none, but blackLiquor has '" + patch.name()
                              + "' in neither 'bed' nor 'walls'. Choose "
                                "deposition, or another wall model");
        }
    }
    if (!found("sums"))
    {
        return;
    }
    if (get<scalarList>("sizeEdges") != edges_)
    {
        Info << "    With new sizeEdges, the tally of fates begins anew." << nl;
        return;
    }
    readEntry("sampledTime", sampledTime_);
    if (Pstream::master())
    {
        sums_ = get<scalarList>("sums");
    }
}

void DropFates::open(scalar time, bool steady)
{
    // Drops that are in flight when a tally begins count as fired in it.
    const bool begins = steady || !hasBegun();
    for (label row = 0; row < sums_.size(); row += nItems)
    {
        if (begins)
        {
            const scalar flying = steady ? 0 : sums_[row + inFlight];
            SubList<scalar>(sums_, nItems, row) = Zero;
            sums_[row + fired] = flying;
        }
        sums_[row + inFlight] = 0;
    }
    sampledTime_ = begins ? time : sampledTime_ + time;
}

void DropFates::add(Item item, scalar firedDiameter, scalar amount)
{
    const auto size = label(std::upper_bound(edges_.begin(), edges_.end(),
                                             firedDiameter * (1 + 1e-9))
                            - edges_.begin());
    sums_[size * nItems + item] += amount;
}

std::optional<DropFates::Item> DropFates::fateAt(label patchi,
                                                 label facei) const
{
    if (bed_.found(patchi))
    {
        return bed;
    }
    if (walls_.found(patchi))
    {
        return walls;
    }
    if (!isOpen(mesh_.boundaryMesh()[patchi]))
    {
        return std::nullopt;
    }
    // A drop that is thrown into an air port is not carried over.
    return Gas(mesh_).phi().boundaryField()[patchi][facei] < 0 ? walls
                                                               : escaped;
}

scalarField DropFates::gathered() const
{
    scalarField all(sums_);
    sumOverRanks(all);
    return all;
}

scalarField DropFates::totalOf(const scalarField& all) const
{
    scalarField total(nItems, Zero);
    forAll(all, i)
    {
        total[i % nItems] += all[i];
    }
    return total;
}

std::string DropFates::shareHeadings()
{
    return "bed,walls,carriedOver,caught,escaped,inFlight";
}

CsvFile::Cells DropFates::shares(const UList<scalar>& sums)
{
    const auto share = [&](Item item) { return sums[item] / sums[fired]; };

    // The cloud's wall model has taken whatever else is gone.
    const scalar rest =
        1 - share(bed) - share(walls) - share(escaped) - share(inFlight);
    const scalar caught = mag(rest) < 1e-9 ? 0 : rest;
    return {share(bed), share(walls),   caught + share(escaped),
            caught,     share(escaped), share(inFlight)};
}

void DropFates::close(bool steady)
{
    const scalarField total(totalOf(gathered()));

    // Some drops cross the jets of cold air in any furnace.
    if (returnReduce(stalled_ - 0.2 * flown_, sumOp<scalar>()) > 0
        && warnedOf_.insert("cold"))
    {
        Caution() << "Drops of the cloud " << cloud_
                  << " spend over a fifth of their flight in surroundings too "
                     "cold to dry or devolatilise "
                     "them. They wait there, and do not cool.";
    }
    if (steady && total[inFlight] > 0.01 * total[fired]
        && warnedOf_.insert("time"))
    {
        Caution() << "maxTrackTime left "
                  << brief(100 * total[inFlight] / total[fired]).c_str()
                  << "% of the liquor of the cloud " << cloud_
                  << " in flight, so its fate is not known.";
    }
    if (total[unburnt] > 0.01 * total[fired] && warnedOf_.insert("unburnt"))
    {
        Caution() << "Over 1% of the liquor of the cloud " << cloud_
                  << " meets a wall before its char has burnt. It sticks or "
                     "rebounds there as smelt would, and a deposit takes its "
                     "whole mass. List the furnace's own walls under 'walls'.";
    }
}

void DropFates::beforeWrite()
{
    const scalarField all(gathered());
    set("sizeEdges", edges_);
    set("sampledTime", sampledTime_);
    set("sums", static_cast<const scalarList&>(all));

    // The deposit may have a step written twice.
    const scalarField total(totalOf(all));
    if (total[fired] <= 0
        || std::exchange(writtenStep_, time().timeIndex())
               == time().timeIndex())
    {
        return;
    }
    for (label size = 0; size <= edges_.size(); ++size)
    {
        const SubList<scalar> sums(all, nItems, size * nItems);
        if (sums[fired] > 0)
        {
            bySize_.row(time().value(), size > 0 ? edges_[size - 1] : scalar(0),
                        size < edges_.size() ? std::optional(edges_[size])
                                             : std::nullopt,
                        sums[parcels], sums[fired] / sampledTime_,
                        shares(sums));
        }
    }
    const CsvFile::Cells whole = shares(total);
    totals_.row(time().value(), total[parcels], total[fired] / sampledTime_,
                whole, total[massToBed] / sampledTime_,
                total[heatToBed] / sampledTime_);
    bySize_.flush();
    totals_.flush();
    const auto percent = [&](int i)
    { return brief(100 * whole[i].value_or(0)); };
    Info << "Of the liquor of the cloud " << cloud_ << ", "
         << percent(0).c_str() << "% falls to the bed, " << percent(1).c_str()
         << "% hits the walls and " << percent(2).c_str()
         << "% is carried over." << endl;
}

} // namespace Foam::fireside
