// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "fume/FumeSettings.H"

#include "common/input/nearest.H"
#include "common/input/unusual.H"
#include "common/sizes/measuredSizes.H"

#include <FlatOutput.H>
#include <stringListOps.H>

#include <algorithm>

namespace Foam::fireside
{

namespace
{

constexpr Range diameterRange{1e-9, true, 1e-3, true,
                              "a diameter in metres, from 1e-9 to 1e-3"};

//- Classes of equal mass
List<Tuple2<scalar, scalar>> sizesFromTable(const dictionary& dict)
{
    const physics::SizeDistribution measured = measuredSizes(dict, {"nSizes"});
    const Input input(dict);
    const label count = input.count("nSizes", {1, 50}, 5);
    List<Tuple2<scalar, scalar>> sizes(count);
    forAll(sizes, i)
    {
        sizes[i] = {
            measured.meanBetween(scalar(i) / count, scalar(i + 1) / count),
            1.0 / count};
        if (!diameterRange.contains(sizes[i].first()))
        {
            input.refuse("file", "gives a size of " + name(sizes[i].first())
                                     + " m, but a fume needs "
                                     + diameterRange.description);
        }
    }
    Info << "    sizes " << flatOutput(sizes) << nl;
    return sizes;
}

List<Tuple2<scalar, scalar>> readSizes(const Input& input)
{
    if (!input.has("sizes"))
    {
        const scalar diameter = input.number("diameter", diameterRange);
        warnIfUnusual(entryName(input, "diameter"), diameter, usual::diameter);
        return {Tuple2<scalar, scalar>(diameter, 1)};
    }
    if (input.has("diameter"))
    {
        input.refuse("sizes", "cannot be given along with 'diameter'");
    }
    if (input.dict().isDict("sizes"))
    {
        return sizesFromTable(input.subDict("sizes"));
    }

    const string allowed = string("must list pairs ((d f) ...) of ")
                           + diameterRange.description
                           + ", and its share of the mass, 0 or more";
    const ITstream& given = input.tokens("sizes", "a list of pairs");
    const auto pairs =
        std::count(given.begin(), given.end(), token(token::BEGIN_LIST)) - 1;
    if (pairs < 1
        || std::any_of(given.begin(), given.end(),
                       [](const token& part)
                       { return !part.isNumber() && !part.isPunctuation(); }))
    {
        input.refuse("sizes", allowed);
    }
    if (constexpr label most = 50; pairs > most)
    {
        input.refuse("sizes", "may have " + name(most) + " sizes at most");
    }
    auto sizes = input.dict().get<List<Tuple2<scalar, scalar>>>("sizes");
    scalar total = 0;
    for (const auto& size : sizes)
    {
        // An impactor's last stage, the filter, has no diameter.
        if (size.second() == 0 && size.first() == 0)
        {
            continue;
        }
        if (!diameterRange.contains(size.first()) || size.second() < 0)
        {
            input.refuse("sizes", allowed);
        }
        warnIfUnusual("A diameter in 'sizes' of " + input.dict().name(),
                      size.first(), usual::diameter);
        total += size.second();
    }
    if (min(mag(total - 1), mag(total / 100 - 1)) > 0.01 * (1 + 1e-9))
    {
        input.refuse(
            "sizes",
            "has shares that add up to " + name(total)
                + ", but they must add up to 1 or to 100, within 1%. Give each "
                  "size's own share of the mass, and not a running total");
    }
    for (auto& size : sizes)
    {
        size.second() /= total;
    }
    Info << "    sizes " << flatOutput(sizes) << nl;
    return sizes;
}

} // namespace

List<Loading> readInlets(const Input& input, const polyBoundaryMesh& patches,
                         scalar molarMass)
{
    const wordList openNames = openPatchNames(patches);
    const Input inlets(input.subDict("inlets"));
    for (const entry& inlet : inlets.dict())
    {
        if (findStrings(wordRe(inlet.keyword()), openNames).empty())
        {
            inlets.refuse(inlet.keyword(),
                          "names no inlet"
                              + didYouMean(inlet.keyword(), openNames)
                              + "The open patches are: " + joined(openNames));
        }
    }

    List<Loading> loadings(patches.size());
    for (const word& name : openNames)
    {
        if (inlets.has(name))
        {
            loadings[patches.findPatchID(name)] =
                Loading(inlets, name, molarMass > 0, molarMass);
        }
    }
    return loadings;
}

FumeSettings::FumeSettings(const dictionary& dict, const Deposit& deposit)
{
    const fvMesh& mesh = deposit.surface().mesh();
    const Input input = coefficients(
        dict, "fume", {"type", "active", "log"},
        {"diameter", "sizes", "density", "kappa", "thermophoreticCoefficient",
         "slipCorrection", "inlets", "initialConcentration", "sticking",
         "brownianDiffusion", "turbulentDiffusion", "turbulentDeposition",
         "Sct", "settling", "convectionScheme"});

    sizes = readSizes(input);
    density = usualNumber(input, "density", usual::density,
                          deposit.layer().particleDensity());
    if (input.has("thermophoreticCoefficient"))
    {
        thermophoreticCoefficient =
            input.number("thermophoreticCoefficient", range::nonNegative);
    }
    else
    {
        kappa = usualNumber(input, "kappa", usual::conductivity);
    }
    slipCorrection = optionalPositive(input, "slipCorrection");

    inlets = readInlets(input, mesh.boundaryMesh());
    initialConcentration =
        input.number("initialConcentration", range::nonNegative, 0);
    sticking = StickingLaw::New(input.subDict("sticking"), Ashes(mesh));

    brownianDiffusion = input.flag("brownianDiffusion", true);
    turbulentDiffusion = input.flag("turbulentDiffusion", true);
    turbulentDeposition = input.flag("turbulentDeposition", turbulentDiffusion);
    if (turbulentDeposition && !turbulentDiffusion)
    {
        input.refuse("turbulentDeposition", "needs 'turbulentDiffusion on'");
    }
    turbulentSchmidt = input.number("Sct", range::positive, 1);
    if (input.flag("settling", true))
    {
        gravity = fireside::gravity(mesh.time());
    }

    const word scheme =
        input.has("convectionScheme")
            ? input.choice("convectionScheme",
                           {"upwind", "vanLeer", "Minmod", "limitedLinear"})
            : word("upwind");
    convectionScheme =
        "Gauss " + scheme + (scheme == "limitedLinear" ? " 1" : "");
}

tmp<fv::convectionScheme<scalar>> convection(const surfaceScalarField& flux,
                                             const string& scheme)
{
    return fv::convectionScheme<scalar>::New(flux.mesh(), flux,
                                             IStringStream(scheme)());
}

} // namespace Foam::fireside
