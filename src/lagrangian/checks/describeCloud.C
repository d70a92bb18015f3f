// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "lagrangian/checks/describeCloud.H"

#include "common/input/unusual.H"
#include "lagrangian/injection/InletFeed.H"

#include <Function1.H>
#include <Random.H>
#include <distributionModel.H>

namespace Foam::fireside
{

namespace
{

//- None if it is not given as a mass in a time [kg/s]
std::optional<scalar> injectionRate(const fvMesh& mesh,
                                    const dictionary& injector, bool isSteady)
{
    if (injector.get<word>("type") == "inletLoading")
    {
        return InletFeed(mesh, injector).massFlow();
    }
    if (injector.getOrDefault<word>("parcelBasisType", "") == "fixed")
    {
        return std::nullopt;
    }
    if (isSteady && injector.found("massFlowRate"))
    {
        return Function1<scalar>::New("massFlowRate", injector)->value(0);
    }
    if (injector.found("massTotal") && injector.found("duration"))
    {
        return injector.get<scalar>("massTotal")
               / injector.get<scalar>("duration");
    }
    return std::nullopt;
}

void describeSizes(const word& cloud, const dictionary& distribution,
                   scalar density, const InletGas& gas)
{
    Random chance(1);
    const auto model = distributionModel::New(distribution, chance);
    scalarList sizes(2001);
    for (scalar& size : sizes)
    {
        size = model->sample();
    }
    sort(sizes);
    const scalar median = sizes[sizes.size() / 2];
    tellPlan("    Its parcels are of " + brief(1e6 * sizes.first()) + " to "
             + brief(1e6 * sizes.last()) + " um. Their median is "
             + brief(1e6 * median) + " um, with a Stokes number of "
             + brief(gas.stokesNumber(median, density)) + '.');
    warnIfUnusual("The largest diameter in the cloud " + cloud, sizes.last(),
                  usual::diameter);
}

} // namespace

void describeCloud(const fvMesh& mesh, const word& cloud, const InletGas& gas)
{
    const auto& all = mesh.lookupObject<IOdictionary>(cloud + "Properties");
    const bool isSteady =
        mesh.steady()
        || !all.subDict("solution").getOrDefault("transient", false);
    const auto density =
        all.subDict("constantProperties").getOrDefault<scalar>("rho0", 0);
    if (density > 0)
    {
        warnIfUnusual("The particles' density (rho0) in the cloud " + cloud,
                      density, usual::density);
    }
    scalar total = 0;
    for (const entry& injector :
         all.subDict("subModels").subOrEmptyDict("injectionModels"))
    {
        const auto rate = injectionRate(mesh, injector.dict(), isSteady);
        total += rate.value_or(0);
        tellPlan("The injector '" + injector.keyword() + "' of the cloud '"
                 + cloud + "' "
                 + (rate ? "brings "
                               + brief(1e3 * *rate / gas.massFlow
                                       * gas.normalDensity)
                               + " g/Nm3."
                         : "gives no rate of mass."));
        if (density > 0 && injector.dict().isDict("sizeDistribution"))
        {
            describeSizes(cloud, injector.dict().subDict("sizeDistribution"),
                          density, gas);
        }
    }
    warnIfUnusual("The loading of the cloud " + cloud, total / gas.massFlow,
                  usual::parcelLoading);
}

} // namespace Foam::fireside
