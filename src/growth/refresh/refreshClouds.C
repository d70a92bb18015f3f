// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "growth/refresh/refresh.H"

#include <basicHeterogeneousReactingCloud.H>
#include <basicKinematicCloud.H>
#include <basicReactingCloud.H>
#include <basicReactingMultiphaseCloud.H>
#include <basicSprayCloud.H>
#include <basicThermoCloud.H>

namespace Foam::fireside
{

namespace
{

template<class CloudType>
void refreshIfOfType(cloud& any, const fvMesh& mesh)
{
    auto* parcels = dynamic_cast<typename CloudType::kinematicCloudType*>(&any);
    if (!parcels)
    {
        return;
    }
    const_cast<scalarField&>(parcels->cellLengthScale()) =
        cbrt(mesh.V().field());
    for (auto& injector : parcels->injectors())
    {
        // One that has finished may by now lie inside the deposit.
        if (parcels->solution().steadyState()
            || mesh.time().value() <= injector.timeEnd())
        {
            injector.updateMesh();
        }
    }
}

} // namespace

void refreshClouds(const fvMesh& mesh)
{
    for (const word& name : mesh.sortedNames<cloud>())
    {
        auto& any = mesh.lookupObjectRef<cloud>(name);
        refreshIfOfType<basicKinematicCloud>(any, mesh);
        refreshIfOfType<basicThermoCloud>(any, mesh);
        refreshIfOfType<basicReactingCloud>(any, mesh);
        refreshIfOfType<basicReactingMultiphaseCloud>(any, mesh);
        refreshIfOfType<basicHeterogeneousReactingCloud>(any, mesh);
        refreshIfOfType<basicSprayCloud>(any, mesh);
    }
}

} // namespace Foam::fireside
