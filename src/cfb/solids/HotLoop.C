// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "cfb/solids/HotLoop.H"

#include "cfb/boilerInput.H"
#include "common/gas/Gas.H"

namespace Foam::fireside
{

namespace
{

wordList outletNames(const fvMesh& mesh)
{
    wordList names;
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        if (isOpen(patch) && returnReduce(patch.size(), sumOp<label>()) > 0)
        {
            names.append(patch.name());
        }
    }
    return names;
}

physics::BySize gradeEfficiencies(const Input& input,
                                  const physics::BySize& sizes)
{
    if (input.has("efficiencies") && !input.has("cutSize")
        && !input.has("sharpness"))
    {
        return bySize(input, "efficiencies", range::fraction, sizes.size());
    }
    if (input.has("efficiencies"))
    {
        input.refuse("efficiencies",
                     "cannot be given along with cutSize or sharpness");
    }
    const scalar cut = input.number(
        "cutSize", {0, false, 1e-2, true, "a number above 0, up to 0.01, in m"},
        25e-6);
    const scalar sharpness = input.number("sharpness", range::positive, 4);
    physics::BySize efficiencies;
    for (const double size : sizes)
    {
        efficiencies.push_back(1 / (1 + std::pow(cut / size, sharpness)));
    }
    return efficiencies;
}

} // namespace

Cooler::Cooler(const Input& input)
    : conductance(input.number("conductance", range::nonNegative)),
      coolantTemperature(input.number("coolantTemperature", kelvin))
{
}

Separator::Separator(const Grid& grid, const Input& input,
                     const physics::BySize& sizes)
    : efficiencies(gradeEfficiencies(input, sizes)),
      returnLeg(grid, Input(input.subDict("returnLeg"), {"points", "patches"}))
{
    const polyPatch& outlet =
        grid.mesh
            .boundaryMesh()[input.choice("outlet", outletNames(grid.mesh))];
    faces = identity(outlet.size(), outlet.start());
    if (input.has("cooling"))
    {
        walls = Cooler(Input(input.subDict("cooling"),
                             {"conductance", "coolantTemperature"}));
    }
    if (!input.has("heatExchanger"))
    {
        return;
    }
    const Input tubes(input.subDict("heatExchanger"),
                      {"conductance", "coolantTemperature", "share", "intake"});
    exchanger = Cooler(tubes);
    exchangerShare = tubes.number("share", range::fraction, 1);
    if (tubes.has("intake"))
    {
        const Input opening(
            tubes.subDict("intake"),
            {"points", "patches", "area", "velocity", "maxFlux"});
        intake.emplace(grid, opening);
        intakeArea = opening.number("area", range::positive);
        intakeVelocity = opening.number("velocity", range::positive, 0.2);
        maxIntakeFlux = opening.number("maxFlux", range::positive, 50);
    }
}

scalar Separator::intakeRate(const scalarField& density) const
{
    return intake ? intakeArea
                        * min(intakeVelocity,
                              maxIntakeFlux / intake->mean(density))
                  : 0;
}

HotLoop::HotLoop(const Grid& grid, const Input& bottomAsh, std::size_t sizes)
    : drain(grid, bottomAsh),
      drained(bySize(bottomAsh, "returned", range::belowOne, sizes, 0))
{
    for (double& share : drained)
    {
        share = 1 - share;
    }
}

HotLoop::HotLoop(const Grid& grid, const Input& boiler,
                 const physics::BySize& sizes)
    : HotLoop(
        grid,
        Input(boiler.subDict("bottomAsh"), {"points", "patches", "returned"}),
        sizes.size())
{
    wordList served;
    forEachIn(
        boiler, "separators",
        [&](const word&, const dictionary& dict)
        {
            separators.emplace_back(
                grid,
                Input(dict, {"outlet", "efficiencies", "cutSize", "sharpness",
                             "cooling", "returnLeg", "heatExchanger"}),
                sizes);
            served.append(dict.get<word>("outlet"));
        });
    wordList outlets = outletNames(grid.mesh);
    sort(served);
    sort(outlets);
    if (served != outlets || served.empty())
    {
        boiler.refuse("separators",
                      "must have one separator for each outlet. "
                      "Every patch of the type patch is an outlet, "
                      "and the mesh has: "
                          + joined(outlets));
    }

    if (boiler.has("flyAsh"))
    {
        const Input input(boiler.subDict("flyAsh"),
                          {"recirculated", "temperature", "points", "patches"});
        flyAshShare = input.number("recirculated", range::belowOne);
        flyAshTemperature = input.number("temperature", kelvin);
        flyAshReturn.emplace(grid, input);
    }
}

labelList HotLoop::outletFaces() const
{
    labelList all;
    for (const Separator& separator : separators)
    {
        all.append(separator.faces);
    }
    return all;
}

} // namespace Foam::fireside
