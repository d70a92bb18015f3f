// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "lagrangian/checks/FeedCheck.H"

#include "common/gas/Gas.H"
#include "common/input/unusual.H"
#include "common/output/runSummary.H"

namespace Foam::fireside
{

FeedCheck::FeedCheck(const fvMesh& mesh, const word& cloud)
    : mesh_(mesh),
      cloud_(cloud)
{
}

void FeedCheck::add(scalar diameter, scalar density)
{
    largest_ = max(largest_, diameter);
    densest_ = max(densest_, density);
    lightest_ = min(lightest_, density);
}

void FeedCheck::checkParcels() const
{
    const vector most =
        returnReduce(vector(largest_, densest_, -lightest_), maxOp<vector>());
    if (most.x() == 0)
    {
        return;
    }
    warnIfUnusual("The largest diameter in the cloud " + cloud_, most.x(),
                  usual::diameter);
    for (const scalar density : {most.y(), -most.z()})
    {
        warnIfUnusual("The particles' density (rho0) in the cloud " + cloud_,
                      density, usual::density);
    }
}

void FeedCheck::checkLoading(scalar mass, scalar time, bool steady)
{
    reduce(mass, sumOp<scalar>());
    injections_ += mass > 0 ? 1 : 0;
    if (injections_ == 0)
    {
        return;
    }
    injected_ += mass;
    gas_ += time * gasInflow(Gas(mesh_, mesh_.time().controlDict()).phi());

    // A single burst of parcels has no rate.
    if (gas_ > 0 && (steady || injections_ >= 3))
    {
        warnIfUnusual("The loading of the cloud " + cloud_, injected_ / gas_,
                      usual::parcelLoading);
    }
}

void FeedCheck::checkFallingFlow(scalar flowLost)
{
    if (flowLost < 0.05 || std::exchange(flowIsChecked_, true))
    {
        return;
    }
    for (const entry& injector :
         mesh_.lookupObject<IOdictionary>(cloud_ + "Properties")
             .subDict("subModels")
             .subOrEmptyDict("injectionModels"))
    {
        if (!wordList{"inletLoading", "patchFlowRateInjection", "liquorGun"}
                 .found(injector.dict().get<word>("type")))
        {
            Caution() << "The gas's flow has fallen by "
                      << word::printf("%.0f", 100 * flowLost)
                      << "%, but the injector " << injector.keyword()
                      << " of the cloud " << cloud_
                      << " keeps its massFlowRate and its velocity. If the gas "
                         "brings those particles, give it the type "
                         "inletLoading.";
        }
    }
}

} // namespace Foam::fireside
