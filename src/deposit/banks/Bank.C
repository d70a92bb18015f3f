// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/banks/Bank.H"

#include "common/gas/Gas.H"
#include "common/input/nearest.H"
#include "common/input/unusual.H"
#include "common/output/runSummary.H"
#include "deposit/banks/laneDepths.H"
#include "deposit/heat/coolantSideInput.H"
#include "deposit/walls/WallSurface.H"
#include "physics/constants.H"

namespace Foam::fireside
{

Bank::Bank(word ownName, const dictionary& option, const fvMesh& mesh)
    : name(std::move(ownName))
{
    const Input input = coefficients(
        option, "tubeBank", {"type", "active", "log"},
        {"selectionMode", "cellZone", "diameter", "transversePitch",
         "longitudinalPitch", "arrangement", "axis", "flowDirection", "Ta",
         "tubeTemperature", "h", "thicknessLayers", "kappaLayers",
         "coolantPath", "radiantCoefficient", "turbulenceIntensity"});
    if (mesh.boundaryMesh().findPatchID(name) >= 0)
    {
        Input(option).refuse("type", "is tubeBank, but a patch has the name '"
                                         + name
                                         + "' too. The reports need another");
    }
    readTubes(input, mesh);
    readCoolant(input, mesh);
    findCells(input, mesh);
    turbulenceIntensity =
        input.number("turbulenceIntensity", range::fraction, 0.2);
}

void Bank::readTubes(const Input& input, const fvMesh& mesh)
{
    constexpr Range length{0, false, 5, true, "a length in metres, up to 5"};
    tubes = {input.number("diameter",
                          {0, false, 1, false, "a length in metres, below 1"}),
             input.number("transversePitch", length),
             input.number("longitudinalPitch", length),
             input.choice("arrangement", {"inLine", "staggered"})
                 == "staggered"};
    if (tubes.transversePitch <= tubes.diameter)
    {
        input.refuse("transversePitch",
                     "must exceed the diameter. It is from centre to centre");
    }
    if (tubes.gap() <= 0 || tubes.rowToRowGap() < -1e-9)
    {
        input.refuse("longitudinalPitch",
                     "is so small that the rows overlap. It is from centre to "
                     "centre");
    }
    if (tubes.areaDensity() * tubes.diameter < physics::pi / 100)
    {
        Caution() << "The pitches of the bank '" << name
                  << "' are over ten diameters. They must be in metres, and "
                     "not in diameters.";
    }

    across = input.direction("flowDirection");
    axis = input.direction("axis");
    if (mag(across & axis) > 0.02)
    {
        input.refuse("flowDirection",
                     "must be at right angles to 'axis'. It points from the "
                     "first row to the last");
    }
    across = normalised(across - (across & axis) * axis);
    sideways = axis ^ across;
    if (mesh.nGeometricD() < 3
        && mag(cmptMultiply(across, vector(mesh.solutionD()) - vector::one))
               > 0.02)
    {
        input.refuse("flowDirection", "must lie in the plane of the mesh");
    }
}

void Bank::readCoolant(const Input& input, const fvMesh& mesh)
{
    if (input.has("Ta") || input.has("tubeTemperature"))
    {
        if (!Gas(mesh, input.dict()).solvesEnergy())
        {
            input.refuse(coolantKey(input),
                         "needs a solver with heat, such as rhoSimpleFoam");
        }
        coolantTemperature = readCoolantTemperature(input, 1).first();
    }
    coolantPath = input.has("coolantPath") ? input.choice(
                      "coolantPath", {"counterflow", "parallel", "crossflow"})
                                           : word("counterflow");

    const auto film = readFilmCoefficient(input, 1);
    if (film)
    {
        warnIfUnusual("The coolant's h in '" + name + "'", film->first(),
                      usualFilmCoefficient);
    }
    const physics::TubeWall wall = readTubeWall(input);
    if (!wall.fits(2 / tubes.diameter))
    {
        input.refuse("thicknessLayers", "leave the tubes next to no bore");
    }
    wallResistance =
        wall.resistance(2 / tubes.diameter, film ? 1 / film->first() : 0);
    if (input.has("radiantCoefficient"))
    {
        radiantCoefficient =
            input.number("radiantCoefficient", range::nonNegative);
    }
}

void Bank::findCells(const Input& input, const fvMesh& mesh)
{
    if (input.has("selectionMode"))
    {
        input.choice("selectionMode", {"cellZone"});
    }
    const word zoneName(input.text("cellZone"));
    const label zone = mesh.cellZones().findZoneID(zoneName);
    const labelList labels(zone < 0 ? labelList()
                                    : labelList(mesh.cellZones()[zone]));
    if (returnReduce(labels.size(), sumOp<label>()) == 0)
    {
        const wordList known = mesh.cellZones().names();
        input.refuse("cellZone", "is '" + zoneName + "', which has no cells"
                                     + didYouMean(zoneName, known)
                                     + "The zones are: " + joined(known));
    }

    // On the mesh as it was made, so that a wall's growth moves no row.
    const pointField points(WallSurface(mesh, {}).madePoints());
    const LaneDepths lanes(mesh, points, labels, across);
    const scalar pitch = tubes.longitudinalPitch;
    depth = lanes.mean / pitch;
    if (depth < 0.9)
    {
        input.refuse("longitudinalPitch", "is more than the zone's depth of "
                                              + Foam::name(lanes.mean)
                                              + " m along flowDirection");
    }

    scalarField starts(labels.size(), GREAT), ends(labels.size(), -GREAT);
    forAll(labels, i)
    {
        for (const label pointi : mesh.cells()[labels[i]].labels(mesh.faces()))
        {
            starts[i] = min(starts[i], (points[pointi] & across) / pitch);
            ends[i] = max(ends[i], (points[pointi] & across) / pitch);
        }
    }
    const scalar first = gMin(starts);
    nRows = max(label(std::lround(gMax(ends) - first)), label(1));

    // The nudge keeps a cell between two rows from hopping by round-off.
    const auto rowAt = [&](scalar place)
    { return min(label(place + 1e-6), nRows - 1); };
    scalar frontVolume = 0;
    forAll(labels, i)
    {
        const scalar from = lanes.from[i] / pitch;
        const scalar to = lanes.to[i] / pitch;
        const auto shareIn = [&](scalar row) {
            return max(min(to, row + 1) - max(from, row), scalar(0))
                   / (to - from);
        };
        const scalar front = shareIn(0) + (tubes.isStaggered ? shareIn(1) : 0);
        cells.push_back({labels[i], rowAt((from + to) / 2),
                         rowAt((starts[i] + ends[i]) / 2 - first),
                         1 - shareIn(0) * (1 - tubes.rowFactor(0))
                             - shareIn(1) * (1 - tubes.rowFactor(1)),
                         front});
        if (from < 0.5)
        {
            frontVolume += mesh.V()[labels[i]];
            frontResolution += front * mesh.V()[labels[i]];
        }
    }
    frontResolution = returnReduce(frontResolution, sumOp<scalar>())
                      / returnReduce(frontVolume, sumOp<scalar>());
}

} // namespace Foam::fireside
