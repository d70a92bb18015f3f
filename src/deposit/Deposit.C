// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/Deposit.H"

#include "common/gas/dropWithGas.H"
#include "common/input/properties.H"
#include "common/output/runSummary.H"
#include "common/parcels/cloudStates.H"
#include "deposit/DepositHook.H"
#include "deposit/banks/bankChecks.H"
#include "deposit/clock/timeFolder.H"
#include "deposit/reports/caseChecks.H"
#include "deposit/reports/unusedDeposit.H"
#include "deposit/walls/rewrittenMesh.H"

#include <algorithm>

namespace Foam::fireside
{

namespace
{

constexpr const char* stateName = "depositState";

IOobject requiredProperties(const fvMesh& mesh)
{
    IOobject file = propertiesFile(mesh);
    if (!file.typeHeaderOk<IOdictionary>(false))
    {
        FatalIOError(FUNCTION_NAME, __FILE__, __LINE__, file.objectPath())
            << "The deposit needs constant/"
            << (mesh.dbDir() / file.name()).c_str() << ", with a FoamFile"
            << " header and the entry deposit { ... }." << exit(FatalIOError);
    }
    return file;
}

//- A case with banks may have none
labelList foulingWalls(const Input& input, const BankCells& banks)
{
    const bool hasNone =
        !input.has("patches")
        || input.tokens("patches", "a list of walls").size() == 2;
    return hasNone && !banks.empty() ? labelList()
                                     : input.walls("patches", banks.mesh());
}

} // namespace

Deposit& Deposit::New(const fvMesh& mesh)
{
    auto* deposit = mesh.getObjectPtr<Deposit>(stateName);
    if (!deposit)
    {
        Info << "Fireside deposit:" << nl;
        noteDepositInUse();
        deposit = new Deposit(mesh);
        deposit->store();
        dropWithGas(mesh, stateName);
        dropWithGas(mesh, "fvOptions");
    }
    DepositHook::attach(mesh);
    return *deposit;
}

Deposit::Deposit(const fvMesh& mesh)
    : StateDictionary(IOobject(stateName, startName(mesh), "uniform", mesh,
                               IOobject::READ_IF_PRESENT,
                               IOobject::AUTO_WRITE)),
      mesh_(mesh),
      properties_(requiredProperties(mesh)),
      input_(Input(properties_).subDict("deposit"),
             {"patches",         "particleDensity",  "porosity",
              "conductivity",    "initialThickness", "smoothingLength",
              "smoothingPasses", "window",           "cycle",
              "endTime",         "runOff",           "profiles",
              "sources",         "sintering",        "strength",
              "sootblowers",     "conduction",       "remesh",
              "plugging",        "coolants",         "ash",
              "erosion",         "shearRemoval",     "steadyTolerance",
              "adhesion",        "shortcut"}),
      restored_(checkState()),
      bankCells_(mesh),
      surface_(mesh, foulingWalls(input_, bankCells_)),
      sites_(surface_, bankCells_),
      materials_(input_),
      layer_(surface_, "deposit", materials_, restored_,
             getOrDefault<label>("nStrata", 0)),
      banks_(bankCells_, materials_, *this),
      shape_(surface_, layer_, input_, *this),
      clock_(surface_, input_, stored("clock")),
      remeshStep_(mesh, subOrEmptyDict("remeshStep")),
      heat_(sites_, banks_, remeshStep_, stored("heat")),
      coolants_(sites_, banks_, input_),
      conjugateWalls_(surface_),
      melting_(sites_, layer_, banks_, streams_, input_),
      meltingReport_(sites_, layer_, banks_, shape_, melting_),
      runOff_(surface_, melting_, input_),
      profiles_(input_.optionalDict("profiles")),
      frame_(surface_, shape_.clean().normals(),
             Input(profiles_, {"axis", "flowDirection", "nBins"}), *this),
      flow_(subOrEmptyDict("flow")),
      reports_(sites_, layer_, banks_, heat_, clock_, shape_, frame_, flow_,
               Input(profiles_)),
      blockage_(surface_, input_, shape_, banks_, frame_,
                subOrEmptyDict("blockage")),
      sootblowers_(sites_, shape_, input_, subOrEmptyDict("sootblowers")),
      smoothed_(surface_, input_, shape_.grows()),
      wear_(sites_, banks_, materials_, sootblowers_.strength(), input_,
            subOrEmptyDict("wear")),
      meltFlow_(sites_, materials_, input_),
      steady_(sites_, input_, subOrEmptyDict("steady")),
      shortcut_(sites_, input_, sootblowers_.sharedInterval(),
                subOrEmptyDict("shortcut")),
      countedStep_(mesh.time().startTimeIndex())
{
    gasThermo(mesh, input_.dict());
    if (!time().functionObjects().status() && !functionObject::postProcess)
    {
        FatalIOErrorInFunction(time().controlDict())
            << "Fireside keeps its clock with a function object." << nl
            << "Run without -noFunctionObjects." << exit(FatalIOError);
    }
    const scalar initial =
        input_.number("initialThickness", range::nonNegative, 0);

    if (restored_)
    {
        for (const word& patch : get<wordList>("patches"))
        {
            if (!surface_.patches().found(
                    mesh.boundaryMesh().findPatchID(patch)))
            {
                input_.refuse("patches", "must keep '" + patch
                                             + "', which has a stored deposit");
            }
        }
        readEntry("initialMass", initialMass_);
        readIfPresent("initialShed", initialShed_);
        readIfPresent("initialEroded", initialEroded_);
        for (const entry& stream : subDict("streams"))
        {
            streams_.try_emplace(stream.keyword(), sites_, stream.keyword(),
                                 stream.dict());
        }
    }
    else
    {
        layInitial(initial);
    }
}

bool Deposit::checkState()
{
    if (empty())
    {
        if (IOobject("depositMass", startName(mesh_), mesh_)
                .typeHeaderOk<volScalarField>(false))
        {
            FatalIOError(FUNCTION_NAME, __FILE__, __LINE__, objectPath())
                << "The start time has depositMass, but no uniform/"
                << stateName << '.' << nl << "Restore that file to go on, or"
                << " remove the deposit* fields to start clean."
                << exit(FatalIOError);
        }
        return false;
    }
    if (const auto version = get<label>("formatVersion");
        version < 1 || version > stateVersion)
    {
        Input(*this).refuse(
            "formatVersion",
            "is " + Foam::name(get<label>("formatVersion"))
                + ", but this Fireside reads versions 1 to "
                + Foam::name(stateVersion)
                + ". Use the Fireside that wrote it, or a later one");
    }
    recoverCleanWalls(mesh_, *this);
    return true;
}

dictionary Deposit::stored(const word& part) const
{
    return restored_ ? subDict(part) : dictionary();
}

bool Deposit::sampling() const
{
    DepositHook::attach(mesh_);
    return clock_.sampling();
}

Stream& Deposit::addStream(const word& name, const dictionary& asker,
                           const SharedAsh& ash)
{
    if (name == "total" || !fed_.insert(name).second)
    {
        FatalIOErrorInFunction(asker)
            << "The name '" << name << "' is taken in the deposit's mass"
            << " balance. Give this source another." << exit(FatalIOError);
    }
    melting_.offer(name, ash);
    return streams_.try_emplace(name, sites_, name, dictionary()).first->second;
}

void Deposit::start()
{
    started_ = true;
    conjugateWalls_.couple();
    checkCase(surface_, input_, !fed_.empty(), shape_.grows());
    checkTubeWalls(surface_, shape_.footing());
    for (const std::string& line : describeBanks(bankCells_))
    {
        Info << "Deposit: " << line.c_str() << nl;
    }
    blockage_.checkInlets();
    noteHowFar();
    wordList sources;
    for (const auto& [name, stream] : streams_)
    {
        sources.append(name);
    }
    materials_.checkSources(sources);
    melting_.check();
    runOff_.check();
    wear_.check();
    sootblowers_.check();
    if (restored_ && wear_.isNew())
    {
        closeWindow();
        clock_.restartWindow();
    }
    if (restored_)
    {
        // A new mesh begins one step after the old one ended.
        resumeInjectors(mesh_,
                        found("windowIsOfOldMesh") ? storedStep(time()) : 0);
    }
    if (!shape_.grows())
    {
        return;
    }

    if (Pstream::parRun() && time().writeFormat() == IOstream::ASCII
        && IOstream::defaultPrecision() < 10)
    {
        Caution()
            << "reconstructPar will round the grown mesh to writePrecision. "
               "Set 'writeFormat binary;' in controlDict.";
    }

    // A mesh that is read along with its meshPhi takes itself for moving.
    const_cast<fvMesh&>(mesh_).moving(false);

    // What the open window holds may belong to another shape.
    bool windowIsStale = remove("windowIsOfOldMesh");
    if (windowIsStale)
    {
        shape_.measure();
    }
    if (gMax(mag(layer_.unmeshed())) > 0)
    {
        windowIsStale = restored_;
        const string problem = shape_.catchUp();
        banks_.keepMasses();
        if (!problem.empty() && shape_.nRemeshes() > 0)
        {
            FatalErrorInFunction
                << "Not even a new mesh can follow the deposit: "
                << problem.c_str() << '.' << nl
                << "If a gap has closed, set deposit.plugging.gapClosed. All "
                   "the cycles so far are kept."
                << exit(FatalError);
        }
        if (!problem.empty())
        {
            input_.refuse("initialThickness",
                          "(or the stored deposit) is too thick for the mesh: "
                              + problem);
        }
    }
    if (windowIsStale)
    {
        closeWindow();
        clock_.restartWindow();
    }
}

void Deposit::finishStep()
{
    if (!stopped_ && !shape_.remeshWanted().empty())
    {
        closeWindow();
        clock_.restartWindow();
        stop("it needs a new mesh, which firesideRun makes: "
             + shape_.remeshWanted());
    }
    else if (!stopped_ && std::exchange(writeIsDue_, false))
    {
        writeTimeFolder(mesh_, false);
    }
}

void Deposit::beforeWrite()
{
    countStep();
    layer_.write();
    banks_.store(*this);
    meltingReport_.writeFields(Gas(mesh_));
    shape_.store(*this);

    dictionary streams;
    for (const auto& [name, stream] : streams_)
    {
        streams.add(name, stream.store());
    }
    set("formatVersion", stateVersion);
    set("patches", wordList(mesh_.boundaryMesh().names(), surface_.patches()));
    set("nStrata", materials_.nStrata);
    set("initialShed", initialShed_);
    set("initialEroded", initialEroded_);
    set("wear", wear_.store());
    set("steady", steady_.state());
    set("shortcut", shortcut_.store());
    set("blockage", blockage_.state());
    set("sootblowers", sootblowers_.store());
    set("flow", flow_.state());
    frame_.store(*this);
    set("initialMass", initialMass_);
    set("clock", clock_.state());
    set("remeshStep", remeshStep_.state());
    set("heat", heat_.store());
    set("streams", streams);
}

void Deposit::beforeRun()
{
    if (!started_)
    {
        start();
        advance();
    }
}

void Deposit::afterStep()
{
    if (!started_)
    {
        start();
    }
    countStep();
    if (shape_.remeshWanted().empty())
    {
        advance();
    }
    finishStep();
}

void Deposit::afterFunctions()
{
    removeMeshFlux(mesh_);
    markComplete(time());

    // OpenFOAM ends its function objects only if it knew of the end before it
    // called them.
    if (std::exchange(cutsRunShort_, false))
    {
        const_cast<functionObjectList&>(time().functionObjects()).end();
    }
}

} // namespace Foam::fireside
