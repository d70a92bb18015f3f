// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/walls/Shape.H"

#include "deposit/heat/lateralConduction.H"
#include "deposit/heat/underDeposit.H"
#include "deposit/walls/wallField.H"

#include <pointIOField.H>

namespace Foam::fireside
{

namespace
{

//- All but maxStretch are for firesideRun, and are checked here lest a fault
//  show only after hours.
std::optional<scalar> readRemesh(const Input& deposit, const fvMesh& mesh,
                                 bool grows)
{
    if (!deposit.has("remesh"))
    {
        return std::nullopt;
    }
    if (!grows)
    {
        deposit.refuse("remesh",
                       "needs a mesh that grows, by constant/dynamicMeshDict");
    }
    if (mesh.name() != polyMesh::defaultRegion)
    {
        deposit.refuse("remesh",
                       "is not available in a case of several regions");
    }
    const dictionary& dict = deposit.subDict("remesh");
    const word mesher =
        Input(dict).choice("mesher", {"gmsh", "snappyHexMesh", "script"});
    wordList keys{"mesher", "maxStretch", "timeLimit"};
    if (mesher == "gmsh")
    {
        keys.append(
            wordList{"wallSize", "firstHeight", "nLayers", "expansion"});
    }
    else if (mesher == "script")
    {
        keys.append("script");
    }
    const Input input(dict, keys);
    const auto require = [&](const word& key, const fileName& file)
    {
        if (!isFile(mesh.time().globalPath() / file))
        {
            input.refuse(key, "needs the file " + file);
        }
    };
    if (mesher == "gmsh")
    {
        if (mesh.nSolutionD() != 2)
        {
            input.refuse("mesher",
                         "is gmsh, which needs a two-dimensional case with "
                         "empty patches. Use snappyHexMesh or script");
        }
        optionalPositive(input, "wallSize");
        optionalPositive(input, "firstHeight");
        if (input.has("nLayers"))
        {
            input.count("nLayers", {0, 100});
        }
        if (input.has("expansion"))
        {
            input.number("expansion",
                         {1, true, 2, true, "a number from 1 to 2"});
        }
    }
    else if (mesher == "script")
    {
        require("script", input.text("script"));
    }
    else
    {
        require("mesher", "system/blockMeshDict");
        require("mesher", "system/snappyHexMeshDict");
    }
    optionalPositive(input, "timeLimit");
    return input.number(
        "maxStretch", {1, false, 100, true, "a number above 1, up to 100"}, 2);
}

bool readLateral(const Input& deposit, bool grows)
{
    if (!deposit.has("conduction"))
    {
        return grows;
    }
    const bool lateral =
        deposit.choice("conduction", {"lateral", "normal"}) == "lateral";
    if (lateral && !grows)
    {
        deposit.refuse("conduction",
                       "is lateral, which needs a mesh that grows");
    }
    return lateral;
}

} // namespace

Shape::Shape(const WallSurface& surface, Layer& layer, const Input& deposit,
             const dictionary& state)
    : surface_(surface),
      layer_(layer),
      mover_(MeshMover::find(surface.mesh())),
      maxStretch_(readRemesh(deposit, surface.mesh(), mover_)),
      mesherOffsets_(remeshes()
                     && deposit.subDict("remesh").get<word>("mesher")
                            == "gmsh"),
      conductsLaterally_(readLateral(deposit, mover_)),
      retreats_(deposit.has("sintering") || deposit.has("sootblowers")
                || deposit.has("erosion") || deposit.has("shearRemoval")
                || deposit.optionalDict("runOff").found("meltsOff")),
      gasConductance_(wallField(surface.mesh(), "depositGasConductance",
                                dimPower / dimArea / dimTemperature,
                                state.found("remeshes"))),
      remeshes_(state.getOrDefault<label>("remeshes", 0)),
      hasGrown_(state.getOrDefault("meshHasGrown", false)),
      hasMoved_(state.getOrDefault("meshHasMoved", hasGrown_)),
      wanted_(remeshes() ? state.getOrDefault<string>("remeshWanted", "") : ""),
      clean_(surface, remeshes_ > 0),
      footing_(clean_.footing())
{
}

void Shape::noteWindow(const HeatMeter& heat, const volScalarField& T)
{
    const scalarField h(mag(heat.flux())
                        / max(max(T).value() - surface_.gather(T), scalar(1)));
    surface_.scatter(max(h, 1e-3 * gMax(h)), gasConductance_);
}

scalarField Shape::warming(const scalarField& more,
                           const volScalarField& T) const
{
    const scalarField h(surface_.gather(gasConductance_));
    const scalarField resistance(
        max(surface_.gather(layer_.resistance()) + more, scalar(0))
        + wallResistances(surface_, footing_, T));
    return scalarField((max(T).value() - surface_.gather(T)) * h * more
                       / (1 + h * resistance));
}

string Shape::move(const scalarField& volume, const scalarField& meshed,
                   bool isOfSecondOrder)
{
    const bool thins = gMin(volume) < 0;
    return mover_->grow(
        surface_,
        {volume,
         scalarField(
             min(max(-volume, scalar(0)) / max(meshed, ROOTVSMALL), scalar(1))),
         thins ? clean_.roots() : pointField(), isOfSecondOrder});
}

void Shape::afterMove(const scalarField& oldAreas, scalar share)
{
    hasGrown_ = hasMoved_ = true;
    layer_.followMesh(oldAreas, share);
    measure();
}

void Shape::measure()
{
    footing_ = clean_.footing();
    const scalarField volumes(Layer::volumes(layer_.columns()));
    const pointField roots(
        clean_.rootsUnder(max(volumes - layer_.unmeshed(), scalar(0))));
    if (retreats_ || remeshes_ > 0)
    {
        layer_.setThickness(clean_.depths(roots) * pos(volumes));
    }
    const scalarField h(surface_.gather(gasConductance_));
    if (conductsLaterally_ && gMin(h) > 0)
    {
        layer_.setResistance(
            effectiveResistances(surface_, roots, layer_.columns(), h));
    }
}

string Shape::change(const Layer::Columns& aged, const Layer::Fresh& fresh,
                     bool isOfSecondOrder)
{
    const scalarField curvatures(surface_.curvatures());
    if (!mover_)
    {
        layer_.change(aged, fresh, curvatures);
        return "";
    }

    const scalarField oldAreas(surface_.areas());
    const scalarField before(Layer::volumes(layer_.columns()));
    scalarField volume(layer_.unmeshed() + (Layer::volumes(aged) - before));
    forAll(volume, i)
    {
        volume[i] += fresh[i].volume;
    }
    string problem =
        move(volume, scalarField(before - layer_.unmeshed()), isOfSecondOrder);
    if (problem.empty())
    {
        layer_.change(aged, fresh, curvatures);
        afterMove(oldAreas, 1);
        return "";
    }

    // A new mesh of the present walls lets its own step be measured. So that is
    // tried first, unless it would be the same mesh again.
    if (!remeshes() || hasMoved_ || (mesherOffsets_ && remeshes_ == 0))
    {
        wanted_ = remeshes() ? problem : "";
        return problem;
    }
    layer_.change(aged, fresh, curvatures);
    wanted_ = mesherOffsets_ ? problem : "";
    return "";
}

bool Shape::isOverstretched()
{
    if (!remeshes() || !hasMoved_)
    {
        return false;
    }
    const scalarField stretch(
        surface_.areas() / mag(surface_.areaVectors(surface_.madePoints())));
    const scalar worst = gMax(max(stretch, 1 / stretch));
    if (worst > *maxStretch_ && wanted_.empty())
    {
        wanted_ =
            "a wall face has changed its area by a factor of " + name(worst);
    }
    return !wanted_.empty();
}

string Shape::catchUp()
{
    const scalarField volume(layer_.unmeshed());
    if (!mover_ || !wanted_.empty() || gMax(mag(volume)) <= 0)
    {
        return "";
    }
    const scalarField oldAreas(surface_.areas());
    const scalarField meshed(Layer::volumes(layer_.columns()) - volume);
    string problem = move(volume, meshed);

    // Under an overhang, not even a new mesh can go the last of the way back.
    constexpr scalar lastShare = 0.05;
    if (!problem.empty() && !mesherOffsets_ && remeshes_ > 0 && !hasMoved_
        && gMin(volume) < 0 && gMin(volume) > -lastShare * gMax(meshed))
    {
        problem = move(scalarField(max(volume, scalar(0))), meshed);
    }
    if (problem.empty())
    {
        afterMove(oldAreas, 1);
        isOverstretched();
        return "";
    }
    return remeshes() ? goPartWay(problem) : problem;
}

string Shape::goPartWay(string problem)
{
    const scalarField volume(layer_.unmeshed());
    const scalarField oldAreas(surface_.areas());
    const scalarField meshed(Layer::volumes(layer_.columns()) - volume);
    const int mostHalvings = mesherOffsets_ ? 0 : hasMoved_ ? 1 : 6;
    for (int halvings = 1; halvings <= mostHalvings; ++halvings)
    {
        const scalar share = std::ldexp(1.0, -halvings);
        if (move(scalarField(share * volume), meshed).empty())
        {
            afterMove(oldAreas, share);
            break;
        }
    }
    if (hasMoved_ || mesherOffsets_)
    {
        wanted_ = std::exchange(problem, "");
    }
    return problem;
}

void Shape::store(dictionary& state) const
{
    gasConductance_.write();
    const fvMesh& mesh = surface_.mesh();
    if (hasGrown_)
    {
        // In every time folder, and exactly: rounding can invert a wall cell.
        pointIOField(IOobject("points", mesh.time().timeName(),
                              polyMesh::meshSubDir, mesh, IOobject::NO_READ,
                              IOobject::NO_WRITE, false),
                     mesh.points())
            .write();
    }
    state.set("meshHasGrown", Switch(hasGrown_));
    state.set("meshHasMoved", Switch(hasMoved_));
    state.set("remeshes", remeshes_);
    // Some versions of OpenFOAM write an empty string as nothing at all.
    state.remove("remeshWanted");
    if (!wanted_.empty())
    {
        state.add("remeshWanted", wanted_);
    }
    state.set("unmeshedVolume",
              gSum(mag(layer_.unmeshed()) * surface_.areas()));
}

} // namespace Foam::fireside
