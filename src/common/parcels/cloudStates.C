// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "common/parcels/cloudStates.H"

#include "common/foamVersion.H"

#include <IFstream.H>
#include <OFstream.H>
#include <basicHeterogeneousReactingCloud.H>
#include <basicKinematicCloud.H>
#include <basicReactingCloud.H>
#include <basicReactingMultiphaseCloud.H>
#include <basicSprayCloud.H>
#include <basicThermoCloud.H>

#include <regex>
#include <sstream>
#include <type_traits>
#include <utility>

namespace Foam::fireside
{

namespace
{

template<class Kind, class Action>
void actIfTransient(cloud& any, const Action& action)
{
    auto* parcels = dynamic_cast<Kind*>(&any);
    if (parcels && parcels->solution().active()
        && parcels->solution().transient())
    {
        action(*parcels);
    }
}

//- Of the kinds that compressible solvers have, in one order on all ranks
template<class Action>
void forTransientClouds(const fvMesh& mesh, const Action& action)
{
    for (const word& name : mesh.lookupClass<cloud>().sortedToc())
    {
        auto& any = mesh.lookupObjectRef<cloud>(name);
        actIfTransient<basicKinematicCloud>(any, action);
        actIfTransient<basicThermoCloud>(any, action);
        actIfTransient<basicReactingCloud>(any, action);
        actIfTransient<basicReactingMultiphaseCloud>(any, action);
        actIfTransient<basicHeterogeneousReactingCloud>(any, action);
        actIfTransient<basicSprayCloud>(any, action);
    }
}

//- The submodels store their state as they print it. The log has it already.
template<class Kind>
void storeSubmodels(Kind& parcels)
{
    const unsigned precision = IOstream::defaultPrecision(17);
    const int level = std::exchange(messageStream::level, 0);
    parcels.info();
    messageStream::level = level;
    IOstream::defaultPrecision(precision);
}

//- Of a dictionary, to be written in the present time as text with all digits
class ExactCopy : public StateDictionary
{
    void beforeWrite() override {}

public:
    explicit ExactCopy(const IOdictionary& original)
        : StateDictionary(IOobject(original.name(), original.time().timeName(),
                                   original.local(), original.db(),
                                   IOobject::NO_READ, IOobject::NO_WRITE,
                                   false),
                          original)
    {
    }
};

//- The stock cloud functions that gather results until a write. Asking any
//  other to write would end the run.
bool hasWrite(const word& type)
{
    return wordList{"faceInteraction",
                    "facePostProcessing",
                    "FreezeParticles",
                    "removeParcels",
                    "particleCollector",
                    "particleErosion",
                    "particleHistogram",
                    "particlePostProcessing",
                    "particleTracks",
                    "particleZoneInfo",
                    "patchCollisionDensity",
                    "patchInteractionFields",
                    "patchParticleHistogram",
                    "patchPostProcessing",
                    "voidFraction"}
        .found(type);
}

//- The base class's postEvolve only writes. A function's own may also finish
//  its sums for the step, which must not be done twice.
template<class Kind>
void writeCloudFunctions(Kind& parcels)
{
    using Function = CloudFunctionObject<typename Kind::kinematicCloudType>;
    for (Function& function : parcels.functions())
    {
        if (!hasWrite(function.type()))
        {
            continue;
        }
        if constexpr (std::is_invocable_v<decltype(&Function::postEvolve),
                                          Function&>)
        {
            function.Function::postEvolve();
        }
        else
        {
            const typename Kind::parcelType::trackingData tracking(parcels);
            function.Function::postEvolve(tracking);
        }
    }
}

template<class Owner>
struct InjectorClock : InjectionModel<Owner>
{
    //- The time up to which an injector has injected [s]
    static scalar& of(InjectionModel<Owner>& injector)
    {
        return injector.*(&InjectorClock::timeStep0_);
    }
};

template<class Kind>
void resumeCloud(Kind& parcels, scalar skipped)
{
    const Time& time = parcels.mesh().time();
    const bool stateIsLost = returnReduce(
        parcels.outputProperties().empty()
            && IOobject("cloudProperties", time.timeName(),
                        fileName("uniform") / cloud::prefix / parcels.name(),
                        parcels.mesh())
                   .typeHeaderOk<IOdictionary>(false),
        orOp<bool>());
    if (stateIsLost)
    {
        Info << "The start time lacks the injectors' state of the cloud "
             << parcels.name() << ". They go on from this time, and their "
             << "totals start at zero." << endl;
    }
    for (auto& injector : parcels.injectors())
    {
        scalar& done =
            InjectorClock<typename Kind::kinematicCloudType>::of(injector);
        if (stateIsLost)
        {
            done = time.value();
        }
        else if (done > injector.timeStart())
        {
            done = min(done + skipped, time.value());
        }
    }
}

} // namespace

void writeCloudStates(const fvMesh& mesh)
{
    forTransientClouds(
        mesh,
        [](auto& parcels)
        {
            storeSubmodels(parcels);
            writeCloudFunctions(parcels);
            ExactCopy(parcels.outputProperties()).regIOobject::write();
        });
}

void resumeInjectors(const fvMesh& mesh, scalar skipped)
{
    forTransientClouds(mesh,
                       [&](auto& parcels) { resumeCloud(parcels, skipped); });
}

void mendCloudState(const fvMesh& mesh, const word& cloudName)
{
    const fileName path = mesh.time().timePath() / mesh.dbDir() / "uniform"
                          / cloud::prefix / cloudName
                          / (cloudName + "OutputProperties");
    if (!isFile(path))
    {
        return;
    }
    std::ostringstream text;
    text << IFstream(path).stdStream().rdbuf();
    const std::string mended = std::regex_replace(
        text.str(), std::regex(R"(([};/]\s*\n)(\{\s*escapedParcels))"),
        "$1patchInteractionModel\n$2");
    if (mended != text.str())
    {
        Info << "Giving a keyword to the entry without one in " << path << endl;
        OFstream(path).stdStream() << mended;
    }
}

} // namespace Foam::fireside
